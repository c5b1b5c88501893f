namespace nanoDisplays.Widgets
{
    /// <summary>A bar in a run of cells that grows a pixel column at a time. On an LCD it uses one automatic glyph, or two if the ROM has no full block.</summary>
    public sealed class ProgressBar : Widget
    {
        private readonly TextSurface _surface;
        private readonly int _column;
        private readonly int _row;
        private readonly int _width;
        private readonly double _min;
        private readonly double _max;
        private readonly int _cellSteps;

        // Unicode's blocks of 0 to 8 eighths, which both kinds of display draw to the nearest pixel column.
        private readonly char[] _blocks = " ▏▎▍▌▋▊▉█".ToCharArray();
        private int _steps = -1;

        /// <summary>Places the bar, empty at <paramref name="min"/> and full at <paramref name="max"/>. A <paramref name="width"/> of 0 is the rest of the row.</summary>
        public ProgressBar(TextSurface surface, int column, int row, int width = 0, double min = 0, double max = 100)
        {
            _surface = Area.Of(surface);
            _column = column;
            _row = row;
            _width = Area.Size(width, surface.Columns - column, nameof(width));
            Area.CheckScale(min, max);
            _min = min;
            _max = max;
            _cellSteps = surface.CellWidth < 8 ? surface.CellWidth : 8;
        }

        /// <summary>Shows a value. One beyond the scale is the nearer end, and NaN is empty.</summary>
        public void Show(double value)
        {
            int previous = _steps;
            _steps = Area.Scale(value, _min, _max, _width * _cellSteps);
            if (previous < 0)
            {
                Redraw();
            }
            else if (previous != _steps)
            {
                Draw((previous < _steps ? previous : _steps) / _cellSteps, ((previous > _steps ? previous : _steps) + _cellSteps - 1) / _cellSteps);
            }
        }

        /// <inheritdoc/>
        public override void Redraw() => Draw(0, _width);

        private void Draw(int first, int end)
        {
            for (int cell = first; cell < end; cell++)
            {
                int columns = _steps - (cell * _cellSteps);
                _surface.WriteField(_column + cell, _row, 1, _blocks, Area.Scale(columns, 0, _cellSteps, 8), 1);
            }
        }
    }
}
