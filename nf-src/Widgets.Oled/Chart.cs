using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A line chart of the latest values on a canvas, one per column, with the newest at the right.</summary>
    public sealed class Chart : Widget
    {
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
            _values[_next] = (float)value;
            _next = (_next + 1) % _values.Length;
            _count += _count < _values.Length ? 1 : 0;
            if (_automatic && Rescale())
            {
                Redraw();
            }
            else
            {
                _canvas.Scroll(_x, _y, _width, _height, -1, 0);
                DrawColumn(0);
            }
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            _canvas.FillRectangle(_x, _y, _width, _height, DrawMode.Clear);
            for (int age = 0; age < _count && age < _width; age++)
            {
                DrawColumn(age);
            }
        }

        private bool IsKnown(int age) => age < _count && !double.IsNaN(ValueAt(age)) && !double.IsInfinity(ValueAt(age));

        private double ValueAt(int age) => _values[(_next + _values.Length - 1 - age) % _values.Length];

        // A flat line runs through the middle.
        private int RowOf(int age) => Min == Max ? _height / 2 : _height - 1 - Area.Scale(ValueAt(age), Min, Max, _height - 1);

        // A column reaches from its value to just short of the previous one, so that the line is unbroken.
        private void DrawColumn(int age)
        {
            if (IsKnown(age))
            {
                int row = RowOf(age);
                int previous = IsKnown(age + 1) ? RowOf(age + 1) : row;
                int top = previous < row ? previous + 1 : row;
                int bottom = previous > row ? previous - 1 : row;
                _canvas.FillRectangle(_x + _width - 1 - age, _y + top, 1, bottom - top + 1);
            }
        }

        private bool Rescale()
        {
            double min = Min;
            double max = Max;
            bool any = false;
            for (int age = 0; age < _count && age < _width; age++)
            {
                double value = ValueAt(age);
                if (!double.IsNaN(value) && !double.IsInfinity(value))
                {
                    min = any && min < value ? min : value;
                    max = any && max > value ? max : value;
                    any = true;
                }
            }

            bool changed = min != Min || max != Max;
            Min = min;
            Max = max;
            return changed;
        }
    }
}
