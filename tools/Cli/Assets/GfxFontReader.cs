namespace nanoDisplays.Cli.Assets;

/// <summary>Reads an Adafruit GFX font header: an array of packed bits, an array of glyphs, and the font's record.</summary>
internal static class GfxFontReader
{
    internal static bool Recognizes(string text) => text.Contains("GFXglyph", StringComparison.Ordinal);

    internal static bool IsFont(CValue value) => value.Words.Contains("GFXfont") && !value.IsArray;

    internal static SourceFont Read(CSource source, CValue font, List<string> warnings)
    {
        // The record names its two arrays, perhaps behind casts, and ends with three numbers.
        List<Token> record = font.Rows is [{ Count: >= 5 } fields] ? fields : throw new UserError("the GFX font is cut short: it should end with a GFXfont record of five fields");
        HashSet<string> words = [.. record.Select(token => token.Text)];
        CValue Array(Func<CValue, bool> wanted) => source.Values.Find(value => wanted(value) && words.Contains(value.Name)) ?? source.Values.Find(value => wanted(value))
            ?? throw new UserError("the GFX font is cut short: its array of bits or of glyphs is missing");
        byte[] bits = Array(value => value.IsArray && !value.Words.Contains("GFXglyph")).Bytes();
        List<List<Token>> table = Array(value => value.IsArray && value.Words.Contains("GFXglyph")).Rows;
        int Field(int fromEnd) => CTokenizer.Number(record[^fromEnd].Text);
        int first = UserError.CheckRange(Field(3), 0, 0xFFFF, "the first character");
        int last = UserError.CheckRange(Field(2), first, 0xFFFF, "the last character");
        int lineHeight = UserError.CheckRange(Field(1), 0, Glyph.MostPixels, "the line height");
        if (table.Count == last - first && last > first)
        {
            warnings.Add($"the font gives {last} as its last character, but its glyphs end at {--last}");
        }
        else if (table.Count <= last - first)
        {
            throw new UserError($"the font has {table.Count} glyphs, too few for the characters from {first} to {last}");
        }

        var glyphs = new Dictionary<int, Func<Glyph>>();
        (int ascent, int descent) = (0, 0);
        for (int code = first; code <= last; code++)
        {
            if (table[code - first].Select(token => CTokenizer.Number(token.Text)).ToArray() is not [int offset, int width, int height, int advance, int left, int top])
            {
                throw new UserError($"the glyph of character {code} needs six numbers");
            }

            Glyph.CheckMetrics(width, height, left, top, advance);
            if (width * height > 0 && (offset < 0 || (offset * 8L) + (width * height) > bits.Length * 8L))
            {
                throw new UserError($"the glyph of character {code} lies outside the bitmap array");
            }

            // Rows follow each other bit by bit, with no padding.
            glyphs[code] = () => new Glyph(
                new Picture(width, height, (x, y) => ((bits[offset + (((y * width) + x) / 8)] << (((y * width) + x) % 8)) & 0x80) != 0), left, -top, advance);
            (ascent, descent) = width * height == 0 ? (ascent, descent) : (Math.Max(ascent, -top), Math.Max(descent, top + height));
        }

        return new SourceFont(ascent, Math.Max(descent, lineHeight - ascent), glyphs);
    }
}
