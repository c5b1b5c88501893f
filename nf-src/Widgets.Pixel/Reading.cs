using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A large number with a small unit, and perhaps a label above. The number keeps to the right, so that its point stands still.</summary>
    public sealed class Reading : PixelWidget
    {
        private const int Gap = 2;
        private const int End = Digits.End;

        private readonly Quantity _value = new Quantity();
        private readonly Digits _digits = new Digits();
        private readonly string _unit;
        private readonly string _label;
        private readonly Font _small = Font.Default;

        // How wide the number is that is on the canvas, and its unit.
        private int _shownWidth;
        private string _shownUnit;
        private int _unitWidth;

        /// <summary>Places the reading. It is as high as its <paramref name="font"/>, and 10 pixels more with a label. A unit given to <c>Show</c> replaces this one.</summary>
        public Reading(Canvas canvas, int x, int y, int width, Font font, string unit = null, string label = null)
            : base(canvas, x, y, width, (font ?? throw new ArgumentNullException(nameof(font))).Height + (label == null ? 0 : 8 + Gap), font)
        {
            _unit = unit;
            _label = label;
        }

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0) => Show(_value.Set(value, decimals, null));

        /// <summary>Shows an unsigned number exactly.</summary>
        public void Show(ulong value, int decimals = 0) => Show(_value.Set(value, decimals, null));

        /// <summary>Shows a floating-point number rounded to <paramref name="decimals"/> places.</summary>
        public void Show(double value, int decimals = 0) => Show(_value.Set(value, decimals, null));

        /// <summary>Shows a whole or fixed-point number and a unit.</summary>
        public void Show(long value, string unit, int decimals = 0) => Show(_value.Set(value, decimals, unit));

        /// <summary>Shows an unsigned number and a unit.</summary>
        public void Show(ulong value, string unit, int decimals = 0) => Show(_value.Set(value, decimals, unit));

        /// <summary>Shows a floating-point number and a unit.</summary>
        public void Show(double value, string unit, int decimals = 0) => Show(_value.Set(value, decimals, unit));

        /// <summary>Shows a time as 09:05, or with seconds as 09:05:48.</summary>
        public void ShowTime(int hours, int minutes, int seconds = -1) => Show(_value.SetTime(hours, minutes, seconds));

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            int top = Y + (_label == null ? 0 : 8 + Gap);
            if (whole)
            {
                DrawCaptions(top);
                _digits.Forget();
                _shownWidth = 0;
            }

            int first = _digits.Show(_value, Canvas.DecimalSeparator);
            if (_digits.Start != End && !DrawLastDigits(first, top))
            {
                DrawNumber(_digits.Start, top);
            }
        }

        private void Show(bool changed)
        {
            if (changed && _value.Unit != _shownUnit)
            {
                DrawWhole();
            }
            else
            {
                Update(changed);
            }
        }

        private void DrawCaptions(int top)
        {
            Canvas canvas = Canvas;
            Font large = canvas.Font;
            _shownUnit = _value.Unit;
            string unit = _shownUnit ?? _unit;
            canvas.Font = _small;
            _unitWidth = unit == null ? 0 : canvas.MeasureText(unit) + Gap - 1;

            // A degree sign belongs at the top of the digits, and other units on their baseline.
            bool raised = _unitWidth > Gap && (unit[0] == '°' || (_shownUnit != null && unit.Length > 1 && unit[1] == '°'));
            canvas.DrawText(X + Width - _unitWidth + Gap, raised ? top : top + large.Baseline - _small.Baseline, unit);
            DrawCaption(X, Y, Width, _label);
            canvas.Font = large;
        }

        // If the leading characters stay where they are.
        private bool DrawLastDigits(int first, int top)
        {
            if (first <= _digits.Start)
            {
                return false;
            }

            char[] text = _digits.Text;
            int width = Canvas.MeasureText(text, first, End - first);
            if (width != Canvas.MeasureText(_digits.Before, first, End - first))
            {
                return false;
            }

            Canvas.DrawText(X + Width - _unitWidth - width, top, text, first, End - first);
            return true;
        }

        private void DrawNumber(int start, int top)
        {
            Canvas canvas = Canvas;
            int room = Width - _unitWidth;
            int right = X + room;
            int width = canvas.MeasureText(_digits.Text, start, End - start);
            if (width > room || width > right || right > canvas.Width)
            {
                // The canvas knows when a number must give way to marks.
                canvas.Numbers.DrawField(X, top, room, _value.Form, _value.Bits, _value.Decimals, 1, null, DrawMode.Opaque, TextAlignment.Right);
                _digits.Forget();
                _shownWidth = room;
                return;
            }

            canvas.FillRectangle(right - _shownWidth, top, _shownWidth - width, canvas.Font.Height, DrawMode.Clear);
            canvas.DrawText(right - width, top, _digits.Text, start, End - start);
            _shownWidth = width;
        }
    }
}
