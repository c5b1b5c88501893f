namespace nanoDisplays
{
    // Formats into the end of its buffer and returns where the text starts. An OLED's grid and canvas share one.
    internal sealed class NumberText
    {
        // 12 digits, 9 decimals, a point and a sign.
        internal const int BufferLength = 23;

        internal readonly char[] Buffer = new char[BufferLength];
        internal char Point = '.';

        // The size of long.MinValue is right as a ulong.
        internal int Format(long value, int decimals, int digits) => Sign(value < 0, Format((ulong)(value < 0 ? -value : value), decimals, digits));

        internal int Format(ulong value, int decimals, int digits)
        {
            Check(decimals, digits, 12);
            return Put(BufferLength, value, decimals, digits, 10);
        }

        internal int Hex(long value, int digits)
        {
            Check(0, digits, 16);
            return Put(BufferLength, (ulong)value, 0, digits, 16);
        }

        // Seconds of -1 are left out.
        internal int Time(int hours, int minutes, int seconds)
        {
            if ((hours | minutes | (seconds + 1)) < 0 || minutes > 59 || seconds > 60)
            {
                throw new System.ArgumentOutOfRangeException(nameof(minutes), "A part of the time is negative or over 59.");
            }

            int at = seconds < 0 ? BufferLength : Prefix(':', Put(BufferLength, (ulong)seconds, 0, 2, 10));
            return Put(Prefix(':', Put(at, (ulong)minutes, 0, 2, 10)), (ulong)hours, 0, 2, 10);
        }

        internal int Format(double value, int decimals, int digits)
        {
            Check(decimals, digits, 12);

            // NaN compares as greater than anything on nanoCLR, so it is tested first.
            if (double.IsNaN(value))
            {
                return Prefix('N', Prefix('a', Prefix('N', BufferLength)));
            }

            bool negative = value < 0;
            if (double.IsInfinity(value))
            {
                return Sign(negative, Prefix('I', Prefix('n', Prefix('f', BufferLength))));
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

                end = Prefix('e', Put(end, (ulong)exponent, 0, 1, 10));
                digits = 1;
            }

            size *= unit;
            long scaled = (long)size;
            if (size - scaled >= 0.5)
            {
                scaled++;
            }

            return Sign(negative && scaled != 0, Put(end, (ulong)scaled, decimals, digits, 10));
        }

        internal static void Check(int decimals, int digits, int mostDigits)
        {
            if (decimals < 0 || decimals > 9)
            {
                throw Errors.Range(nameof(decimals), decimals, 0, 9);
            }

            if (digits < 1 || digits > mostDigits)
            {
                throw Errors.Range(nameof(digits), digits, 1, mostDigits);
            }
        }

        private int Sign(bool negative, int at) => negative ? Prefix('-', at) : at;

        private int Prefix(char c, int at)
        {
            Buffer[--at] = c;
            return at;
        }

        private int Put(int at, ulong rest, int decimals, int digits, ulong radix)
        {
            for (int place = -decimals; place < digits || rest != 0; place++)
            {
                if (place == 0 && decimals != 0)
                {
                    Buffer[--at] = Point;
                }

                int digit = (int)(rest % radix);
                Buffer[--at] = (char)(digit + (digit < 10 ? '0' : 'A' - 10));
                rest /= radix;
            }

            return at;
        }
    }
}
