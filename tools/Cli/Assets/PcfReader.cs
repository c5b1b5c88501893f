using System.Text;

namespace nanoDisplays.Cli.Assets;

/// <summary>Reads X11's Portable Compiled Format: a directory of tables, each of which begins with its own format word.</summary>
internal static class PcfReader
{
    private const int Properties = 1;
    private const int Accelerators = 2;
    private const int Metrics = 4;
    private const int Bitmaps = 8;
    private const int Encodings = 32;
    private const int NoGlyph = 0xFFFF;

    internal static bool Recognizes(byte[] bytes) => bytes.AsSpan().StartsWith("\u0001fcp"u8);

    internal static SourceFont Read(byte[] bytes, string? encoding, List<string> warnings)
    {
        Dictionary<string, string> names = ReadProperties(new Table(bytes, Properties));
        (Table metrics, Table bitmaps, Table codes, Table sizes) = (new(bytes, Metrics), new(bytes, Bitmaps), new(bytes, Encodings), new(bytes, Accelerators));
        int dots = 24 + (4 * bitmaps.Count(4, 4));
        _ = bitmaps.Unsigned(dots + bitmaps.Signed(dots - 16 + (4 * (bitmaps.Format & 3)), 4) - 1, 1);

        // A code is a row and a column, of a byte each.
        (int firstColumn, int lastColumn, int firstRow, int lastRow) = (codes.Unsigned(4, 2) & 0xFF, codes.Unsigned(6, 2) & 0xFF, codes.Unsigned(8, 2) & 0xFF, codes.Unsigned(10, 2) & 0xFF);
        int columns = Math.Max(0, lastColumn - firstColumn + 1);
        (int Code, Func<Glyph> Glyph)[] glyphs = [.. Enumerable.Range(0, columns * Math.Max(0, lastRow - firstRow + 1))
            .Select(i => (Code: ((firstRow + (i / columns)) << 8) + firstColumn + (i % columns), Index: codes.Unsigned(14 + (2 * i), 2)))
            .Where(entry => entry.Index != NoGlyph)
            .Select(entry => (entry.Code, (Func<Glyph>)(() => ReadGlyph(metrics, bitmaps, dots, entry.Index))))];
        string? own = names.TryGetValue("CHARSET_REGISTRY", out string? registry) ? $"{registry}-{names.GetValueOrDefault("CHARSET_ENCODING")}" : null;
        int Metric(int at) => UserError.CheckRange(sizes.Signed(at, 4), -Glyph.MostPixels, Glyph.MostPixels, "the font's ascent or descent");
        return new SourceFont(Metric(12), Metric(16), FontEncodings.Map(glyphs, encoding, own, warnings), names.GetValueOrDefault("COPYRIGHT", ""));
    }

    private static UserError Damaged() => new("the PCF font is cut short or damaged");

    private static Dictionary<string, string> ReadProperties(Table table)
    {
        int count = Math.Min(table.Count(4, 9), 1000);
        int strings = 8 + (((9 * count) + 3) & ~3) + 4;
        string Text(int at) => Encoding.Latin1.GetString([.. Enumerable.Range(0, 500).Select(i => (byte)table.Unsigned((long)strings + table.Signed(at, 4) + i, 1)).TakeWhile(value => value != 0)]);
        return Enumerable.Range(0, count).Select(i => 8 + (9 * i)).Where(at => table.Unsigned(at + 4, 1) != 0).Select(at => (Text(at), Text(at + 5))).DistinctBy(entry => entry.Item1).ToDictionary();
    }

    private static Glyph ReadGlyph(Table metrics, Table bitmaps, int dots, int index)
    {
        // Compressed metrics are a byte each, plus 128.
        int Metric(int field) => (metrics.Format & 0x100) != 0 ? metrics.Unsigned(6 + (5 * index) + field, 1) - 0x80 : metrics.Signed(8 + (12 * index) + (2 * field), 2);
        (int left, int width, int advance, int top, int height) = (Metric(0), Metric(1) - Metric(0), Metric(2), Metric(3), Metric(3) + Metric(4));
        Glyph.CheckMetrics(width, height, left, top, advance);
        (int padding, int unit, bool highByteFirst, bool highBitFirst) = (1 << (bitmaps.Format & 3), 1 << ((bitmaps.Format >> 4) & 3), (bitmaps.Format & 4) != 0, (bitmaps.Format & 8) != 0);
        int stride = (width + (8 * padding) - 1) / (8 * padding) * padding;
        long start = bitmaps.Signed(8 + (4 * index), 4);
        int swap = highByteFirst == highBitFirst ? 0 : unit - 1;
        return new Glyph(new Picture(width, height, (x, y) => ((bitmaps.Unsigned(dots + ((start + (y * stride) + (x / 8)) ^ swap), 1) >> (highBitFirst ? 7 - (x % 8) : x % 8)) & 1) != 0), left, top, advance);
    }

    private sealed class Table
    {
        private readonly byte[] _bytes;
        private readonly long _start;

        internal Table(byte[] bytes, int type)
        {
            _bytes = bytes;
            int entry = Enumerable.Range(0, Math.Clamp(Signed(4, 4), 0, 32)).Select(i => 8 + (16 * i)).FirstOrDefault(at => Signed(at, 4) == type);
            _start = entry > 0 ? Signed(entry + 12, 4) : throw Damaged();
            Format = Signed(0, 4);
        }

        internal int Format { get; }

        internal int Unsigned(long at, int size)
        {
            int value = 0;
            for (int i = 0; i < size; i++)
            {
                long place = _start + at + ((Format & 4) != 0 ? i : size - 1 - i);
                value = (value << 8) | (place >= 0 && place < _bytes.Length ? _bytes[place] : throw Damaged());
            }

            return value;
        }

        internal int Signed(long at, int size) => Unsigned(at, size) << (32 - (8 * size)) >> (32 - (8 * size));

        // A number of entries that the file has room for.
        internal int Count(int at, int entryLength) => Signed(at, 4) is >= 0 and int count && count <= _bytes.Length / entryLength ? count : throw Damaged();
    }
}
