using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A <see cref="Chart"/> in one of three styles, with an axis at its left and the ends of its range beside that.</summary>
    public sealed class Plot : PixelWidget
    {
        private const int AxisWidth = 3;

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
        /// <param name="decimals">The decimals of the two numbers. They get more if they would read alike.</param>
        /// <param name="characters">How many characters each of them has room for.</param>
        /// <param name="font">Their font; null is the default one.</param>
        public Plot(Canvas canvas, int x, int y, int width, int height, PlotStyle style = PlotStyle.Line, double min = 0, double max = 0, int decimals = 0, int characters = 4, Font font = null)
            : base(canvas, x, y, width, height, font)
        {
            if (decimals < 0 || decimals > 9 || characters < 1 || characters > 12)
            {
                throw new ArgumentOutOfRangeException(decimals < 0 || decimals > 9 ? nameof(decimals) : nameof(characters), "decimals must be 0 to 9, and characters 1 to 12.");
            }

            _style = style;
            _decimals = decimals;
            _margin = characters * ((font ?? Font.Default).Find('0') & 0xFF);
            if (Width <= _margin + AxisWidth)
            {
                throw new ArgumentOutOfRangeException(nameof(width), "width is " + Width + ", but the numbers and the axis take " + (_margin + AxisWidth) + ".");
            }

            // The chart holds the values and their scale, and draws only when it is asked to.
            int left = x + _margin + AxisWidth;
            width = width == 0 ? 0 : width - _margin - AxisWidth;
            _ranged = min != 0 || max != 0 || double.IsNaN(min + max);
            _chart = _ranged ? new Chart(canvas, left, y, width, height, min, max) : new Chart(canvas, left, y, width, height);
            _chart.Filled = style != PlotStyle.Line;
            _chart.IsVisible = false;
        }

        /// <inheritdoc cref="Chart.MinimumRange"/>
        public double MinimumRange
        {
            get => _chart.MinimumRange;
            set
            {
                _chart.MinimumRange = value;
                if (_ranged && Area.IsIntact)
                {
                    DrawWhole();
                }
            }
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
            bool first = !_ranged && !double.IsNaN(value) && !double.IsInfinity(value);
            _ranged |= first;
            if (_chart.Rescale(Width - _margin - AxisWidth) || first)
            {
                DrawWhole();
            }
            else
            {
                Update(true);
            }
        }

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            int width = Width - _margin - AxisWidth;
            if (whole)
            {
                _chart.Rescale(width);
                Canvas.FillRectangle(X + _margin + 1, Y, 1, Height);
                DrawEnds();
            }

            _chart.DrawIn(X + _margin + AxisWidth, Y, width, Height, whole);
        }

        private static long Rounded(double value) => (long)(value < 0 ? value - 0.5 : value + 0.5);

        private static bool ReadAlike(double min, double max, double unit) => min != max && (max - min) * unit < 1 && Rounded(min * unit) == Rounded(max * unit);

        // Ends that would read alike get more decimals while those fit, and failing that are rounded apart.
        private void DrawEnds()
        {
            if (!_ranged)
            {
                return;
            }

            Canvas canvas = Canvas;
            double min = _chart.Min;
            double max = _chart.Max;
            int decimals = _decimals;
            double unit = 1;
            for (int i = 0; i < decimals; i++)
            {
                unit *= 10;
            }

            while (ReadAlike(min, max, unit) && decimals < 9 && canvas.MeasureNumber(min, decimals + 1) <= _margin && canvas.MeasureNumber(max, decimals + 1) <= _margin)
            {
                decimals++;
                unit *= 10;
            }

            if (ReadAlike(min, max, unit))
            {
                double both = Rounded(min * unit) / unit;
                max = max > both ? both + (1 / unit) : max;
                min = min < both ? both - (1 / unit) : min;
            }

            // A comma reaches below the baseline.
            int height = decimals != 0 && canvas.DecimalSeparator != '.' ? canvas.Font.Height : canvas.Font.Baseline;
            canvas.DrawNumberField(X, Y + Height - height, _margin, min, null, decimals);
            canvas.DrawNumberField(X, Y, _margin, max, null, decimals);
        }
    }
}
