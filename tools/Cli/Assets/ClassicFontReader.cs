namespace nanoDisplays.Cli.Assets;

/// <summary>Reads Adafruit GFX's built-in font, glcdfont.c: five columns for each code of IBM's code page 437, and no header.</summary>
internal static class ClassicFontReader
{
    private const int Width = 5;

    // A table of 255 lacks one glyph somewhere from here on, so the codes after it cannot be trusted.
    private const int FirstDoubtful = 176;

    // A picture can have as many bytes, but hardly a blank space and an exclamation mark one column wide.
    internal static bool IsFont(CValue value) => value.IsByteArray
        && value.Rows.SelectMany(row => row).Select(token => CTokenizer.TryNumber(token.Text)).ToArray() is { Length: 255 * Width or 256 * Width } bytes
        && bytes[(' ' * Width)..('"' * Width)] is [0, 0, 0, 0, 0, 0, _, > 0, _, 0];

    internal static SourceFont Read(byte[] data, Func<int, int?> toUnicode)
    {
        var cells = new Dictionary<int, Picture>();
        for (int code = 0; code < (data.Length == 256 * Width ? 256 : FirstDoubtful); code++)
        {
            if (toUnicode(code) is int character)
            {
                cells[character] = new Picture(Width, 8, (x, y) => ((data[(code * Width) + x] >> y) & 1) != 0);
            }
        }

        return SourceFont.OfCells(cells, 8, spacing: 1);
    }
}
