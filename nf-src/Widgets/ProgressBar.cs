namespace nanoDisplays.Widgets
{
    /// <summary>A bar in a run of cells that grows a pixel column at a time. On an LCD it uses one of the eight custom characters, or two if the ROM has no full block.</summary>
    public sealed class ProgressBar : Widget
    {
        private readonly TextSurface _surface;
        private readonly double _min;
        private readonly double _max;

        // Unicode's blocks of 0 to 8 eighths, which both kinds of display draw to the nearest pixel column.
        private readonly char[] _blocks = " ▏▎▍▌▋▊▉█".ToCharArray();
        private double _value = double.NaN;
        private int _cellSteps;
        private int _steps;

        /// <summary>Places the bar, empty at <paramref name="min"/> and full at <paramref name="max"/>. A <paramref name="width"/> of 0 is the rest of the row.</summary>
        public ProgressBar(TextSurface surface, int column, int row, int width = 0, double min = 0, double max = 100)
            : base(surface, column, row, width, 1)
        {
            _surface = surface;
            Scale.Check(min, max);
            _min = min;
            _max = max;
        }

        /// <summary>Shows a value. One beyond the scale is the nearer end, and NaN is empty.</summary>
        public void Show(double value)
        {
            _value = value;
            Update(ToSteps(value, _min, _max, Width * _cellSteps) != _steps);
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            int before = _steps;
            _cellSteps = _surface.CellWidth < 8 ? _surface.CellWidth : 8;
            _steps = ToSteps(_value, _min, _max, Width * _cellSteps);
            int low = before < _steps ? before : _steps;
            int end = whole ? Width : (before + _steps - low + _cellSteps - 1) / _cellSteps;
            for (int cell = whole ? 0 : low / _cellSteps; cell < end; cell++)
            {
                _surface.WriteField(X + cell, Y, 1, _blocks, ToSteps(_steps - (cell * _cellSteps), 0, _cellSteps, 8), 1);
            }
        }
    }
}
