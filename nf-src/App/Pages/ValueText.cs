using System;

namespace nanoDisplays.Widgets
{
    // A setting's value in characters, and the room that a page keeps for it so that its digits stay in place.
    internal sealed class ValueText
    {
        private const int Capacity = 40;

        internal readonly Setting Setting;
        internal readonly char[] Chars = new char[Capacity];

        internal int Length;

        // Whether it is digits and signs, as a number, a time or a date is. Any other is a text.
        internal bool IsDigits;

        // The widest that the digits have been or are expected to be, as in -88.8. It only grows.
        internal readonly char[] Widest = new char[Capacity];
        internal int WidestLength;

        // Where it first differs from what it was, if it is digits of the same length; otherwise -1.
        internal int FirstChange;

        // The setting has changed since it was read.
        internal bool IsStale;

        private readonly char[] _before = new char[Capacity];

        internal ValueText(Setting setting, char point)
        {
            Setting = setting;
            Expect(point);
            Read(point);
        }

        // False while a reading shows dashes or marks.
        internal bool HasNumber => IsDigits && IsDigit(Chars[Length - 1]);

        internal static bool IsDigit(char c) => c >= '0' && c <= '9';

        // Takes the setting's value, and says whether the page must be laid out anew for it.
        internal bool Read(char point)
        {
            IsStale = false;
            char[] chars = Chars;
            int lengthBefore = Length;
            bool wasDigits = IsDigits;
            Array.Copy(chars, _before, lengthBefore);
            int length = Length = Setting.Format(chars, point);
            IsDigits = Setting.TextValue == null && HasOnlyDigits(point);
            FirstChange = IsDigits && length == lengthBefore ? FindChange() : -1;
            if (IsDigits && length > WidestLength)
            {
                Array.Copy(chars, Widest, length);
                WidestLength = length;
                return true;
            }

            return IsDigits != wasDigits;
        }

        private static int CountDigits(long value)
        {
            int count = 1;
            while ((value /= 10) != 0)
            {
                count++;
            }

            return count;
        }

        // A number has its limits. A reading is expected to be like a temperature, or without decimals like a percentage.
        private void Expect(char point)
        {
            int decimals = Setting.Decimals;
            int digits = decimals == 1 ? 3 : 1 + decimals;
            bool hasSign = decimals > 0;
            if (Setting.IsEditable)
            {
                digits = CountDigits(Setting.Max > -(long)Setting.Min ? Setting.Max : Setting.Min);
                hasSign = Setting.Min < 0;
            }
            else if (decimals == 0)
            {
                digits = 3;
            }

            if (hasSign)
            {
                Widest[WidestLength++] = '-';
            }

            for (int place = digits > decimals ? digits : decimals + 1; place > 0; place--)
            {
                if (place == decimals)
                {
                    Widest[WidestLength++] = point;
                }

                Widest[WidestLength++] = '8';
            }
        }

        private bool HasOnlyDigits(char point)
        {
            for (int i = 0; i < Length; i++)
            {
                char c = Chars[i];
                if (c != point && c is not ((>= '0' and <= ':') or '-' or '.' or '#'))
                {
                    return false;
                }
            }

            return Length > 0;
        }

        // A sign is narrower than a digit, so where one takes the other's place, all move.
        private int FindChange()
        {
            int first = Length;
            for (int i = Length - 1; i >= 0; i--)
            {
                if (Chars[i] != _before[i])
                {
                    if (!IsDigit(Chars[i]) || !IsDigit(_before[i]))
                    {
                        return -1;
                    }

                    first = i;
                }
            }

            return first;
        }
    }
}
