namespace nanoDisplays.Widgets
{
    /// <summary>A <see cref="Chart"/> in one of three styles, with an axis at its left and the ends of its range beside that.</summary>
    public sealed class Plot : PixelWidget
    {
        private readonly Chart _chart;
        private readonly PlotStyle _style;
        private readonly int _decimals;
        private readonly int _margin;
        private bool _ranged;

        /// <summary>Places the plot.</summary>
        /// <param name="canvas">Where it is drawn.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width with the numbers, or 0 for the rest.</param>
        /// <param name="height">Its height, or 0 for the rest.</param>
        /// <param name="style">How the values look.</param>
        /// <param name="min">The value at the foot. If it and <paramref name="max"/> are 0, the scale follows the values in view.</param>
        /// <param name="max">The value at the top.</param>
        /// <param name="decimals">The decimals of the two numbers.</param>
        /// <param name="characters">How many characters each of them has room for.</param>
        /// <param name="font">Their font; null is the default one.</param>
        public Plot(Canvas canvas, int x, int y, int width, int height, PlotStyle style = PlotStyle.Line, double min = 0, double max = 0, int decimals = 0, int characters = 4, Font font = null)
            : base(canvas, x, y, width, height, font)
        {
            NumberText.Check(decimals, 1, 1);
            _style = style;
            _decimals = decimals;
            _margin = (characters >= 1 && characters <= 12 ? characters : throw Errors.Range(nameof(characters), characters, 1, 12)) * (Font.Find('0') & 0xFF);
            int left = x + _margin + 3;
            if (Box.Width <= _margin + 3)
            {
                throw Errors.Range(nameof(width), Box.Width, _margin + 4, 1000);
            }

            width = width == 0 ? 0 : width - _margin - 3;
            _ranged = min != 0 || max != 0 || double.IsNaN(min + max);
            _chart = _ranged ? new Chart(canvas, left, y, width, height, min, max) : new Chart(canvas, left, y, width, height);
            _chart.Filled = style != PlotStyle.Line;
        }

        /// <inheritdoc cref="Chart.MinimumRange"/>
        public double MinimumRange
        {
            get => _chart.MinimumRange;
            set => _chart.MinimumRange = value;
        }

        /// <summary>Moves the plot left and adds a value. NaN or infinity leaves a gap.</summary>
        public void Add(double value)
        {
            if (_style == PlotStyle.Bars)
            {
                _chart.Store(double.NaN);
                _chart.Store(value);
            }

            _chart.Store(value);
            _chart.Hidden = Hidden || !Box.IsIntact;
            bool first = !_ranged && !double.IsNaN(value) && !double.IsInfinity(value);
            _ranged |= first;
            Update(_chart.Advance(_style == PlotStyle.Bars ? 3 : 1) || first);
        }

        internal override void Draw(bool whole)
        {
            Box box = Box;
            if (whole)
            {
                box.Canvas.FillRectangle(box.X + _margin + 1, box.Y, 1, box.Height);
                _chart.Hidden = false;
                _chart.Redraw();
            }

            if (_ranged)
            {
                box.Canvas.DrawNumberField(box.X, box.Y + box.Height - Font.Baseline, _margin, _chart.Min, null, _decimals);
                box.Canvas.DrawNumberField(box.X, box.Y, _margin, _chart.Max, null, _decimals);
            }
        }
    }
}
