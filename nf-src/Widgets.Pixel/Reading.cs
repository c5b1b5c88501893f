using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A large number with a small unit, and perhaps a label above. The number keeps to the right, so that its point stands still.</summary>
    public sealed class Reading : PixelWidget
    {
        private const int Gap = 2;
        private const int End = NumberText.BufferLength;

        private readonly Quantity _value = new Quantity();
        private readonly NumberText _text = new NumberText();
        private readonly string _unit;
        private readonly string _label;
        private readonly Font _small = Font.Default;

        // The characters that are on the canvas, from this index on, and their width. It is -1 if marks are.
        private readonly char[] _shown = new char[End];
        private int _shownStart;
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
                _shownStart = End;
                _shownWidth = 0;
            }

            int start = _value.Format(_text, Canvas.DecimalSeparator);
            if (start != End && !DrawLastDigits(start, top))
            {
                DrawNumber(start, top);
            }

            Array.Copy(_text.Buffer, _shown, End);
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
        private bool DrawLastDigits(int start, int top)
        {
            char[] text = _text.Buffer;
            int first = start;
            while (start == _shownStart && first < End && text[first] == _shown[first])
            {
                first++;
            }

            int width = first == start ? -1 : Canvas.MeasureText(text, first, End - first);
            if (width < 0 || width != Canvas.MeasureText(_shown, first, End - first))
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
            int width = canvas.MeasureText(_text.Buffer, start, End - start);
            if (width > room || width > right || right > canvas.Width)
            {
                // The canvas knows when a number must give way to marks.
                canvas.Numbers.DrawField(X, top, room, _value.Form, _value.Bits, _value.Decimals, 1, null, DrawMode.Opaque, TextAlignment.Right);
                _shownStart = End;
                _shownWidth = room;
                return;
            }

            canvas.FillRectangle(right - _shownWidth, top, _shownWidth - width, canvas.Font.Height, DrawMode.Clear);
            canvas.DrawText(right - width, top, _text.Buffer, start, End - start);
            _shownStart = start;
            _shownWidth = width;
        }
    }
}
