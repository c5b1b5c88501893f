namespace nanoDisplays.Cli.Assets;

/// <summary>Reads a U8g2 font array: a header, then glyphs whose dots are run-length coded, first those below U+0100 and then the rest.</summary>
internal static class U8g2FontReader
{
    private const int HeaderLength = 23;

    internal static bool IsFont(CValue value) => value.IsArray && value.IsText && (value.Name.StartsWith("u8g2_", StringComparison.Ordinal) || value.Words.Contains("U8G2_FONT_SECTION"));

    internal static SourceFont Read(byte[] data, Func<int, int?> toUnicode)
    {
        // The string's own terminator ends the font.
        int Byte(int at) => at <= data.Length ? data.ElementAtOrDefault(at) : throw CutShort();
        int Word(int at) => (Byte(at) << 8) | Byte(at + 1);
        if (data.Length < HeaderLength || data[2..9].Any(width => width > 8))
        {
            throw new UserError("this is not a U8g2 font, or its header is damaged");
        }

        var glyphs = new Dictionary<int, Func<Glyph>>();
        int Add(int code, int start, int end)
        {
            if (end <= start || end > data.Length)
            {
                throw CutShort();
            }

            if (toUnicode(code) is int character)
            {
                glyphs.TryAdd(character, () => Decode(data, start, end));
            }

            return end;
        }

        for (int at = HeaderLength; Byte(at + 1) != 0;)
        {
            at = Add(Byte(at), at + 2, at + Byte(at + 1));
        }

        // A table of jumps comes first, and its first is to just after itself.
        int table = HeaderLength + Word(21);
        for (int at = table + Word(table); Word(21) != 0 && Word(at) != 0;)
        {
            at = Add(Word(at), at + 3, at + Byte(at + 2));
        }

        return new SourceFont((sbyte)data[15], -(sbyte)data[16], glyphs);
    }

    private static UserError CutShort() => new("the U8g2 font is cut short or damaged");

    private static Glyph Decode(byte[] data, int start, int end)
    {
        int position = start * 8;
        int Bit() => position < end * 8 ? (data[position / 8] >> (position++ % 8)) & 1 : throw CutShort();
        int Bits(int count) => Enumerable.Range(0, count).Sum(place => Bit() << place);
        int Signed(int count) => Bits(count) - ((1 << count) / 2);
        (int width, int height, int left, int bottom, int advance) = (Bits(data[4]), Bits(data[5]), Signed(data[6]), Signed(data[7]), Signed(data[8]));
        Glyph.CheckMetrics(width, height, left, bottom, advance);
        List<bool> dots = [];
        while (dots.Count < width * height)
        {
            // So many dark dots and so many lit ones, again for each 1 that follows.
            (int dark, int lit) = (Bits(data[2]), Bits(data[3]));
            do
            {
                dots.AddRange([.. Enumerable.Repeat(false, dark), .. Enumerable.Repeat(true, lit)]);
            }
            while (Bit() != 0);
        }

        return new Glyph(new Picture(width, height, (x, y) => dots[(y * width) + x]), left, bottom + height, advance);
    }
}
