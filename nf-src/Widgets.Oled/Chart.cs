using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A line chart of the latest values on a canvas, one per column, with the newest at the right.</summary>
    public sealed class Chart : Widget
    {
        // Stands for a missing value. Unlike NaN, it can be told by a comparison.
        private const float Gap = float.PositiveInfinity;

        private readonly Canvas _canvas;
        private readonly int _x;
        private readonly int _y;
        private readonly int _givenWidth;
        private readonly int _givenHeight;
        private readonly bool _automatic;

        // A ring that holds at least one value more than is shown, for the leftmost column to start from.
        private readonly float[] _values;
        private double _minimumRange;
        private int _width;
        private int _height;

        // The canvas's width when the chart was last measured, which a quarter turn changes.
        private int _canvasWidth;
        private bool _narrow;
        private int _next;
        private int _count;

        /// <summary>Places a chart whose scale follows the values in view.</summary>
        public Chart(Canvas canvas, int x, int y, int width, int height)
            : this(canvas, x, y, width, height, 0, 1)
        {
            _automatic = true;
        }

        /// <summary>Places a chart with a fixed scale. Values beyond it run along the edge.</summary>
        public Chart(Canvas canvas, int x, int y, int width, int height, double min, double max)
        {
            _canvas = canvas ?? throw new ArgumentNullException(nameof(canvas));
            _x = x;
            _y = y;
            _width = Area.Size(_givenWidth = width, canvas.Width - x, nameof(width));
            _height = Area.Size(_givenHeight = height, canvas.Height - y, nameof(height));
            Scale.Check(min, max);
            Min = min;
            Max = max;
            _canvasWidth = canvas.Width;
            _values = new float[(width == 0 && canvas.Height - x > _width ? canvas.Height - x : _width) + 1];
        }

        // Whether each column is filled down to the foot.
        internal bool Filled { get; set; }

        /// <summary>The least that an automatic scale spans, so that noise stays flat. It starts at 0, and counts from the next value.</summary>
        public double MinimumRange
        {
            get => _minimumRange;
            set
            {
                _narrow = false;
                _minimumRange = !double.IsNaN(value) && !double.IsInfinity(value) && value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "MinimumRange must be finite, and 0 or more.");
            }
        }

        /// <summary>The value at the bottom edge.</summary>
        public double Min { get; private set; }

        /// <summary>The value at the top edge.</summary>
        public double Max { get; private set; }

        /// <summary>Moves the chart left and adds a value. NaN or infinity leaves a gap.</summary>
        public void Add(double value)
        {
            Store(value);
            Advance(1);
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            if (_canvasWidth != _canvas.Stride)
            {
                _canvasWidth = _canvas.Stride;
                _width = Area.Fit(_givenWidth, _canvasWidth - _x);
                _height = Area.Fit(_givenHeight, _canvas.RowCount - _y);
                Rescale();
            }

            if (!Hidden)
            {
                _canvas.FillRectangle(_x, _y, _width, _height, DrawMode.Clear);
                DrawNewest(_count < _width ? _count : _width);
            }
        }

        internal void Store(double value)
        {
            float sample = (float)value;
            _values[_next] = double.IsNaN(sample) || double.IsInfinity(sample) ? Gap : sample;
            _next = (_next + 1) % _values.Length;
            _count += _count < _values.Length ? 1 : 0;
        }

        // Shows the values that were stored last, and says whether the scale changed.
        internal bool Advance(int count)
        {
            bool rescaled = Rescale();
            if (rescaled || Hidden || _canvasWidth != _canvas.Stride)
            {
                Redraw();
            }
            else
            {
                _canvas.Scroll(_x, _y, _width, _height, -count, 0);
                DrawNewest(count < _width ? count : _width);
            }

            return rescaled;
        }

        // A column reaches from its value to just short of the previous one, so that the line is unbroken.
        // The scale is written out, since a call per value would double the cost of a chart that keeps rescaling.
        private void DrawNewest(int count)
        {
            int edge = _x + _width;
            Runs runs = _canvas.Runs;
            if (!runs.Begin(edge - count, _y, edge, (long)_y + _height, DrawMode.Set))
            {
                return;
            }

            int left = runs.Left;
            int right = runs.Right;
            float[] values = _values;
            double min = Min;
            double max = Max;
            double range = (max / 2) - (min / 2);
            int steps = _height - 1;
            int foot = _y + steps;
            int previous = 0;
            bool filled = Filled;
            bool joined = false;
            int oldest = edge - _count;
            for (int x = left - 1, at = (_next + x - edge + (2 * values.Length)) % values.Length; x < right; x++, at = (at + 1) % values.Length)
            {
                double value = values[at];
                if (value == Gap || x < oldest)
                {
                    joined = false;
                    continue;
                }

                int row = foot;
                if (value > min && value < max)
                {
                    row -= (int)((((value / 2) - (min / 2)) / range * steps) + 0.5);
                }
                else if (value >= max)
                {
                    // A flat line runs through the middle.
                    row = min == max ? _y + (_height / 2) : _y;
                }
                else if (min == max)
                {
                    row = _y + (_height / 2);
                }

                if (x >= left && filled)
                {
                    runs.Draw(x, 0, row, foot + 1);
                }
                else if (x >= left)
                {
                    runs.Draw(x, 0, joined && previous < row ? previous + 1 : row, joined && previous > row ? previous : row + 1);
                }

                previous = row;
                joined = true;
            }

            runs.End();
        }

        private bool Rescale()
        {
            float[] values = _values;
            double min = Gap;
            double max = -Gap;
            for (int at = _next + values.Length - 1, end = at - (_count < _width ? _count : _width); at > end && _automatic; at--)
            {
                double value = values[at % values.Length];
                if (value != Gap)
                {
                    min = value < min ? value : min;
                    max = value > max ? value : max;
                }
            }

            if (min == Gap)
            {
                return false;
            }

            if (max - min < _minimumRange)
            {
                // A scale of the least range stays put while it holds the values, so that the line does not jitter.
                if (_narrow && min >= Min && max <= Max)
                {
                    return false;
                }

                min = (min + max - _minimumRange) / 2;
                max = min + _minimumRange;
                _narrow = true;
            }
            else
            {
                _narrow = false;
            }

            bool changed = min != Min || max != Max;
            Min = min;
            Max = max;
            return changed;
        }
    }
}
