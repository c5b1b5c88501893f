using System.Text;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

/// <summary>Plain (P1) and raw (P4) portable bitmaps. In both a 1 is black, and so unlit.</summary>
internal static partial class PbmReader
{
    internal static bool IsRaw(byte[] bytes) => bytes is [(byte)'P', (byte)'4', ..];

    internal static bool IsPlain(string text) => PlainStart().IsMatch(text);

    internal static Picture ReadRaw(byte[] bytes)
    {
        Match header = RawHeader().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 1 << 16)));
        (int width, int height) = Size(header);
        int length = (width + 7) / 8 * height;

        // An editor may have made the header's last line feed a CRLF.
        int start = header.Length + (header.Value[^1] == '\r' && bytes.Length > header.Length + length && bytes[header.Length] == '\n' ? 1 : 0);
        return bytes.Length - start < length ? throw new UserError("the picture is cut short")
            : Picture.FromRows(width, height, [.. bytes.Skip(start).Take(length).Select(value => (byte)~value)], lowestBitFirst: false);
    }

    internal static Picture ReadPlain(string text)
    {
        text = Comment().Replace(text, "");
        Match header = PlainHeader().Match(text);
        (int width, int height) = Size(header);
        char[] bits = [.. text.Skip(header.Length).Where(c => !char.IsWhiteSpace(c))];
        if (bits.AsSpan().IndexOfAnyExcept('0', '1') is >= 0 and int stray)
        {
            throw new UserError($"'{bits[stray]}' is not a pixel; a plain PBM holds 0 and 1");
        }

        return bits.Length == width * height
            ? new Picture(width, height, (x, y) => bits[(y * width) + x] == '0')
            : throw new UserError($"{width}x{height} takes {width * height} pixels, but there are {bits.Length}");
    }

    private static (int Width, int Height) Size(Match header)
    {
        if (!header.Success || !int.TryParse(header.Groups["width"].Value, out int width) || !int.TryParse(header.Groups["height"].Value, out int height))
        {
            throw new UserError("the PBM header has no usable width and height");
        }

        Shades.CheckSize(width, height);
        return (width, height);
    }

    [GeneratedRegex(@"\A(\s|#[^\n]*\n)*P1[\s#]", RegexOptions.NonBacktracking | RegexOptions.Singleline)]
    private static partial Regex PlainStart();

    [GeneratedRegex(@"\A\s*P1\s+(?<width>[0-9]+)\s+(?<height>[0-9]+)")]
    private static partial Regex PlainHeader();

    [GeneratedRegex(@"\AP4(\s|#[^\n]*\n)+(?<width>[0-9]+)(\s|#[^\n]*\n)+(?<height>[0-9]+)(#[^\n]*\n|\s)", RegexOptions.NonBacktracking | RegexOptions.Singleline)]
    private static partial Regex RawHeader();

    [GeneratedRegex("#[^\n]*")]
    private static partial Regex Comment();
}
