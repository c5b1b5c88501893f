namespace nanoDisplays.Cli.Assets;

/// <summary>Reads the fonts of SSD1306Ascii and openGLCD: a kind, width, height, first character and count; each glyph's width if they differ; then their pages.</summary>
internal static class GlcdFontReader
{
    private const int HeaderLength = 6;

    // Any other kind is proportional.
    private const int Fixed = 0;
    private const int FixedWithoutSpacing = 1;

    internal static bool IsFont(CValue value) => value.Words.Contains("GLCDFONTDECL") && value.HasNumbers;

    internal static SourceFont Read(byte[] data, Func<int, int?> toUnicode, List<string> warnings)
    {
        if (data is not [byte high, byte low, byte widest, byte height and > 0, byte first, byte count, ..])
        {
            throw new UserError("the SSD1306Ascii font is cut short, or has a height of 0");
        }

        int kind = (high << 8) | low;
        bool isFixed = kind is Fixed or FixedWithoutSpacing;
        int pages = (height + 7) / 8;
        int at = isFixed ? HeaderLength : HeaderLength + count;
        var cells = new Dictionary<int, Picture>();
        for (int i = 0; i < count; i++)
        {
            int width = isFixed ? widest : data.ElementAtOrDefault(HeaderLength + i);
            if (at + (pages * width) > data.Length)
            {
                warnings.Add($"the font claims {count} glyphs, but its bytes end after {i}");
                break;
            }

            // In a proportional font, the rows of the last page are pushed to its far end.
            int shift = isFixed ? 0 : (8 * pages) - height;
            int Column(int x, int page) => data[at + (page * width) + x] >> (page == pages - 1 ? shift : 0);
            if (toUnicode(first + i) is int character && width > 0)
            {
                cells[character] = new Picture(width, 8 * pages, (x, y) => ((Column(x, y / 8) >> (y % 8)) & 1) != 0);
            }

            at += pages * width;
        }

        // Descenders may reach below the height that a fixed font claims.
        int rows = cells.Values.Select(cell => cell.Ink().Bottom).Append(height).Max();
        cells.TryAdd(' ', new Picture(isFixed ? widest : widest / 3, rows, (_, _) => false));
        return SourceFont.OfCells(cells.ToDictionary(cell => cell.Key, cell => cell.Value.Crop(0, 0, cell.Value.Width, rows)), rows, kind == FixedWithoutSpacing ? 0 : 1);
    }
}
