using System;

namespace nanoDisplays
{
    // Turns text into the characters that a glyph set can show. All layout and drawing reads through it; a fast path may
    // take plain runs from Text or Chars first. It streams, since no buffer would hold every text.
    internal sealed class TextDecoder
    {
        internal const int Replacement = 0xFFFD;

        // A space at which no line breaks.
        internal const int Blank = 0xFFFE;

        // Nothing below this changes the character before it.
        internal const int FirstMark = 0x300;

        internal readonly Fallbacks Fallbacks = new Fallbacks();

        // Null shows everything.
        internal IGlyphSet Glyphs;

        // One of the two is null: a wrapper struct would be a heap object on nanoCLR.
        internal string Text;
        internal char[] Chars;
        internal int Index;
        internal int End;

        // The rest of a fallback of several characters, a byte each.
        internal int Queued;

        // The last code unit read and its index, since each is looked at twice.
        private int _unit;
        private int _unitIndex;

        internal long Position
        {
            get => ((long)Queued << 32) + Index;
            set
            {
                Queued = (int)(value >> 32);
                Index = (int)value;
            }
        }

        // How many of a cell's dot columns one of the blocks from U+2588 (full) to U+258F (left eighth) fills; 0 for other characters.
        internal static int BlockColumns(int c, int cellWidth) => c >> 3 != 0x2588 >> 3 ? 0 : (((0x2590 - c) * cellWidth) + 4) >> 3;

        internal void Start(string text) => Start(text, null, 0, text == null ? 0 : text.Length);

        internal void Start(char[] text, int start, int count)
        {
            if (start < 0 || count < 0 || count > (text ?? throw new ArgumentNullException(nameof(text))).Length - start)
            {
                throw new ArgumentOutOfRangeException(nameof(count), "The range is outside the text.");
            }

            Start(null, text, start, count);
        }

        // One of the two is null.
        internal void Start(string text, char[] chars, int start, int count)
        {
            Chars = text != null && count > 256 ? CopyLong(text) : chars;
            Text = Chars == null ? text : null;
            Index = start;
            End = start + count;
            Queued = 0;
            _unitIndex = -1;
        }

        // The next character, or -1 at the end: its own glyph, else a look-alike or the plain letter, else Replacement.
        internal int Read()
        {
            int c = Queued & 0xFF;
            if (c != 0)
            {
                Queued >>= 8;
                return c;
            }

            do
            {
                if (Index >= End)
                {
                    return -1;
                }

                // Peek is written out, which spares two calls for each character.
                c = _unitIndex == Index ? _unit : Peek(0);
                _unitIndex = ++Index;
                _unit = 0;
                if (Index < End)
                {
                    _unit = Text != null ? Text[Index] : Chars[Index];
                }

                if ((c >= FirstMark && MayJoin(c)) || (_unit >= FirstMark && MayJoin(_unit)))
                {
                    c = Join(c);
                }
            }
            while (c == 0xAD);

            while (c > '~' && c != Replacement && c != Blank && Glyphs != null && !Glyphs.Has(c))
            {
                bool script = c >> 5 == 0x2080 >> 5 || c >> 4 == 0x207 || IsLatinScript(c);
                int mark = c >= 0x2080 ? '_' : '^';
                c = Fallbacks.Of(c);

                // As plain digits, 10 and a raised 5 would read as 105.
                int before = script && Index > 1 ? Peek(-2) : 0;
                if ((uint)(before - '0') <= 9 || (IsLatinScript(before) && Glyphs.Has(before)))
                {
                    Queued = c & 0x7F;
                    return mark;
                }

                Queued |= c < 0 ? -c >> 8 : 0;
                c = c < 0 ? -c & 0xFF : c;
            }

            return c;
        }

        // A code unit ahead, or 0 past the end.
        internal int Peek(int ahead)
        {
            ahead += Index;
            if (ahead != _unitIndex)
            {
                _unitIndex = ahead;
                _unit = 0;
                if (ahead < End)
                {
                    _unit = Text != null ? Text[ahead] : Chars[ahead];
                }
            }

            return _unit;
        }

        // Each text[i] walks the whole UTF-8 string, so a long one is copied once: the one allocation that text may make.
        private static char[] CopyLong(string text) => text.ToCharArray();

        private static bool IsLatinScript(int c) => c == 0xB9 || c >> 1 == 0xB2 >> 1;

        private static bool MayJoin(int c) => c < 0x370 || c >> 8 == 0x20 || c >= 0xD800;

        // Combining accents, zero-width and direction marks, variation selectors, byte-order mark.
        private static bool IsInvisible(int c) => (c >= FirstMark && c <= 0x36F) || (c >= 0x200B && c <= 0x200F) || c >> 4 == 0xFE0 || c == 0xFEFF;

        // Takes in what belongs to c: its accents, or the rest of an emoji. What shows nothing becomes a soft hyphen.
        private int Join(int c)
        {
            if (IsInvisible(c))
            {
                return 0xAD;
            }

            // A flag is two of U+1F1E6 to U+1F1FF.
            bool halfFlag = c == 0xD83C && Peek(0) >> 5 == 0xDDE0 >> 5;
            bool emoji = c >> 11 == 0x1B;
            Index += emoji && Peek(0) >> 11 == 0x1B ? 1 : 0;
            for (bool joined = false, modified = false; c >= ' ';)
            {
                int next = Peek(0);
                bool pair = next >> 11 == 0x1B;
                if (joined && (pair || (next >= 0x2190 && next < 0x2C00)))
                {
                    emoji = true;
                    modified = false;
                }
                else if (next == 0x20E3 || next == 0xDB40 || (next == 0xD83C && (emoji || c >> 9 == 0x2600 >> 9) && !modified && Modifies(Peek(1), halfFlag)))
                {
                    // A keycap, a tag of a region's flag, a skin tone, or a flag's second half.
                    emoji = modified = true;
                }
                else if (IsInvisible(next))
                {
                    c = next <= 0x36F ? Fallbacks.Compose(c, next) : c;
                }
                else
                {
                    break;
                }

                joined = next == 0x200D && (emoji || c >> 9 == 0x2600 >> 9);
                Index += pair && Index + 1 < End ? 2 : 1;
            }

            return emoji ? Replacement : c;
        }

        // On nanoCLR a pair's second half reads as its first, so there any emoji of this block counts as part of the one before.
        private static bool Modifies(int second, bool halfFlag) => second == 0xD83C || (halfFlag ? second >> 5 == 0xDDE0 >> 5 : second >= 0xDFFB);
    }
}
