namespace nanoDisplays.Widgets
{
    // Which rows of a list are in view.
    internal sealed class ListWindow
    {
        internal int Top;

        // Scrolls as little as is needed to have a row in view, and returns by how many rows.
        internal int Reveal(int index, int rows)
        {
            int before = Top;
            if (index >= Top + rows)
            {
                Top = index - rows + 1;
            }
            else if (index < Top && index >= 0)
            {
                Top = index;
            }

            return Top - before;
        }

        // Scrolls back over blank rows at the end.
        internal void Fill(int count, int rows)
        {
            if (Top + rows > count)
            {
                Top = count > rows ? count - rows : 0;
            }
        }
    }
}
