namespace nanoDisplays.Cli.Assets;

/// <summary>Reads a ThingPulse font array: width, height, first character and count; four bytes for each glyph; then their columns.</summary>
internal static class ThingPulseFontReader
{
    private const int NoDots = 0xFFFF;

    // Nothing names the format, but its first glyph is blank or at offset 0.
    internal static bool IsFont(CValue value) => value.IsByteArray
        && value.Rows[0].Take(6).Select(token => CTokenizer.TryNumber(token.Text)).ToArray() is [> 0, > 0, >= 0, > 0, int high, int low] && high == low && high is 0 or 0xFF;

    internal static SourceFont Read(byte[] data, Func<int, int?> toUnicode)
    {
        (int height, int first, int count) = (data[1], data[2], data[3]);
        int dots = 4 + (4 * count);
        int pages = (height + 7) / 8;
        var pictures = new Dictionary<int, Picture>();
        for (int i = 0; i < count; i++)
        {
            byte[] entry = dots <= data.Length ? data[(4 + (4 * i))..(8 + (4 * i))] : throw new UserError("the ThingPulse font is cut short in its table");
            int offset = (entry[0] << 8) | entry[1];
            int length = offset == NoDots ? 0 : entry[2];
            if (length > 0 && dots + offset + length > data.Length)
            {
                throw new UserError($"the ThingPulse font is cut short in the glyph of character {first + i}");
            }

            // Blank bytes at a glyph's end are left out.
            if (toUnicode(first + i) is int character && entry[3] > 0)
            {
                pictures[character] = new Picture(entry[3], height, (x, y) => (x * pages) + (y / 8) < length && ((data[dots + offset + (x * pages) + (y / 8)] >> (y % 8)) & 1) != 0);
            }
        }

        return SourceFont.OfCells(pictures, height, spacing: 0);
    }
}
