using System;

namespace nanoDisplays.Widgets
{
    // A widget's cells, which follow a rotation or a change of font.
    internal sealed class Area
    {
        // An LCD's whole line, which is more than an OLED has in any font.
        internal const int MostColumns = 80;

        internal readonly TextSurface Surface;
        internal readonly int Column;
        internal readonly int Row;
        internal int Width;
        internal int Height;

        private readonly int _givenWidth;
        private readonly int _givenHeight;
        private int _layout;
        private int _clears = -1;

        internal Area(TextSurface surface, int column, int row, int width, int height)
        {
            Surface = surface ?? throw new ArgumentNullException(nameof(surface));
            Column = column;
            Row = row;
            Width = Size(_givenWidth = width, surface.Columns - column, nameof(width));
            Height = Size(_givenHeight = height, surface.Rows - row, nameof(height));
            _layout = surface.LayoutChanges;
        }

        // Whether what was last drawn in full is still there, so that a part may be drawn alone.
        internal bool IsIntact
        {
            get => _clears == Surface.Clears;
            set => _clears = value ? Surface.Clears : -1;
        }

        internal bool IsStale => _layout != Surface.LayoutChanges;

        // A size of 0 means all that is left of the display.
        internal static int Size(int size, int rest, string name)
        {
            size = size == 0 ? rest : size;
            return size > 0 && size <= 1000 ? size : throw new ArgumentOutOfRangeException(name, name + " must be 1 to 1000, or 0 for the rest of a display that the widget starts on.");
        }

        // Measures the area again if the grid has changed, and says whether it had.
        internal bool Follow()
        {
            if (_layout == Surface.LayoutChanges)
            {
                return false;
            }

            _layout = Surface.LayoutChanges;
            Width = Fit(_givenWidth, Surface.Columns - Column);
            Height = Fit(_givenHeight, Surface.Rows - Row);
            return true;
        }

        // Writes a text less its first cells, and says whether more of it is left than fits.
        internal bool WriteFrom(int column, int row, int width, string text, int skip)
        {
            lock (Surface)
            {
                Surface.Text.Start(text);
                while (skip-- > 0)
                {
                    Surface.Text.Read();
                }

                bool cut = Surface.CountCells(width) > width;
                Surface.PutField(column, row, width, TextAlignment.Left);
                return cut;
            }
        }

        // A widget that has fallen off the grid keeps one cell, which is not shown.
        internal static int Fit(int given, int rest)
        {
            rest = rest < 1 ? 1 : rest;
            return given != 0 && given < rest ? given : rest;
        }
    }
}
