namespace nanoDisplays.Cli.Assets;

/// <summary>Reads an Adafruit GFX font header: an array of packed bits, an array of glyphs, and the font's record.</summary>
internal static class GfxFontReader
{
    internal static bool Recognizes(string text) => text.Contains("GFXglyph", StringComparison.Ordinal);

    internal static SourceFont Read(string text)
    {
        string[] blocks = [.. CSource.Blocks(CSource.WithoutDirectives(CSource.WithoutComments(text))).Select(block => block.Groups[1].Value)];
        string[] record = blocks.Length < 3 ? [] : blocks[^1].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (record.Length != 5)
        {
            throw new UserError("the GFX font is cut short: it should end with a GFXfont record of five fields");
        }

        byte[] bits = CSource.Bytes(blocks[0]);
        int first = UserError.CheckRange(CSource.Number(record[2]), 0, 0xFFFF, "the first character");
        int last = UserError.CheckRange(CSource.Number(record[3]), first, 0xFFFF, "the last character");
        int lineHeight = UserError.CheckRange(CSource.Number(record[4]), 0, Glyph.MostPixels, "the line height");
        if (blocks.Length - 2 <= last - first || blocks[1..^1].Any(block => block.Count(',') is not (5 or 6) || block.Contains('(')))
        {
            throw new UserError($"the header should hold one font, with a glyph of six numbers for each character from {first} to {last}");
        }

        var glyphs = new Dictionary<int, Func<Glyph>>();
        (int ascent, int descent) = (0, 0);
        for (int code = first; code <= last; code++)
        {
            if (CSource.Numbers(blocks[1 + code - first]).ToArray() is not [int offset, int width, int height, int advance, int left, int top])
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
