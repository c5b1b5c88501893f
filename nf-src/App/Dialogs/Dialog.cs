namespace nanoDisplays.Widgets
{
    // Something that covers the pages. It draws only between Show and Hide.
    internal abstract class Dialog
    {
        internal readonly string Title;

        protected Dialog(string title)
        {
            Title = title;
        }

        // On a blank display.
        internal abstract void Show();

        internal abstract void Hide();

        // Called a few times a second while it is shown.
        internal abstract void Tick();

        // Takes a key, and says whether the dialog is over.
        internal virtual bool Ends(Key key) => false;

        // Tells the program the outcome, which is a cancellation unless a key has made it something else.
        internal virtual void Report()
        {
        }
    }
}
