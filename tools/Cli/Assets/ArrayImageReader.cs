using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

internal enum ArrayLayout
{
    /// <summary>Rows, highest bit leftmost.</summary>
    Adafruit,

    /// <summary>Rows, lowest bit leftmost: XBM, U8g2 and Iot.Device.</summary>
    Xbm,

    /// <summary>Bands of eight rows, a byte per column, lowest bit on top.</summary>
    Pages,
}

/// <summary>XBM files, pasted arrays and whole sketches. A set bit is lit.</summary>
internal sealed partial class ArrayImageReader
{
    private readonly CSource _source;
    private readonly ILookup<string, (CCall Call, int Argument)> _uses;
    private readonly ILookup<string, string> _tables;
    private readonly List<string> _warnings;

    internal ArrayImageReader(string text, List<string> warnings)
    {
        _source = new CSource(text);
        _warnings = warnings;
        _uses = _source.Calls("drawBitmap", "drawXB", "createChar").SelectMany(call => call.Variables.Select((_, argument) => (call, argument))).ToLookup(use => use.call.Variables[use.argument]);
        _tables = _source.Pointers().Distinct().ToLookup(pointer => pointer.Member, pointer => pointer.Table);

        // A lone list of numbers is taken whatever its type.
        Arrays = [.. _source.Values.Where(value => value.IsByteArray)];
        Arrays = Arrays.Count > 0 ? Arrays : [.. _source.Values.Where(value => value.HasNumbers)];

        // Marlin keeps a compressed copy beside each picture.
        bool isMarlin = MarlinWidths.Any();
        Arrays.RemoveAll(array => isMarlin && array.Name.EndsWith("_rle", StringComparison.Ordinal) && Arrays.Exists(other => other.Name + "_rle" == array.Name));
        if (Arrays.Count == 0)
        {
            throw new UserError("this is not a PNG, BMP, GIF, JPEG, WebP, ICO, SVG, PBM or XBM picture, and holds no array of bytes");
        }
    }

    internal List<CValue> Arrays { get; }

    /// <summary>The array to take if the user names none, or null.</summary>
    internal string? Usual => Arrays.Find(array => array.Name == "custom_start_bmp")?.Name;

    // The firmware Marlin gives a boot screen a width alone. One without is as wide as its display.
    private IEnumerable<int> MarlinWidths => _source.Numbers.Where(entry => entry.Key.EndsWith("BMPWIDTH", StringComparison.Ordinal) && entry.Value > 0)
        .OrderBy(entry => entry.Key != "CUSTOM_BOOTSCREEN_BMPWIDTH").Select(entry => entry.Value).Concat(Usual is null ? [] : [128]);

    /// <summary>The picture of an array, or one for each row of an array of pictures.</summary>
    internal List<Picture> Read(CValue array, (int Width, int Height)? size, ArrayLayout? layout, bool lcd)
    {
        (ArrayLayout? drawnAs, (int, int)? drawnSize) = Drawn(array);
        bool xbmName = array.Name.EndsWith("bits", StringComparison.OrdinalIgnoreCase);
        if (layout is null && (Uses(array).Any(use => use.Call.Name == "createChar") || (lcd && drawnAs is null && !xbmName)))
        {
            return [.. array.Rows.Select(row => LcdGlyph(CTokenizer.Bytes(row.Select(token => token.Text))))];
        }

        layout ??= drawnAs ?? Assume(array, xbmName);

        // The X10 form of XBM has 16-bit words, with rows padded to whole words.
        bool words = layout == ArrayLayout.Xbm && array.Words.Contains("short");
        byte[][] rows = [.. array.Rows.Select(row => row.Select(token => token.Text))
            .Select(row => words ? [.. row.Select(CTokenizer.Number).SelectMany(word => new[] { (byte)word, (byte)(word >> 8) })] : CTokenizer.Bytes(row))];
        int Padded(int width) => words ? (width + 15) / 16 * 16 : width;
        long Length((int Width, int Height) box) => layout == ArrayLayout.Pages ? box.Width * ((box.Height + 7L) / 8) : (Padded(box.Width) + 7L) / 8 * box.Height;
        (int, int)[] sizes = size is not null ? [size.Value] : [.. Sizes(array).Prepend(drawnSize).OfType<(int, int)>()];
        if (sizes.Length == 0)
        {
            throw new UserError($"no comment, define or draw call gives the size of {Title(array)}; give --size WxH");
        }

        // Inner braces hold either a picture each, or the rows of one.
        byte[] whole = [.. rows.SelectMany(row => row)];
        (int width, int height) = sizes.FirstOrDefault(box => Length(box) == whole.Length || rows.All(row => row.Length == Length(box)), sizes[0]);
        Shades.CheckSize(width, height);
        rows = Length((width, height)) == whole.Length ? [whole] : rows;
        if (rows.FirstOrDefault(row => row.Length != Length((width, height))) is byte[] wrong)
        {
            throw new UserError($"{width}x{height} takes {Length((width, height))} bytes in this layout, but {Title(array)} has {wrong.Length}; check --size and --layout");
        }

        if (lcd && layout == ArrayLayout.Adafruit && width == 5 && whole.Any(value => (value & 7) != 0))
        {
            _warnings.Add("bits beyond the fifth column were dropped; for the rows of an LCD glyph, leave out --size and --layout");
        }

        return [.. rows.Select(data => layout == ArrayLayout.Pages
            ? new Picture(width, height, (x, y) => ((data[(y / 8 * width) + x] >> (y % 8)) & 1) != 0)
            : Picture.FromRows(Padded(width), height, data, lowestBitFirst: layout == ArrayLayout.Xbm).Crop(0, 0, width, height))];
    }

