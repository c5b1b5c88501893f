using System;

namespace nanoDisplays
{
    // Text travels as a (string, char[]) pair of which one is null: a wrapper struct would be a heap object on nanoCLR.
    internal static class TextScan
    {
        internal const int ZeroWidthJoiner = 0x200D;

        private const int LongestIndexedString = 256;

        // Each text[i] walks the whole UTF-8 string, so a long one is copied to an array once: the one allocation that
        // drawing and writing may make. A short one gives null.
        internal static char[] CopyIfLong(string text, int length) => length > LongestIndexedString ? text.ToCharArray() : null;

        internal static void CheckRange(char[] text, int start, int count)
        {
            if (text == null)
            {
                throw new ArgumentNullException(nameof(text));
            }

            if (start < 0 || count < 0 || count > text.Length - start)
            {
                throw new ArgumentOutOfRangeException(nameof(count), "start and count must lie within the text.");
            }
        }

        // How many of a cell's dot columns one of the blocks from U+2588 (full) to U+258F (left eighth) fills; 0 for other characters.
        internal static int BlockColumns(int c, int cellWidth) => c >> 3 != 0x2588 >> 3 ? 0 : (((0x2590 - c) * cellWidth) + 4) >> 3;

        // The commoner character that looks the same: ASCII for typographic quotes, dashes and spaces. Otherwise c itself.
        internal static int Twin(int c) => c switch
        {
            0xA0 or (>= 0x2000 and <= 0x200A) or 0x202F or 0x3000 => ' ',
            (>= 0x2010 and <= 0x2015) or 0x2212 => '-',
            (>= 0x2018 and <= 0x201B) or 0x2032 => '\'',
            (>= 0x201C and <= 0x201F) or 0x2033 => '"',
            0x2039 => '<',
            0x203A => '>',
            0x2044 => '/',
            0x3BC => 0xB5,
            0x2126 => 0x3A9,
            0x2211 => 0x3A3,
            _ => c,
        };

        // Soft hyphen, combining accents, zero-width and direction marks, variation selectors, byte-order mark.
        internal static bool IsInvisible(int c) =>
            c == 0xAD || (c >= 0x300 && (c <= 0x36F || (c >= 0x200B && c <= 0x200F) || c >> 4 == 0xFE0 || c == 0xFEFF));

        // How many of the code units after c, which is at index, belong to it: a pair's second half, or a joined emoji.
        internal static int Trailing(int c, string text, char[] chars, int index, int end)
        {
            bool surrogate = c >> 11 == 0x1B;
            if (++index >= end || !(surrogate || c == ZeroWidthJoiner))
            {
                return 0;
            }

            // On nanoCLR both halves of a pair read as the high surrogate, so they are not told apart.
            int next = text != null ? text[index] : chars[index];
            if (next >> 11 == 0x1B)
            {
                return surrogate || index + 1 == end ? 1 : 2;
            }

            return !surrogate && next >= 0x2600 && next < 0x2C00 ? 1 : 0;
        }
    }
}
