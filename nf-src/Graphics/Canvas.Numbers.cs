using System;

namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        /// <summary>The character before the decimals of every number. An OLED's canvas shares it with the display.</summary>
        public char DecimalSeparator
        {
            get => _number.Point;
            set => _number.Point = value;
        }

        /// <summary>Draws a whole number, putting a point before its last <paramref name="decimals"/> digits: 215 with one decimal is 21.5. With <paramref name="digits"/> 2, a 7 is drawn as 07.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, long value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            Numbers.Draw(x, y, NumberForm.Whole, value, decimals, digits, mode, alignment);

        /// <summary>Draws an unsigned number exactly, like the signed form.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, ulong value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            Numbers.Draw(x, y, NumberForm.Unsigned, (long)value, decimals, digits, mode, alignment);

        /// <summary>Draws a floating-point number rounded to <paramref name="decimals"/> places, or NaN, Inf or -Inf.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, double value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            Numbers.Draw(x, y, NumberForm.Real, BitConverter.DoubleToInt64Bits(value), decimals, digits, mode, alignment);

        /// <summary>Draws a whole or fixed-point number and a unit in a field of <paramref name="width"/> pixels from x, and blanks the rest of it.</summary>
        public void DrawNumberField(int x, int y, int width, long value, string unit = null, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            Numbers.DrawField(x, y, width, NumberForm.Whole, value, decimals, digits, unit, mode, alignment);

        /// <summary>Draws an unsigned number and a unit in a field of <paramref name="width"/> pixels from x, and blanks the rest of it.</summary>
        public void DrawNumberField(int x, int y, int width, ulong value, string unit = null, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            Numbers.DrawField(x, y, width, NumberForm.Unsigned, (long)value, decimals, digits, unit, mode, alignment);

        /// <summary>Draws a floating-point number and a unit in a field of <paramref name="width"/> pixels from x, and blanks the rest of it.</summary>
        public void DrawNumberField(int x, int y, int width, double value, string unit = null, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            Numbers.DrawField(x, y, width, NumberForm.Real, BitConverter.DoubleToInt64Bits(value), decimals, digits, unit, mode, alignment);

        /// <summary>The width of a whole or fixed-point number in the current font and scale.</summary>
        public int MeasureNumber(long value, int decimals = 0, int digits = 1) => Numbers.Measure(_number.Format(NumberForm.Whole, value, decimals, digits));

        /// <summary>The width of an unsigned number in the current font and scale.</summary>
        public int MeasureNumber(ulong value, int decimals = 0, int digits = 1) => Numbers.Measure(_number.Format(NumberForm.Unsigned, (long)value, decimals, digits));

        /// <summary>The width of a floating-point number in the current font and scale.</summary>
        public int MeasureNumber(double value, int decimals = 0, int digits = 1) => Numbers.Measure(_number.Format(NumberForm.Real, BitConverter.DoubleToInt64Bits(value), decimals, digits));

        /// <summary>Draws a number in hex, with at least <paramref name="digits"/> digits, 1 to 16. A negative one shows its 64 bits.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawHex(int x, int y, long value, int digits = 2, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left) =>
            Numbers.Draw(x, y, NumberForm.Hex, value, 0, digits, mode, alignment);

        /// <summary>Draws an int or a smaller number in hex. A negative one shows in two's complement, in <paramref name="digits"/> digits if it fits them: -200 is FF38 in four.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawHex(int x, int y, int value, int digits = 2, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left) =>
            DrawHex(x, y, NumberText.Narrow(value, digits), digits, mode, alignment);

        /// <summary>Draws a time as 09:05, or with seconds as 09:05:48.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawTime(int x, int y, int hours, int minutes, int seconds = -1, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left) =>
            Numbers.Draw(x, y, NumberForm.Time, NumberText.Time(hours, minutes, seconds), 0, 1, mode, alignment);
    }
}
