namespace nanoDisplays
{
    // Formats into the end of a buffer and returns where the text starts.
    internal static class NumberText
    {
        // 12 digits, 9 decimals, a point and a sign.
        internal const int BufferLength = 23;

        internal static int Format(char[] buffer, long value, int decimals, int digits)
        {
            Check(decimals, digits);
            return Put(buffer, BufferLength, value, decimals, digits);
        }

        internal static int Format(char[] buffer, double value, int decimals, int digits)
        {
            Check(decimals, digits);

            // NaN compares as greater than anything on nanoCLR, so it is tested first.
            if (double.IsNaN(value))
            {
                return PutWord(buffer, 'N', 'a', 'N');
            }

            bool negative = value < 0;
            if (double.IsInfinity(value))
            {
                buffer[BufferLength - 4] = '-';
                return PutWord(buffer, 'I', 'n', 'f') - (negative ? 1 : 0);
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

                end = Put(buffer, end, exponent, 0, 1);
                buffer[--end] = 'e';
                digits = 1;
            }

            size *= unit;
            long scaled = (long)size;
            if (size - scaled >= 0.5)
            {
                scaled++;
            }

            return Put(buffer, end, negative ? -scaled : scaled, decimals, digits);
        }

        private static void Check(int decimals, int digits)
        {
            if (decimals < 0 || decimals > 9)
            {
                throw Errors.Range(nameof(decimals), decimals, 0, 9);
            }

            if (digits < 1 || digits > 12)
            {
                throw Errors.Range(nameof(digits), digits, 1, 12);
            }
        }

        private static int PutWord(char[] buffer, char first, char second, char third)
        {
            buffer[BufferLength - 3] = first;
            buffer[BufferLength - 2] = second;
            buffer[BufferLength - 1] = third;
            return BufferLength - 3;
        }

        private static int Put(char[] buffer, int at, long value, int decimals, int digits)
        {
            // Negative, because long.MinValue has no positive twin.
            long rest = value < 0 ? value : -value;
            for (int place = -decimals; place < digits || rest != 0; place++)
            {
                if (place == 0 && decimals != 0)
                {
                    buffer[--at] = '.';
                }

                buffer[--at] = (char)('0' - (int)(rest % 10));
                rest /= 10;
            }

            if (value < 0)
            {
                buffer[--at] = '-';
            }

            return at;
        }
    }
}
