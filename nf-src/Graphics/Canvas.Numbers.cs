namespace nanoDisplays
{
    // A number that the left or right edge would cut shows as # marks. A clip does not count: programs draw through one on purpose.
    public sealed partial class Canvas
    {
        /// <summary>The character before the decimals of every number. An OLED's canvas shares it with the display.</summary>
        public char DecimalSeparator
        {
            get => _number.Point;
            set => _number.Point = value;
        }

        /// <summary>Draws a whole or fixed-point number: 215 with one decimal is 21.5. Zeros make up the fewest <paramref name="digits"/> before the point.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, long value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            PutNumber(x, y, _number.Format(value, decimals, digits), mode, alignment);

        /// <summary>Draws an unsigned number exactly, like the signed form.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, ulong value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            PutNumber(x, y, _number.Format(value, decimals, digits), mode, alignment);

        /// <summary>Draws a floating-point number rounded to <paramref name="decimals"/> places, or NaN, Inf or -Inf.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, double value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            PutNumber(x, y, _number.Format(value, decimals, digits), mode, alignment);

        /// <summary>Draws a whole or fixed-point number and a unit in a field of <paramref name="width"/> pixels from x, and blanks the rest of it.</summary>
        public void DrawNumberField(int x, int y, int width, long value, string unit = null, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutField(x, y, width, _number.Format(value, decimals, digits), unit, mode, alignment);

        /// <summary>Draws an unsigned number and a unit in a field of <paramref name="width"/> pixels from x, and blanks the rest of it.</summary>
        public void DrawNumberField(int x, int y, int width, ulong value, string unit = null, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutField(x, y, width, _number.Format(value, decimals, digits), unit, mode, alignment);

        /// <summary>Draws a floating-point number and a unit in a field of <paramref name="width"/> pixels from x, and blanks the rest of it.</summary>
        public void DrawNumberField(int x, int y, int width, double value, string unit = null, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutField(x, y, width, _number.Format(value, decimals, digits), unit, mode, alignment);

        /// <summary>The width of a whole or fixed-point number in the current font and scale.</summary>
        public int MeasureNumber(long value, int decimals = 0, int digits = 1) => NumberWidth(_number.Format(value, decimals, digits));

        /// <summary>The width of an unsigned number in the current font and scale.</summary>
        public int MeasureNumber(ulong value, int decimals = 0, int digits = 1) => NumberWidth(_number.Format(value, decimals, digits));

        /// <summary>The width of a floating-point number in the current font and scale.</summary>
        public int MeasureNumber(double value, int decimals = 0, int digits = 1) => NumberWidth(_number.Format(value, decimals, digits));

        /// <summary>Draws a number in hex, with at least <paramref name="digits"/> digits, 1 to 16. A negative one shows its 64 bits.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawHex(int x, int y, long value, int digits = 2, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left) =>
            PutNumber(x, y, _number.Hex(value, digits), mode, alignment);

        /// <summary>Draws a time as 09:05, or with seconds as 09:05:48.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawTime(int x, int y, int hours, int minutes, int seconds = -1, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left) =>
            PutNumber(x, y, _number.Time(hours, minutes, seconds), mode, alignment);

        private int NumberWidth(int start) => _font.Ascii == null
            ? (NumberText.BufferLength - start) * _font.FixedWidth * _scale
            : MeasureText(_number.Buffer, start, NumberText.BufferLength - start);

        // Blank columns at either end may hang over the edge.
        private bool IsCut(long left, int start, int width) =>
            (left < 0 && left + (_font.Margin(_number.Buffer[start], false) * _scale) < 0)
            || (left + width > Stride && left + width - (_font.Margin(_number.Buffer[NumberText.BufferLength - 1], true) * _scale) > Stride);

        private int PutNumber(int x, int y, int start, DrawMode mode, TextAlignment alignment)
        {
            int width = NumberWidth(start);
            long left = x - Lead(width, alignment);
            if ((left < 0 || left + width > Stride) && IsCut(left, start, width))
            {
                PutMarks(left, y, width, mode);
                return Clamp(left + width, int.MinValue, int.MaxValue);
            }

            return DrawText((int)left, y, _number.Buffer, start, NumberText.BufferLength - start, mode);
        }

        private void PutField(int x, int y, int width, int start, string unit, DrawMode mode, TextAlignment alignment)
        {
            int digits = NumberWidth(start);
            long whole = digits + (long)(unit == null ? 0 : MeasureText(unit));
            long left = x + Lead(width - whole, alignment);
            if (mode != DrawMode.Xor)
            {
                FillRectangle(x, y, width, _font.RowCount * _scale, mode == DrawMode.Inverse || mode == DrawMode.Clear ? DrawMode.Set : DrawMode.Clear);
            }

            if (whole > width || IsCut(left, start, digits) || (whole > digits && left + whole > Stride + _scale))
            {
                PutMarks(x, y, width, mode);
            }
            else
            {
                DrawText(DrawText((int)left, y, _number.Buffer, start, NumberText.BufferLength - start, mode), y, unit, mode);
            }
        }

        // Fills what is on the canvas of a width with # marks.
        private void PutMarks(long x, int y, int width, DrawMode mode)
        {
            long clip = Clip;
            int at = Clamp(x, 0, Stride);
            int end = Clamp(x + width, 0, Stride);
            NarrowClip(at, 0, end - at, RowCount);
            _number.Buffer[0] = '#';
            for (int before = -1; at < end && at > before;)
            {
                before = at;
                at = DrawText(at, y, _number.Buffer, 0, 1, mode);
            }

            Clip = clip;
        }
    }
}
