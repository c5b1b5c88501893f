namespace nanoDisplays
{
    // Turns a character into a ROM code, or into Custom plus a glyph that needs CGRAM. Glyphs are numbered in a byte:
    // 0 is none, 1 to 8 are the user's slots, and the letters of the table follow.
    internal sealed class CharacterMap : IGlyphSet
    {
        internal const int Custom = 0x100;
        internal const int FirstUserGlyph = 1;
        internal const int FirstLetter = 9;

        // Five columns, lowest bit on top, then the plain letter to show when no slot is free.
        internal const int LetterLength = 6;

        internal readonly byte[] Letters = LetterTable.Data;

        // Strings stay in flash and are searched natively. They are held in fields because loading a literal allocates.
        private readonly string _letterKeys = LetterTable.Characters;
        private readonly string _blocks = "▎▍▋▊█";
        private readonly string _romKeys;
        private readonly string _romCodes;
        private readonly LcdRom _rom;

        internal CharacterMap(LcdRom rom)
        {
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

        internal int ToCell(int c)
        {
            c = c == TextDecoder.Blank ? ' ' : c;
            if (c <= '~')
            {
                // 0 to 8 are the user's glyphs: a string cannot hold 0 on nanoCLR, so 8 stands for it.
                if (c < ' ')
                {
                    return c <= 8 ? Custom + FirstUserGlyph + (c & 7) : '?';
                }

                if ((c != '\\' && c != '~') || _rom == LcdRom.A02)
                {
                    return c;
                }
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
                return _rom == LcdRom.A00 ? _romCodes[index] : index < 32 ? 0x80 + index : _romCodes[index - 32];
            }

            // A02 is Latin-1 from 0xA1 up, but for these codes, where it differs or the sources disagree.
            if (_rom == LcdRom.A02 && key > 0xA0 && key <= 0xFF && key != 0xA8 && key != 0xAC && key != 0xAF && key != 0xB4 && key != 0xB8 && key != 0xD8)
            {
                return key;
            }

            index = _letterKeys.IndexOf(key);
            return index >= 0 ? Custom + FirstLetter + index : '?';
        }
    }
}
