namespace nanoDisplays.Widgets
{
    /// <summary>A bar in a run of cells that grows a pixel column at a time. On an LCD it uses one automatic glyph, or two if the ROM has no full block.</summary>
    public sealed class ProgressBar : Widget
    {
        private readonly Area _area;
        private readonly double _min;
        private readonly double _max;

        // Unicode's blocks of 0 to 8 eighths, which both kinds of display draw to the nearest pixel column.
        private readonly char[] _blocks = " ▏▎▍▌▋▊▉█".ToCharArray();
        private double _value = double.NaN;
        private int _cellSteps;

        // -1 until the bar has been drawn.
        private int _steps = -1;

        /// <summary>Places the bar, empty at <paramref name="min"/> and full at <paramref name="max"/>. A <paramref name="width"/> of 0 is the rest of the row.</summary>
        public ProgressBar(TextSurface surface, int column, int row, int width = 0, double min = 0, double max = 100)
        {
            _area = new Area(surface, column, row, width, 1);
            Scale.Check(min, max);
            _min = min;
            _max = max;
        }

        /// <summary>Shows a value. One beyond the scale is the nearer end, and NaN is empty.</summary>
        public void Show(double value)
        {
            int previous = _steps;
            _value = value;
            if (previous < 0 || Hidden || _area.IsStale)
            {
                Redraw();
            }
            else if (previous != (_steps = Scale.Step(value, _min, _max, _area.Width * _cellSteps)))
            {
                Draw((previous < _steps ? previous : _steps) / _cellSteps, ((previous > _steps ? previous : _steps) + _cellSteps - 1) / _cellSteps);
            }
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            _area.Follow();
            _cellSteps = _area.Surface.CellWidth < 8 ? _area.Surface.CellWidth : 8;
            _steps = Scale.Step(_value, _min, _max, _area.Width * _cellSteps);
            Draw(0, Hidden ? 0 : _area.Width);
        }

        private void Draw(int first, int end)
        {
            for (int cell = first; cell < end; cell++)
            {
                int columns = _steps - (cell * _cellSteps);
                _area.Surface.WriteField(_area.Column + cell, _area.Row, 1, _blocks, Scale.Step(columns, 0, _cellSteps, 8), 1);
            }
        }
    }
}
