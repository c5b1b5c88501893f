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

/// <summary>XBM files and pasted C arrays. A set bit is lit.</summary>
internal static partial class ArrayImageReader
{
    internal static Picture Read(string text, (int Width, int Height)? size, ArrayLayout? layout)
    {
        string code = CSource.WithoutComments(text);
        Match[] defines = Define().Matches(code).ToArray();
        int? Defined(string name) => defines.FirstOrDefault(define => define.Groups[1].Value.Equals(name, StringComparison.OrdinalIgnoreCase)) is Match found
            ? CSource.Number(found.Groups[2].Value)
            : null;

        // Arduino sketches also define a width and a height, so only XBM's own array name settles the layout.
        layout ??= XbmArray().IsMatch(code) ? ArrayLayout.Xbm : null;
        size ??= Defined("width") is int definedWidth && Defined("height") is int definedHeight ? (definedWidth, definedHeight) : null;
        if (size is not var (width, height) || layout is null)
        {
            throw new UserError("this is not a PNG, BMP, GIF, JPEG, PBM or XBM picture. For a pasted C array, give --size WxH and --layout adafruit, xbm or pages");
        }

        Shades.CheckSize(width, height);
        code = CSource.WithoutDirectives(code);
        string[] lists = !code.Contains('{') ? [code.Trim().TrimEnd(';')]
            : [.. CSource.Blocks(code).Select(block => block.Groups[1].Value).Where(list => AnyNumber().IsMatch(list))];
        if (lists.Length != 1)
        {
            throw new UserError(lists.Length == 0 ? "the array is missing or cut short" : $"the file holds {lists.Length} arrays; keep one");
        }

        // The X10 form of XBM has 16-bit words, with rows padded to whole words.
        bool words = layout == ArrayLayout.Xbm && ShortArray().IsMatch(code);
        byte[] data = words ? [.. CSource.Numbers(lists[0]).SelectMany(word => new[] { (byte)word, (byte)(word >> 8) })] : CSource.Bytes(lists[0]);
        int padded = words ? (width + 15) / 16 * 16 : width;
        int length = layout == ArrayLayout.Pages ? width * ((height + 7) / 8) : (padded + 7) / 8 * height;
        return data.Length != length ? throw new UserError($"{width}x{height} takes {length} bytes in this layout, but the array has {data.Length}")
            : layout == ArrayLayout.Pages ? new Picture(width, height, (x, y) => ((data[(y / 8 * width) + x] >> (y % 8)) & 1) != 0)
            : Picture.FromRows(padded, height, data, lowestBitFirst: layout == ArrayLayout.Xbm).Crop(0, 0, width, height);
    }

    [GeneratedRegex(@"#\s*define\s+\S*?(width|height)\s+(\w+)", CSource.Linear | RegexOptions.IgnoreCase)]
    private static partial Regex Define();

    [GeneratedRegex(@"(^|[\s,])([0-9]|B[01])", CSource.Linear)]
    private static partial Regex AnyNumber();

    [GeneratedRegex(@"bits\s*\[", CSource.Linear | RegexOptions.IgnoreCase)]
    private static partial Regex XbmArray();

    [GeneratedRegex(@"\bshort\s", CSource.Linear)]
    private static partial Regex ShortArray();
}
