using System.Buffers.Binary;
using System.Text;
using SkiaSharp;

namespace nanoDisplays.Cli.Assets;

/// <summary>Rasterises TrueType and OpenType fonts, hinted and without anti-aliasing.</summary>
internal sealed class OutlineFontReader : IDisposable
{
    private readonly SKTypeface _typeface;
    private readonly SKFont _font;

    internal OutlineFontReader(byte[] bytes, int pixelSize)
    {
        CheckTables(bytes);
        using SKData data = SKData.CreateCopy(bytes);
        _typeface = SKTypeface.FromData(data) ?? throw new UserError("the outline font is damaged");
        _font = new SKFont(_typeface, pixelSize) { Edging = SKFontEdging.Alias, Hinting = SKFontHinting.Full, Subpixel = false, EmbeddedBitmaps = true };
    }

    internal static bool Recognizes(byte[] bytes) => bytes.Length >= 4 && Encoding.Latin1.GetString(bytes, 0, 4) is "\0\u0001\0\0" or "OTTO" or "true" or "ttcf";

    /// <summary>The pixel sizes of a font that has only bitmaps, as an OTB has; none for any other.</summary>
    internal static int[] BitmapSizes(byte[] bytes)
    {
        CheckTables(bytes);
        using SKData data = SKData.CreateCopy(bytes);
        using SKTypeface? typeface = SKTypeface.FromData(data);
        byte[] Table(ReadOnlySpan<byte> tag) => typeface is not null && typeface.TryGetTableData(BinaryPrimitives.ReadUInt32BigEndian(tag), out byte[] table) ? table : [];

        // Each strike has a record of 48 bytes, with its size at 45.
        byte[] strikes = Table("glyf"u8).Length > 64 || Table("CFF "u8).Length > 0 ? [] : Table("EBLC"u8);
        return strikes.Length < 8 ? [] : [.. Enumerable.Range(0, Math.Min(strikes[7], (strikes.Length - 8) / 48)).Select(i => (int)strikes[8 + (48 * i) + 45]).Order()];
    }

    internal SourceFont Read()
    {
        int[] characters = [.. Enumerable.Range(0x20, 0x10000 - 0x20).Where(Rune.IsValid)];
        ushort[] ids = _font.GetGlyphs(characters);
        return new SourceFont(
            (int)Math.Round(-_font.Metrics.Ascent),
            (int)Math.Round(_font.Metrics.Descent),
            characters.Zip(ids).Where(pair => pair.Second != 0).ToDictionary(pair => pair.First, pair => (Func<Glyph>)(() => Draw(pair.First))),
            $"{_typeface.FamilyName}: the font's own licence applies to this data.");
    }

    public void Dispose()
    {
        _font.Dispose();
        _typeface.Dispose();
    }

    // Skia would take a font that is cut short, and draw its missing glyphs blank.
    private static void CheckTables(byte[] bytes)
    {
        long Read32(long at) => at + 4 <= bytes.Length ? BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan((int)at)) : throw new UserError("the outline font is cut short");
        long directory = bytes[1] == 't' ? Read32(12) : 0;
        for (long table = 0, count = Read32(directory + 4) >> 16; table < count; table++)
        {
            long entry = directory + 12 + (table * 16);
            if (Read32(entry + 8) + Read32(entry + 12) > bytes.Length)
            {
                throw new UserError("the outline font is cut short");
            }
        }
    }

    private Glyph Draw(int character)
    {
        string text = char.ConvertFromUtf32(character);
        int advance = (int)Math.Round(_font.MeasureText(text, out SKRect bounds));
        SKRectI box = SKRectI.Ceiling(bounds, outwards: true);
        Glyph.CheckMetrics(box.Width, box.Height, box.Left, box.Top, advance);
        box.Inflate(2, 2);
        using var bitmap = new SKBitmap(new SKImageInfo(box.Width, box.Height, SKColorType.Alpha8));
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint();
        canvas.Clear();
        canvas.DrawText(text, -box.Left, -box.Top, SKTextAlign.Left, _font, paint);
        byte[] alpha = bitmap.Bytes;
        return new Glyph(new Picture(box.Width, box.Height, (x, y) => alpha[(y * box.Width) + x] >= 128), box.Left, -box.Top, advance);
    }
}