    private static string Title(CValue array) => array.Name == "" ? "the array" : TextFile.Quote(array.Label);

    private static Picture LcdGlyph(byte[] rows) => rows.Length is 7 or 8 && rows.All(row => row < 32)
        ? new Picture(5, 8, (x, y) => y < rows.Length && ((rows[y] >> (4 - x)) & 1) != 0)
        : throw new UserError("an LCD glyph is 7 or 8 rows of five bits; for another kind of array, give --size WxH and --layout");

    private ArrayLayout Assume(CValue array, bool xbmName)
    {
        if (!xbmName && MarlinWidths.Any())
        {
            return ArrayLayout.Adafruit;
        }

        if (!xbmName && !ConverterComment().IsMatch(array.Comment))
        {
            throw new UserError($"no draw call gives the layout of {Title(array)}. For a pasted C array, give --size WxH and --layout adafruit, xbm or pages");
        }

        _warnings.Add(xbmName
            ? $"{Title(array)} was read as XBM, with the lowest bit leftmost; if it comes out mirrored, give --layout adafruit"
            : $"{Title(array)} was read as Adafruit rows, with the highest bit leftmost; if it comes out garbled, give --layout xbm or pages");
        return xbmName ? ArrayLayout.Xbm : ArrayLayout.Adafruit;
    }

    // The calls that are given the array, and then those that are given a table of pointers to it, as image2cpp writes one.
    // Where several arrays share a name, those before the next of them come first.
    private IEnumerable<(CCall Call, int Argument)> Uses(CValue array)
    {
        int next = Arrays.Find(other => other.Name == array.Name && other.Position > array.Position)?.Position ?? int.MaxValue;
        return _uses[array.Name].OrderBy(use => use.Call.Position < array.Position || use.Call.Position > next).Concat(_tables[array.Name].SelectMany(table => _uses[table]));
    }

    // Adafruit's calls have the array third. U8g2's and ThingPulse's have it fifth, and U8g2's drawBitmap counts its width in bytes.
    private (ArrayLayout?, (int, int)?) Drawn(CValue array)
    {
        foreach (((string name, List<Token>[] arguments, _), int argument) in Uses(array).Where(use => use.Call.Arguments.Length >= 5))
        {
            bool xbm = name.StartsWith("drawX", StringComparison.OrdinalIgnoreCase);
            int at = argument == 2 ? 3 : 2;
            return (xbm ? ArrayLayout.Xbm : ArrayLayout.Adafruit, Box(_source.Evaluate(arguments[at]) * (at == 2 && !xbm ? 8 : 1), _source.Evaluate(arguments[at + 1])));
        }

        return (null, null);
    }

    private static (int, int)? Box(int? width, int? height) => width is int across && height is int down ? (across, down) : null;

    // The likeliest first: the array's own defines, its comment, then any pair of defines.
    private IEnumerable<(int, int)?> Sizes(CValue array)
    {
        string stem = array.Name.EndsWith("bits", StringComparison.OrdinalIgnoreCase) ? array.Name[..^4] : array.Name + "_";
        yield return Box(_source.Evaluate(stem + "width") ?? _source.Evaluate(stem.ToUpperInvariant() + "WIDTH"), _source.Evaluate(stem + "height") ?? _source.Evaluate(stem.ToUpperInvariant() + "HEIGHT"));
        foreach (int width in MarlinWidths)
        {
            yield return (width, (int)Math.Max(1, array.Rows.Sum(row => row.Count) / ((width + 7L) / 8)));
        }

        KeyValuePair<string, int>[] Named(string side) => [.. _source.Numbers.Where(entry => entry.Key.EndsWith(side, StringComparison.OrdinalIgnoreCase)).Take(50)];
        (KeyValuePair<string, int> First, KeyValuePair<string, int> Second)[] pairs = [.. Named("width").Zip(Named("height"))];
        if (Arrays.Count == 1 && pairs.Length == 1)
        {
            yield return (pairs[0].First.Value, pairs[0].Second.Value);
        }

        foreach (Match size in SizeInComment().Matches(array.Comment).Reverse())
        {
            yield return Box(CTokenizer.TryNumber(size.Groups[1].Value), CTokenizer.TryNumber(size.Groups[2].Value));
        }

        foreach ((KeyValuePair<string, int> width, KeyValuePair<string, int> height) in pairs)
        {
            yield return (width.Value, height.Value);
        }
    }

    [GeneratedRegex(@"\b([1-9][0-9]{0,3}) ?[x×*] ?([1-9][0-9]{0,3})", RegexOptions.IgnoreCase)]
    private static partial Regex SizeInComment();

    // As image2cpp writes it.
    [GeneratedRegex(@"', [0-9]+x[0-9]+px")]
    private static partial Regex ConverterComment();
}
