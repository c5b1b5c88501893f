using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A line chart of the latest values on a canvas, one per column, with the newest at the right.</summary>
    public sealed class Chart : Widget
    {
        // Stands for a missing value. Unlike NaN, it can be told by a comparison.
        private const float Gap = float.PositiveInfinity;

        private readonly Canvas _canvas;
        private readonly bool _automatic;

        // A ring that holds at least one value more than is shown, for the leftmost column to start from.
        private readonly float[] _values;
        private double _minimumRange;
        private int _scaledWidth;
        private bool _narrow;
        private int _next;
        private int _count;

        // How many values have come since it was drawn.
        private int _added;

        /// <summary>Places a chart whose scale follows the values in view.</summary>
        public Chart(Canvas canvas, int x, int y, int width, int height)
            : this(canvas, x, y, width, height, 0, 1)
        {
            _automatic = true;
        }

        /// <summary>Places a chart with a fixed scale. Values beyond it run along the edge.</summary>
        public Chart(Canvas canvas, int x, int y, int width, int height, double min, double max)
            : base(new Box(canvas, x, y, width, height, null))
        {
            _canvas = canvas;
            Scale.Check(min, max);
            Min = min;
            Max = max;
            _values = new float[(width == 0 && canvas.Height - x > Width ? canvas.Height - x : Width) + 1];
        }

        // Whether each column is filled down to the foot.
        internal bool Filled { get; set; }

        /// <summary>The least that an automatic scale spans, so that noise stays flat. It starts at 0.</summary>
        public double MinimumRange
        {
            get => _minimumRange;
            set
            {
                _narrow = false;
                _minimumRange = !double.IsNaN(value) && !double.IsInfinity(value) && value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "MinimumRange must be finite, and 0 or more.");
                if (_count != 0)
                {
                    Advance();
                }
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
            Advance();
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        internal void Store(double value)
        {
            float sample = (float)value;
            _values[_next] = double.IsNaN(sample) || double.IsInfinity(sample) ? Gap : sample;
            _next = (_next + 1) % _values.Length;
            _count += _count < _values.Length ? 1 : 0;
            _added += _added < _values.Length ? 1 : 0;
        }

        // Brings the scale up to the values in so many columns, and says whether it changed.
        internal bool Rescale(int width)
        {
            _scaledWidth = width;
            float[] values = _values;
            double min = Gap;
            double max = -Gap;
            for (int at = _next + values.Length - 1, end = at - (_count < width ? _count : width); at > end && _automatic; at--)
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

        // Draws in a rectangle, which a Plot gives as part of its own: all values on a blank ground, or those that are new.
        internal void DrawIn(int x, int y, int width, int height, bool whole)
        {
            int count = whole ? _count : _added;
            if (!whole)
            {
                _canvas.Scroll(x, y, width, height, -count, 0);
            }

            _added = 0;
            DrawNewest(x + width, y, height, count < width ? count : width);
        }

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            if (whole && Width != _scaledWidth)
            {
                Rescale(Width);
            }

            DrawIn(X, Y, Width, Height, whole);
        }

        private void Advance()
        {
            if (Rescale(Width))
            {
                DrawWhole();
            }
            else
            {
                Update(true);
            }
        }

        // A column reaches from its value to just short of the previous one, so that the line is unbroken.
        // The scale is written out, since a call per value would double the cost of a chart that keeps rescaling.
        private void DrawNewest(int edge, int top, int height, int count)
        {
            Runs runs = _canvas.Runs;
            if (!runs.Begin(edge - count, top, edge, (long)top + height, DrawMode.Set))
            {
                return;
            }

            int left = runs.Left;
            int right = runs.Right;
            float[] values = _values;
            double min = Min;
            double max = Max;
            double range = (max / 2) - (min / 2);
            int steps = height - 1;
            int foot = top + steps;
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
                    row = min == max ? top + (height / 2) : top;
                }
                else if (min == max)
                {
                    row = top + (height / 2);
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
    }
}
