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
        private readonly int _width;
        private readonly int _height;
        private readonly bool _automatic;

        // A ring that holds one value more than is shown, for the leftmost column to start from.
        private readonly float[] _values;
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
            _width = Area.Size(width, canvas.Width - x, nameof(width));
            _height = Area.Size(height, canvas.Height - y, nameof(height));
            Area.CheckScale(min, max);
            Min = min;
            Max = max;
            _values = new float[_width + 1];
        }

        /// <summary>The value at the bottom edge.</summary>
        public double Min { get; private set; }

        /// <summary>The value at the top edge.</summary>
        public double Max { get; private set; }

        /// <summary>Moves the chart left and adds a value. NaN or infinity leaves a gap.</summary>
        public void Add(double value)
        {
            float sample = (float)value;
            _values[_next] = double.IsNaN(sample) || double.IsInfinity(sample) ? Gap : sample;
            _next = (_next + 1) % _values.Length;
            _count += _count < _values.Length ? 1 : 0;
            if (_automatic && Rescale())
            {
                Redraw();
            }
            else
            {
                _canvas.Scroll(_x, _y, _width, _height, -1, 0);
                DrawNewest(1);
            }
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            _canvas.FillRectangle(_x, _y, _width, _height, DrawMode.Clear);
            DrawNewest(_count < _width ? _count : _width);
        }

        // A column reaches from its value to just short of the previous one, so that the line is unbroken.
        // The scale is written out, since a call per value would double the cost of a chart that keeps rescaling.
        private void DrawNewest(int count)
        {
            int edge = _x + _width;
            int left = edge - count;
            int right = edge;
            if (!_canvas.BeginRuns(DrawMode.Set, ref left, ref right))
            {
                return;
            }

            Canvas canvas = _canvas;
            float[] values = _values;
            double min = Min;
            double max = Max;
            double range = (max / 2) - (min / 2);
            int steps = _height - 1;
            int foot = _y + steps;
            int previous = 0;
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

                if (x >= left)
                {
                    canvas.Run(x, 0, joined && previous < row ? previous + 1 : row, joined && previous > row ? previous : row + 1);
                }

                previous = row;
                joined = true;
            }

            canvas.EndRuns(left, _y, right, _y + _height);
        }

        private bool Rescale()
        {
            float[] values = _values;
            float min = Gap;
            float max = -Gap;

            // In a full ring, the next place holds the value that is not shown.
            int hidden = _next;
            for (int i = _count - 1; i >= 0; i--)
            {
                float value = values[i];
                if (i != hidden && value != Gap)
                {
                    min = value < min ? value : min;
                    max = value > max ? value : max;
                }
            }

            if (min == Gap || (min == Min && max == Max))
            {
                return false;
            }

            Min = min;
            Max = max;
            return true;
        }
    }
}
