using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A large number with a small unit, and perhaps a label above. The number keeps to the right, so that its point stands still.</summary>
    public sealed class Reading : PixelWidget
    {
        private const int Gap = 2;

        private readonly string _unit;
        private readonly string _label;
        private readonly Font _small = Font.Default;
        private int _unitWidth;
        private long _bits;
        private bool _real;

        // -1 until there is a number.
        private int _decimals = -1;

        /// <summary>Places the reading. It is as high as its <paramref name="font"/>, and 10 pixels more with a label.</summary>
        public Reading(Canvas canvas, int x, int y, int width, Font font, string unit = null, string label = null)
            : base(canvas, x, y, width, (font ?? throw new ArgumentNullException(nameof(font))).Height + (label == null ? 0 : 8 + Gap), font)
        {
            _unit = unit;
            _label = label;
        }

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0) => Show(false, value, decimals);

        /// <summary>Shows a floating-point number rounded to <paramref name="decimals"/> places.</summary>
        public void Show(double value, int decimals = 0) => Show(true, BitConverter.DoubleToInt64Bits(value), decimals);

        internal override void Draw(bool whole)
        {
            Box box = Box;
            Canvas canvas = box.Canvas;
            int top = box.Y + (_label == null ? 0 : 8 + Gap);
            if (whole)
            {
                canvas.Font = _small;
                _unitWidth = _unit == null ? 0 : canvas.MeasureText(_unit) + Gap - 1;

                // A degree sign belongs at the top of the digits, and other units on their baseline.
                bool raised = _unitWidth > Gap && _unit[0] == '°';
                canvas.DrawText(box.X + box.Width - _unitWidth + Gap, raised ? top : top + Font.Baseline - _small.Baseline, _unit);
                box.DrawLine(box.X, box.Y, box.Width, _label, TextAlignment.Left);
                canvas.Font = Font;
            }

            if (_real)
            {
                canvas.DrawNumberField(box.X, top, box.Width - _unitWidth, BitConverter.Int64BitsToDouble(_bits), null, _decimals);
            }
            else if (_decimals >= 0)
            {
                canvas.DrawNumberField(box.X, top, box.Width - _unitWidth, _bits, null, _decimals);
            }
        }

        private void Show(bool real, long bits, int decimals)
        {
            NumberText.Check(decimals, 1, 1);
            bool changed = real != _real || bits != _bits || decimals != _decimals;
            _real = real;
            _bits = bits;
            _decimals = decimals;
            Update(changed);
        }
    }
}
