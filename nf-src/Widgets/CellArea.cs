using System;

namespace nanoDisplays.Widgets
{
    internal sealed class CellArea : Area
    {
        // An LCD's whole line, which is more than an OLED has in any font.
        internal const int MostColumns = 80;

        internal readonly TextSurface Surface;

        internal CellArea(TextSurface surface, int column, int row, int width, int height)
            : base(column, row, width, height, (surface ?? throw new ArgumentNullException(nameof(surface))).Columns, surface.Rows)
        {
            Surface = surface;
        }

        internal override bool IsIntact => Drawn == Surface.Clears;

        protected override int Columns => Surface.ColumnCount;

        protected override int Rows => Surface.RowCount;

        protected override int UnitWidth => Surface.CellWidth;

        protected override int UnitHeight => Surface.CellHeight;

        internal override void Begin(bool whole)
        {
            if (whole)
            {
                Drawn = Surface.Clears;
            }
        }

        // How many cells a text takes.
        internal int Measure(string text)
        {
            lock (Surface)
            {
                Surface.Text.Start(text);
                return Surface.CountCells(MostColumns);
            }
        }
    }
}
