namespace nanoDisplays.Widgets
{
    /// <summary>A part of a screen that draws itself as its value changes. As ever, <see cref="Display.Flush"/> shows it. Use each from one thread.</summary>
    public abstract class Widget
    {
        // A field, because a property costs the interpreter four times as much.
        internal bool Hidden;

        /// <summary>While false, the widget keeps its values and draws nothing; what it drew before stays. Showing it again draws it.</summary>
        public bool IsVisible
        {
            get => !Hidden;
            set
            {
                bool appears = value && Hidden;
                Hidden = !value;
                if (appears)
                {
                    Redraw();
                }
                else if (!value)
                {
                    Hide();
                }
            }
        }

        /// <summary>Draws the whole widget again, for use after the display has been cleared.</summary>
        public abstract void Redraw();

        // For a widget that holds others.
        internal virtual void Hide()
        {
        }
    }
}
