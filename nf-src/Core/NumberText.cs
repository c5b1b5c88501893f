using System;

namespace nanoDisplays
{
    // Formats into the end of its buffer and returns where the text starts. An OLED's grid and canvas share one.
    internal sealed class NumberText
    {
        // 12 digits, 9 decimals, a point and a sign.
        internal const int BufferLength = 23;

        internal readonly char[] Buffer = new char[BufferLength];
        internal char Point = '.';

        // The last real number in units of its last digit, or long.MinValue if it was too large or no number.
        internal long Rounded;

        // Seconds of -1 are left out.
        internal static long Time(int hours, int minutes, int seconds) => (hours | minutes | (seconds + 1)) >= 0 && minutes < 60 && seconds <= 60
            ? ((long)hours << 16) + (minutes << 8) + seconds + 1
            : throw new ArgumentOutOfRangeException(nameof(minutes), "A part of the time is negative or over 59.");

        // A negative int keeps as many of its bits as the digits hold, or failing that those of a short or of itself.
        internal static long Narrow(int value, int digits)
        {
            while (digits > 0 && (long)value >> ((4 * digits) - 1) < -1)
            {
                digits = (digits | 3) + 1;
            }

            return value >= 0 ? value : (long)((ulong)value << (64 - (4 * digits)) >> (64 - (4 * digits)));
        }

        internal static void Check(int form, int decimals, int digits)
        {
            if (decimals < 0 || decimals > 9)
            {
                throw Errors.Range(nameof(decimals), decimals, 0, 9);
            }

            int mostDigits = form == NumberForm.Hex ? 16 : 12;
            if (digits < 1 || digits > mostDigits)
            {
                throw Errors.Range(nameof(digits), digits, 1, mostDigits);
            }
        }

        internal int Format(int form, long bits, int decimals, int digits)
        {
            Check(form, decimals, digits);
            if (form == NumberForm.Real)
            {
                return Format(BitConverter.Int64BitsToDouble(bits), decimals, digits);
            }

            if (form == NumberForm.Time)
            {
                int at = (byte)bits == 0 ? BufferLength : Prefix(':', Put(BufferLength, (byte)bits - 1, 0, 2, 10));
                return Put(Prefix(':', Put(at, (byte)(bits >> 8), 0, 2, 10)), bits >> 16, 0, 2, 10);
            }

            // The size of long.MinValue is right as a ulong.
            return form == NumberForm.Whole && bits < 0
                ? Prefix('-', Put(BufferLength, -bits, decimals, digits, 10))
                : Put(BufferLength, bits, decimals, digits, form == NumberForm.Hex ? 16 : 10);
        }

        private int Format(double value, int decimals, int digits)
        {
            Rounded = long.MinValue;

            // NaN compares as greater than anything on nanoCLR, so it is tested first.
            if (double.IsNaN(value))
            {
                return Prefix('N', Prefix('a', Prefix('N', BufferLength)));
            }

            bool negative = value < 0;
            if (double.IsInfinity(value))
            {
                int start = Prefix('I', Prefix('n', Prefix('f', BufferLength)));
                return negative ? Prefix('-', start) : start;
            }

            double size = negative ? -value : value;
            double unit = 1;
            for (int i = 0; i < decimals; i++)
            {
                unit *= 10;
            }

            int end = BufferLength;
            if (size * unit >= 9e18)
            {
                int exponent = 0;
                for (; (size * unit) + 0.5 >= 10 * unit; exponent++)
                {
                    size /= 10;
                }

                end = Prefix('e', Put(end, exponent, 0, 1, 10));
                digits = 1;
            }

            size *= unit;
            long scaled = (long)size;
            if (size - scaled >= 0.5)
            {
                scaled++;
            }

            if (end == BufferLength)
            {
                Rounded = negative ? -scaled : scaled;
            }

            int at = Put(end, scaled, decimals, digits, 10);
            return negative && scaled != 0 ? Prefix('-', at) : at;
        }

        private int Prefix(char c, int at)
        {
            Buffer[--at] = c;
            return at;
        }

        private int Put(int at, long bits, int decimals, int digits, int radix)
        {
            char[] buffer = Buffer;
            ulong rest = (ulong)bits;
            for (int place = -decimals; place < digits || rest != 0; place++)
            {
                if (place == 0 && decimals != 0)
                {
                    buffer[--at] = Point;
                }

                int digit = (int)(rest % (uint)radix);
                buffer[--at] = (char)(digit + (digit < 10 ? '0' : 'A' - 10));
                rest /= (uint)radix;
            }

            return at;
        }
    }
}
