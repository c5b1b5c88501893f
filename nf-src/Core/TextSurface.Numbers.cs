using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // A number is a field that is never cut: what does not fit its width or the grid shows as # marks.
    public abstract partial class TextSurface
    {
        /// <summary>The character before the decimals of every number, an OLED's canvas and the widgets included. It starts as a point.</summary>
        public char DecimalSeparator
        {
            get => Number.Point;
            set => Number.Point = value;
        }

        /// <summary>Writes a whole number, putting a point before its last <paramref name="decimals"/> digits: 215 with one decimal is 21.5.</summary>
        /// <param name="column">The first column.</param>
        /// <param name="row">The row.</param>
        /// <param name="value">The number, in units of its last digit.</param>
        /// <param name="decimals">How many of its digits come after the point, 0 to 9.</param>
        /// <param name="width">The cells to fill, or 0 for as many as it takes. A number that does not fit them, or the grid, shows as ###.</param>
        /// <param name="alignment">Where the number sits in those cells.</param>
        /// <param name="digits">The fewest digits before the point, 1 to 12, made up with zeros.</param>
        public void WriteNumber(int column, int row, long value, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutNumber(column, row, NumberForm.Whole, value, null, decimals, width, alignment, digits);

        /// <summary>Writes an unsigned number exactly, like the signed form.</summary>
        public void WriteNumber(int column, int row, ulong value, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutNumber(column, row, NumberForm.Unsigned, (long)value, null, decimals, width, alignment, digits);

        /// <summary>Writes a floating-point number rounded to <paramref name="decimals"/> places, or NaN, Inf or -Inf. The other arguments are those of the fixed-point form.</summary>
        public void WriteNumber(int column, int row, double value, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutNumber(column, row, NumberForm.Real, BitConverter.DoubleToInt64Bits(value), null, decimals, width, alignment, digits);

        /// <summary>Writes a whole or fixed-point number and then a unit, such as " °C", which counts towards the width.</summary>
        public void WriteNumber(int column, int row, long value, string unit, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutNumber(column, row, NumberForm.Whole, value, unit, decimals, width, alignment, digits);

        /// <summary>Writes an unsigned number and then a unit, such as " °C", which counts towards the width.</summary>
        public void WriteNumber(int column, int row, ulong value, string unit, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutNumber(column, row, NumberForm.Unsigned, (long)value, unit, decimals, width, alignment, digits);

        /// <summary>Writes a floating-point number and then a unit, such as " °C", which counts towards the width.</summary>
        public void WriteNumber(int column, int row, double value, string unit, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1) =>
            PutNumber(column, row, NumberForm.Real, BitConverter.DoubleToInt64Bits(value), unit, decimals, width, alignment, digits);

        /// <summary>Writes a number in hex, with at least <paramref name="digits"/> digits, 1 to 16. A negative one shows its 64 bits.</summary>
        public void WriteHex(int column, int row, long value, int digits = 2) => PutNumber(column, row, NumberForm.Hex, value, null, 0, 0, TextAlignment.Left, digits);

        /// <summary>Writes an int or a smaller number in hex. A negative one shows in two's complement, in <paramref name="digits"/> digits if it fits them: -200 is FF38 in four.</summary>
        public void WriteHex(int column, int row, int value, int digits = 2) => WriteHex(column, row, NumberText.Narrow(value, digits), digits);

        /// <summary>Writes a time as 09:05, or with seconds as 09:05:48.</summary>
        public void WriteTime(int column, int row, int hours, int minutes, int seconds = -1) =>
            PutNumber(column, row, NumberForm.Time, NumberText.Time(hours, minutes, seconds), null, 0, 0, TextAlignment.Left, 1);

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void PutNumber(int column, int row, int form, long bits, string unit, int decimals, int width, TextAlignment alignment, int digits)
        {
            if (!RepeatsNumber(column, row, form, bits, unit, decimals, width, alignment, digits))
            {
                bool fitted = PutDigits(column, row, width, Number.Format(form, bits, decimals, digits), unit, alignment);
                Wrote(fitted);
            }
        }

        private bool PutDigits(int column, int row, int width, int start, string unit, TextAlignment alignment)
        {
            int length = NumberText.BufferLength - start;
            if (unit == null && TryPlain(column, row, width > 0 ? width : length, null, Number.Buffer, start, length, alignment))
            {
                return true;
            }

            MoveTo(column, row);
            int cells = length;
            if (unit != null)
            {
                Text.Start(unit);
                cells += CountCells(Far);
            }

            int field = width < Far ? width : Far;
            int right = Column + (field > 0 ? field : cells);
            int left = Column + Lead(right - Column - cells, alignment);
            if (left < 0 || left + cells > right || left + cells > ColumnCount)
            {
                Repeat('#', right);
                return false;
            }

            Pad(left);
            Text.Start(Number.Buffer, start, length);
            PutLine(left + length);
            if (unit != null)
            {
                Text.Start(unit);
                PutLine(right);
            }

            Pad(right);
            return true;
        }
    }
}
