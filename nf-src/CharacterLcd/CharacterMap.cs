namespace nanoDisplays
{
    // Turns a character into a ROM code, or into Custom plus its place in the table of letters that need a glyph slot.
    internal sealed class CharacterMap : IGlyphSet
    {
        internal const int Custom = 0x100;

        private const int FirstForeign = 0x386;

        // The table starts with these, and goes on in the order of _letterKeys.
        private const int FirstLatin = 0xA1;
        private const int LatinCount = 0x180 - FirstLatin;

        // A letter's 40 dots are a number of six digits, each a character from 1 to 127: an array would be copied to RAM.
        private const int DigitsPerLetter = 6;
        private const int Radix = 127;

        // Strings stay in flash and are searched natively. They are held in fields because loading a literal allocates.
        private readonly string _letterKeys = LetterTable.Keys;
        private readonly string _plain = LetterTable.Plain;
        private readonly string _blocks = "▎▍▋▊█";
        private readonly string _romKeys;
        private readonly string _romCodes;
        private readonly string _latin = LetterTable.Transliteration;
        private readonly Fallbacks _fallbacks;
        private readonly LcdRom _rom;

        // Recent answers, as character << 10 | cell: a search takes as long as ten characters of plain text.
        private readonly int[] _recent = new int[11];

        internal CharacterMap(LcdRom rom, Fallbacks fallbacks)
        {
            _fallbacks = fallbacks;
            _rom = rom;
            if (rom == LcdRom.A00)
            {
                _romKeys = "¥→←°αäβεµσρ√ˣ¢ñöθ∞ΩüΣπ千万円÷█";
                _romCodes = "\u005C\u007E\u007F\u00DF\u00E0\u00E1\u00E2\u00E3\u00E4\u00E5\u00E6\u00E8\u00EB\u00EC\u00EE\u00EF\u00F2\u00F3\u00F4\u00F5\u00F6\u00F7\u00FA\u00FB\u00FC\u00FD\u00FF";
            }
            else if (rom == LcdRom.A02)
            {
                // The first 32 characters are codes 0x80 to 0x9F in order; the ? holds the place of the bell.
                _romKeys = "БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ?θΩδ∞♥ε∩▶◀●↲↑↓→←≤≥▲▼⌂‖ƒЮЯωГАВЕКМНОРСТХ";
                _romCodes = "\u0010\u0011\u0016\u0017\u0018\u0019\u001A\u001B\u001C\u001D\u001E\u001F\u007F\u00A0\u00A8\u00AC\u00AD\u00B8\u0092ABEKMHOPCTX";
            }
        }

        public bool Has(int c) => ToCell(c) != '?';

        // Greek and Cyrillic, whose words are transliterated whole if a letter has no slot.
        internal static bool IsForeign(int c) => c >= FirstForeign && c <= 0x491;

        internal int ToCell(int c)
        {
            int recent = _recent[c % 11];
            if (recent >> 10 != c)
            {
                _recent[c % 11] = recent = (c << 10) | Search(c);
            }

            return recent & 0x3FF;
        }

        // What shows for a letter that has no slot.
        internal int Plain(int c) => IsForeign(c) ? _latin[c - FirstForeign] : _plain[ToCell(c) - Custom];

        // Eight rows of five bits, from the lowest. It allocates a few bytes, since indexing the string would walk all of it six times.
        internal long LoadDots(int c)
        {
            long dots = 0;
            foreach (char digit in LetterTable.Dots.ToCharArray((ToCell(c) - Custom) * DigitsPerLetter, DigitsPerLetter))
            {
                dots = (dots * Radix) + (digit - 1);
            }

            return dots;
        }

        private int Search(int c)
        {
            if (c <= '~' && ((c != '\\' && c != '~') || _rom == LcdRom.A02))
            {
                return c < ' ' ? '?' : c;
            }

            if (c == TextDecoder.Blank)
            {
                return ' ';
            }

            if (c >= 0xFF61 && c <= 0xFF9F)
            {
                return _rom == LcdRom.A00 ? c - 0xFEC0 : '?';
            }

            int block = TextDecoder.BlockColumns(c, 5);
            char key = block > 0 ? _blocks[block - 1] : (char)c;
            int index = _romKeys == null ? -1 : _romKeys.IndexOf(key);
            if (index >= 0)
            {
                int inOrder = _rom == LcdRom.A00 ? 0 : 32;
                return index < inOrder ? 0x80 + index : _romCodes[index - inOrder];
            }

            // A02 is Latin-1 from 0xA1 up, but for these codes, where it differs or the sources disagree.
            if (_rom == LcdRom.A02 && key > 0xA0 && key <= 0xFF && key != 0xA8 && key != 0xAC && key != 0xAF && key != 0xB4 && key != 0xB8 && key != 0xD8)
            {
                return key;
            }

            if (key >= FirstLatin && key < FirstLatin + LatinCount)
            {
                return Custom + key - FirstLatin;
            }

            index = _letterKeys.IndexOf(key);
            if (index >= 0)
            {
                return Custom + LatinCount + index;
            }

            // A look-alike is found here rather than by the decoder, so that its cell remembers the true letter.
            return IsForeign(c) ? Search(_fallbacks.Of(c)) : '?';
        }
    }
}
