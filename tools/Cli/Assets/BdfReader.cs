using System.Globalization;

namespace nanoDisplays.Cli.Assets;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format.</summary>
internal sealed class BdfReader
{
    private readonly Dictionary<string, string> _header = [];
    private readonly Dictionary<string, string> _fields = [];
    private readonly List<(int Code, Func<Glyph> Glyph)> _glyphs = [];
    private List<byte[]>? _rows;
    private bool _inGlyph;

    // A file of glyphs that is meant to be added to other fonts has no header.
    internal static bool Recognizes(string text) =>
        TextFile.Lines(text).Select(line => line.Text).FirstOrDefault(line => !IsComment(line)) is string first
        && (first.StartsWith("STARTFONT", StringComparison.OrdinalIgnoreCase) || first.StartsWith("STARTCHAR", StringComparison.OrdinalIgnoreCase));

    internal static SourceFont Read(string text, string? encoding, List<string> warnings)
    {
        var reader = new BdfReader();
        foreach ((int number, string line) in TextFile.Lines(text).Where(line => !IsComment(line.Text)))
        {
            if (!UserError.In($"line {number}", () => reader.Take(line)))
            {
                return reader.Finish(encoding, warnings);
            }
        }

        // Many published fonts have no ENDFONT.
        if (reader._inGlyph || reader._glyphs.Count == 0)
        {
            throw new UserError($"the font is cut short {(reader._inGlyph ? "inside a glyph" : "before its first glyph")}");
        }

        if (int.TryParse(reader._header.GetValueOrDefault("CHARS"), out int promised) && promised > reader._glyphs.Count)
        {
            warnings.Add($"the font may be cut short: it has no ENDFONT, and {reader._glyphs.Count} of the {promised} glyphs that it announces");
        }

        return reader.Finish(encoding, warnings);
    }

    private static bool IsComment(string line) => line.StartsWith("COMMENT", StringComparison.OrdinalIgnoreCase) || line[0] == '#';

    private static int[] Numbers(string? value, int count, string name)
    {
        int[] numbers = [.. TextFile.Words(value ?? throw new UserError($"{name} is missing")).Take(count).Select(word =>
            int.TryParse(word, CultureInfo.InvariantCulture, out int number) ? number : throw new UserError($"{TextFile.Quote(word)} in {name} is not a number"))];
        return numbers.Length == count ? numbers : throw new UserError($"{name} needs {count} number(s)");
    }

    // Returns false at the end of the font.
    private bool Take(string line)
    {
        string first = TextFile.Words(line)[0];
        string keyword = first.ToUpperInvariant();
        if (keyword == "ENDCHAR")
        {
            EndGlyph();
        }
        else if (_rows is not null)
        {
            UserError.CheckRange(_rows.Count + 1, 1, Glyph.MostPixels, "the number of a glyph's rows");
            _rows.Add(line.Length <= 128 && line.All(char.IsAsciiHexDigit)
                ? Convert.FromHexString(line.Length % 2 == 0 ? line : line + "0")
                : throw new UserError($"{TextFile.Quote(line)} is not a row of a bitmap"));
        }
        else if (keyword is "STARTCHAR" or "ENDFONT" && _inGlyph)
        {
            throw new UserError("the previous glyph has no ENDCHAR");
        }
        else
        {
            _inGlyph |= keyword == "STARTCHAR";
            _rows = keyword == "BITMAP" && _inGlyph ? [] : null;
            (_inGlyph ? _fields : _header)[keyword] = line[first.Length..].Trim().Trim('"');
        }

        return keyword != "ENDFONT";
    }

    private void EndGlyph()
    {
        int code = Numbers(_fields.GetValueOrDefault("ENCODING"), 1, "ENCODING")[0];
        int[] box = Numbers(_fields.GetValueOrDefault("BBX"), 4, "BBX");
        (int width, int height) = (box[0], box[1]);
        string? advanceText = _fields.GetValueOrDefault("DWIDTH") ?? _header.GetValueOrDefault("DWIDTH") ?? _header.GetValueOrDefault("FONTBOUNDINGBOX");
        int advance = Numbers(advanceText, 1, "DWIDTH")[0];
        Glyph.CheckMetrics(width, height, box[2], box[3], advance);
        List<byte[]> rows = _rows ?? [];
        if (width > 0 && (rows.Count != height || rows.Exists(row => row.Length * 8 < width)))
        {
            throw new UserError($"the bitmap of glyph {code} does not fill its {width}x{height} box");
        }

        _glyphs.Add((code, () => new Glyph(new Picture(width, height, (x, y) => ((rows[y][x / 8] << (x % 8)) & 0x80) != 0), box[2], box[3] + height, advance)));
        _fields.Clear();
        _rows = null;
        _inGlyph = false;
    }

    private SourceFont Finish(string? encoding, List<string> warnings)
    {
        if (_header.TryGetValue("SIZE", out string? size) && TextFile.Words(size) is [_, _, _, not "1"])
        {
            throw new UserError("this font has shades of grey; only one-bit BDF is supported");
        }

        string[] xlfd = _header.GetValueOrDefault("FONT", "").Split('-');
        string? own = xlfd.Length == 15 ? $"{xlfd[13]}-{xlfd[14]}" : null;
        own = _header.TryGetValue("CHARSET_REGISTRY", out string? registry) && registry != "" ? $"{registry}-{_header.GetValueOrDefault("CHARSET_ENCODING")}" : own;
        Dictionary<int, Func<Glyph>> glyphs = FontEncodings.Map(_glyphs, encoding, own, warnings);
        int Metric(string name, Func<int[], int> fromBox) => UserError.CheckRange(
            _header.TryGetValue(name, out string? value) ? Numbers(value, 1, name)[0] : fromBox(Numbers(_header.GetValueOrDefault("FONTBOUNDINGBOX", "0 0 0 0"), 4, "FONTBOUNDINGBOX")),
            -Glyph.MostPixels,
            Glyph.MostPixels,
            name);
        return new SourceFont(Metric("FONT_ASCENT", box => box[1] + box[3]), Metric("FONT_DESCENT", box => -box[3]), glyphs, _header.GetValueOrDefault("COPYRIGHT", ""));
    }
}
