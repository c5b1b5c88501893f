namespace nanoDisplays.Widgets
{
    /// <summary>An outlined bar that fills from the left, or from the foot if it is higher than wide.</summary>
    public sealed class Bar : PixelWidget
    {
        // The outline and the dark line within it.
        private const int Inset = 2;

        private readonly double _min;
        private readonly double _max;
        private double _value = double.NaN;
        private int _steps;
        private int _length;
        private int _drawn;

        /// <summary>Places the bar, empty at <paramref name="min"/> and full at <paramref name="max"/>.</summary>
        public Bar(Canvas canvas, int x, int y, int width, int height, double min = 0, double max = 100)
            : base(canvas, x, y, width, height)
        {
            Scale.Check(min, max);
            _min = min;
            _max = max;
        }

        private int Length => ToSteps(_value, _min, _max, _steps);

        /// <summary>Shows a value. One beyond the scale is the nearer end, and NaN is empty.</summary>
        public void Show(double value)
        {
            _value = value;
            _length = Length;
            Update(_length != _drawn);
        }

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            if (whole)
            {
                Canvas.DrawRoundedRectangle(X, Y, Width, Height, 2);
                _steps = (Height > Width ? Height : Width) - (2 * Inset);
                _length = Length;
                _drawn = 0;
            }

            int length = _length;
            int from = length < _drawn ? length : _drawn;
            int count = length + _drawn - (2 * from);
            DrawMode mode = length > _drawn ? DrawMode.Set : DrawMode.Clear;
            if (Height > Width)
            {
                Canvas.FillRectangle(X + Inset, Y + Height - Inset - from - count, Width - (2 * Inset), count, mode);
            }
            else
            {
                Canvas.FillRectangle(X + Inset + from, Y + Inset, count, Height - (2 * Inset), mode);
            }

            _drawn = length;
        }
    }
}
