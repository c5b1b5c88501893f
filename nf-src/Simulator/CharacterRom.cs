namespace nanoDisplays.Simulator
{
    // What the ROM codes show. The shapes are this project's font: close to a real ROM's, but not dot for dot.
    internal sealed class CharacterRom
    {
        internal const char Unknown = '▒';

        private const string A00FromE0 = "αäβεµσρg√▒jˣ¢Ⱡñöpqθ∞ΩüΣπ▒y千万円÷ █";
        private const string A02From10 = "▶◀“”▒▒●↲↑↓→←≤≥▲▼";
        private const string A02From7F = "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ▒θΩδ∞♥ε∩‖¡¢£¤¥¦§ƒ©ª«ЮЯ®´°±²³▒µ¶·ω";

        private readonly byte[] _shapes = GlyphShapes.Data;

        internal static char Decode(int code, bool european) => code switch
        {
            < 0x20 when european => A02From10[code - 0x10],
            >= 0x7F and <= 0xB8 when european => A02From7F[code - 0x7F],
            _ when european => (char)code,
            < 0x20 or (>= 0x80 and <= 0xA0) => ' ',
            0x5C => '¥',
            0x7E => '→',
            0x7F => '←',
            < 0x7E => (char)code,
            < 0xDF => (char)(code + 0xFEC0),
            0xDF => '°',
            _ => A00FromE0[code - 0xE0],
        };

        // One row of a character, bit 4 leftmost.
        internal int Row(char character, int row)
        {
            int index = GlyphShapes.Characters.IndexOf(character);

            if (row >= 8)
            {
                return 0;
            }

            return index < 0 ? 0x15 >> (row & 1) : _shapes[(index * 8) + row];
        }

        // Reads a custom glyph as a viewer would.
        internal char Recognize(byte[] rows, int offset)
        {
            byte[] shapes = _shapes;
            for (int at = 0; at < shapes.Length; at += 8)
            {
                int row = 0;
                while (row < 8 && shapes[at + row] == (rows[offset + row] & 0x1F))
                {
                    row++;
                }

                if (row == 8)
                {
                    return GlyphShapes.Characters[at / 8];
                }
            }

            return Unknown;
        }
    }
}
