using System;

namespace nanoDisplays.Widgets
{
    internal sealed class Page
    {
        internal readonly Widget[] Widgets;

        // Called a few times a second while the page is in view, or null.
        internal Action Tick;

        // Gives its plot a point, or null.
        internal Action Sample;

        internal Page(params Widget[] widgets)
        {
            Widgets = widgets;
        }
    }
}
