namespace nanoDisplays
{
    // Reads the generated tables. They are strings, which stay in flash and are searched natively, and are held in
    // fields because loading a literal allocates.
    internal sealed class Fallbacks
    {
        // A character per letter of three blocks: Empty, plus its base's place in _bases, plus BaseCount times its mark's in _marks.
        private const int Empty = ' ';
        private readonly string _letters = FallbackTable.Letters;
        private readonly string _bases = FallbackTable.Bases;
        private readonly string _marks = FallbackTable.Marks;

        // Everything else, in the order of how many characters stand for it: one, two or three.
        private readonly string _symbols = FallbackTable.Symbols;
        private readonly string _plain = FallbackTable.Plain;

        // A simpler character for c. Several come as a negative number, a byte each from the lowest.
        internal int Of(int c)
        {
            // Full-width forms lie in the order of ASCII.
            if (c >= 0xFF01 && c <= 0xFF5E)
            {
                return c - 0xFEE0;
            }

            // The spaces of typesetting.
            if ((uint)(c - 0x2000) <= 10)
            {
                return TextDecoder.Blank;
            }

            int index = _symbols.IndexOf((char)c);
            if (index < 0)
            {
                int letter = c;
                for (int entry = EntryOf(c); entry != 0; entry = EntryOf(letter))
                {
                    letter = _bases[entry % FallbackTable.BaseCount];
                }

                return letter != c ? letter : TextDecoder.Replacement;
            }

            if (index < FallbackTable.Singles)
            {
                return _plain[index];
            }

            int third = index - FallbackTable.Singles - FallbackTable.Doubles;
            index += index - FallbackTable.Singles + (third > 0 ? third : 0);
            return -(_plain[index] | (_plain[index + 1] << 8) | (third < 0 ? 0 : _plain[index + 2] << 16));
        }

        // The letter with a combining mark added, or as it was if there is no such letter.
        internal int Compose(int letter, int mark)
        {
            int composed = Find(letter, mark);
            int entry = composed != 0 ? 0 : EntryOf(letter);

            // Marks may come in either order: ê with a dot below is ẹ with a circumflex.
            composed = entry != 0 ? Find(Find(_bases[entry % FallbackTable.BaseCount], mark), _marks[entry / FallbackTable.BaseCount]) : composed;
            return composed != 0 ? composed : letter;
        }

        private int Find(int letter, int mark)
        {
            letter = _bases.IndexOf((char)letter);
            mark = _marks.IndexOf((char)mark);
            int index = letter <= 0 || mark < 0 ? -1 : _letters.IndexOf((char)(Empty + letter + (mark * FallbackTable.BaseCount)));
            return index switch
            {
                < 0 => 0,
                < FallbackTable.Greek => index + 0xC0,
                < FallbackTable.Additional => index + (0x386 - FallbackTable.Greek),
                _ => index + (0x1E00 - FallbackTable.Additional),
            };
        }

        private int EntryOf(int c)
        {
            int index = c - 0xC0;
            int end = FallbackTable.Greek;
            if (c >= 0x1E00)
            {
                index = c - (0x1E00 - FallbackTable.Additional);
                end = FallbackTable.Additional + 0xFA;
            }
            else if (c >= 0x386)
            {
                index = c - (0x386 - FallbackTable.Greek);
                end = FallbackTable.Additional;
            }

            return (uint)index < end ? _letters[index] - Empty : 0;
        }
    }
}
