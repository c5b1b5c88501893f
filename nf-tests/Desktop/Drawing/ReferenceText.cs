namespace nanoDisplays.Tests;

/// <summary>Lays text out a pixel at a time, from font data read as docs/formats.md describes it.</summary>
internal static class ReferenceText
{
    /// <summary>Whether each pixel is lit, dark, or (null) outside the text.</summary>
    internal static Func<long, long, bool?> Of(Font font, int scale, long left, long top, string text, TextAlignment alignment)
    {
        byte[] data = (byte[])typeof(Font).GetField("Data", System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance).GetValue(font);
        int[][] lines = [.. text.Split('\n').Select(line => line.SelectMany(c => Columns(data, c == 'é' && !font.Contains(c) ? 'e' : c)).ToArray())];
        return (x, y) =>
        {
            if (y < top || (y - top) / scale / data[1] >= lines.Length)
            {
                return null;
            }

            int[] line = lines[(y - top) / scale / data[1]];
            long along = x - left + (line.Length * scale * (int)alignment / 2);
            return along < 0 || along / scale >= line.Length ? null : ((line[along / scale] >> (int)((y - top) / scale % data[1])) & 1) != 0;
        };
    }

    private static IEnumerable<int> Columns(byte[] data, char character)
    {
        int Word(int at) => BitConverter.ToUInt16(data, at);
        (int pages, int ranges, int glyphs) = ((data[1] + 7) / 8, Word(5), Word(7));
        int glyph = Enumerable.Range(0, ranges).Select(i => 9 + (i * 6)).Where(at => character >= Word(at) && character <= Word(at + 2))
            .Select(at => Word(at + 4) + character - Word(at)).DefaultIfEmpty(glyphs - 1).First();
        int table = 9 + (ranges * 6);
        int Column(int index) => data[4] == 0 ? index * data[3] : Word(table + (index * 2));
        int start = table + (data[4] == 0 ? 0 : (glyphs + 1) * 2) + (Column(glyph) * pages);
        int width = Column(glyph + 1) - Column(glyph);
        return Enumerable.Range(0, width).Select(x => Enumerable.Range(0, pages).Sum(page => data[start + (page * width) + x] << (8 * page)));
    }
}
