namespace nanoDisplays.Widgets
{
    // Draws where the user is. This part decides what must be drawn, and a view for cells or pixels draws it.
    internal abstract class MenuView
    {
        internal readonly Area Area;
        internal readonly Crawl Crawl = new Crawl();

        internal Position Position;
        internal bool ShowsGuides;

        // The entry that an update is about, if the mark has not moved.
        internal int Changed;

        protected readonly ListWindow Window = new ListWindow();
        protected readonly Face Face;

        // Measured whenever all is drawn: the heading or null, how many entries are in view, and the prompt of an edit that takes the whole area.
        protected string Heading;
        protected int Rows = 1;
        protected string Prompt;

        // The entry that is drawn as marked.
        private int _drawn;

        protected MenuView(Area area, Face face)
        {
            Area = area;
            Face = face;
        }

        // How many lines of text fit, and how many of them an entry takes.
        protected abstract int Lines { get; }

        protected virtual int LinesPerEntry => 1;

        internal void Rewind()
        {
            Window.Top = 0;
            Crawl.Reset();
        }

        // Its index, or -1 if it is not in view.
        internal int IndexInView(Setting setting)
        {
            for (int i = Window.Top; Prompt == null && i < Window.Top + Rows; i++)
            {
                if (Position.EntryAt(i) == setting)
                {
                    return i;
                }
            }

            return -1;
        }

        internal void Draw(bool whole)
        {
            if (whole)
            {
                Measure();
            }

            int index = Position.Index;
            int scrolled = Window.Reveal(index, Rows);
            if (Prompt != null)
            {
                Describe(index);
                DrawDialog(whole);
            }
            else if (whole)
            {
                DrawAll();
            }
            else if (_drawn != index)
            {
                DrawMove(_drawn, index, scrolled);
            }
            else
            {
                DrawEntry(Changed);
            }

            _drawn = index;
        }

        protected bool IsMarked(int index) => index == Position.Index && Position.Current != null;

        protected bool IsEdited(int index) => Position.IsEditing && index == Position.Index;

        // Puts an entry's value into Face, and returns the entry, which is null past the end.
        protected Setting Describe(int index)
        {
            Setting entry = Position.EntryAt(index);
            Face.Describe(entry, IsEdited(index));
            return entry;
        }

        protected abstract void DrawAll();

        protected abstract void DrawEntry(int index);

        // The mark has gone from one entry to another, after the rows have scrolled by some.
        protected abstract void DrawMove(int from, int to, int scrolled);

        // The prompt, and below it the face.
        protected abstract void DrawDialog(bool whole);

        private void Measure()
        {
            int lines = Lines;
            Prompt = Position.IsEditing && lines > 1 ? Position.Current.Editor.Prompt : null;
            Heading = null;
            if (lines > LinesPerEntry && (ShowsGuides || Position.IsOutermost))
            {
                Heading = Position.Menu.Name;
            }

            if (Heading != null)
            {
                lines--;
            }

            Rows = lines / LinesPerEntry;
            Window.Fill(Position.Count, Rows);
        }
    }
}
