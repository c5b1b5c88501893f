namespace nanoDisplays.Cli.Assets;

/// <summary>How glyphs are fitted into cells.</summary>
internal sealed record FontShape(bool Proportional = false, int Spacing = 0, bool Trim = false, bool Pad = false, bool Fixed = false);

/// <summary>Writes format 1 of docs/formats.md.</summary>
internal static class FontEncoder
{
    private const int Replacement = 0xFFFD;
    private const string Advice = "choose fewer characters with --range, --chars or --chars-file, or a smaller size";

    /// <summary>Encodes the given characters, which are ascending and all in the font.</summary>
    internal static byte[] Encode(SourceFont source, IReadOnlyList<int> characters, FontShape shape, List<string> warnings)
    {
        List<Glyph> glyphs = [];
        long least = 0;
        foreach (int character in characters)
        {
            // Counted as they are made, so that a huge choice stops early.
            glyphs.Add(source.Glyphs[character]().Trimmed());
            least += Math.Max(1, glyphs[^1].Dots.Width * ((glyphs[^1].Dots.Height + 7) / 8));
            AssetCommand.CheckBytes(least > AssetCommand.MostBytes ? least * characters.Count / glyphs.Count : least, Advice);
        }

        Glyph[] inked = [.. glyphs.Where(glyph => glyph.Dots.Height > 0)];
        if (inked.Length == 0)
        {
            throw new UserError("none of the chosen characters has any lit pixel");
        }

        // A cell grows to hold all of its ink: a block copy cannot overhang.
        int ascent = Math.Max(inked.Max(glyph => glyph.Top), shape.Trim ? 0 : Math.Max(0, source.Ascent));
        int height = ascent + Math.Max(inked.Max(glyph => glyph.Dots.Height - glyph.Top), shape.Trim ? 0 : Math.Max(0, source.Descent));
        height = UserError.CheckRange(shape.Pad ? (height + 7) / 8 * 8 : height, 1, Glyph.MostPixels, "the font's height");
        int usual = glyphs.CountBy(glyph => glyph.Advance).MaxBy(entry => entry.Value).Key;
        List<Picture> cells = [.. glyphs.Select((glyph, i) => shape.Fixed ? FixedCell(glyph, usual, ascent, height, shape) : Cell(glyph, char.IsAsciiDigit((char)characters[i]), ascent, height, shape))];
        bool proportional = cells.Exists(cell => cell.Width != cells[0].Width);
        if (proportional && !shape.Proportional && glyphs.TrueForAll(glyph => glyph.Advance == usual))
        {
            string wider = CharacterChoice.Describe([.. characters.Where((_, i) => cells[i].Width != usual + shape.Spacing)]);
            warnings.Add($"the font has one width, but glyphs that overhang it make it proportional: {wider}. --fixed keeps the width and cuts them");
        }

        WarnOfTallGlyphs(glyphs, characters, height, shape, warnings);
        Picture? own = source.Glyphs.TryGetValue(Replacement, out Func<Glyph>? make) ? Cell(make().Trimmed(), false, ascent, height, shape) : null;
        int boxWidth = proportional ? Math.Max(4, (int)cells.Average(cell => cell.Width)) : cells[0].Width;
        cells.Add(own is { IsBlank: false } && (proportional || own.Width == boxWidth) ? own : Box(boxWidth, height, ascent));

        List<(int First, int Last)> runs = CharacterChoice.Runs(characters);
        int columns = cells.Sum(cell => cell.Width);
        AssetCommand.CheckBytes(9 + (runs.Count * 6) + (proportional ? 2 * (cells.Count + 1) : 0) + ((long)columns * ((height + 7) / 8)), Advice);
        List<byte> data = [1, (byte)height, (byte)ascent, (byte)cells.Max(cell => cell.Width), proportional ? (byte)1 : (byte)0];
        void Add(params int[] words) => data.AddRange(words.SelectMany(word => new[] { (byte)word, (byte)(word >> 8) }));
        Add(runs.Count, cells.Count);
        int index = 0;
        foreach ((int first, int last) in runs)
        {
            Add(first, last, index);
            index += last - first + 1;
        }

        if (proportional)
        {
            int column = 0;
            Add([0, .. cells.Select(cell => column += cell.Width)]);
        }

        return [.. data, .. cells.SelectMany(cell => cell.ToPages())];
    }

    // The cell is as high as its tallest glyph, which may be one that nobody wants.
    private static void WarnOfTallGlyphs(List<Glyph> glyphs, IReadOnlyList<int> characters, int height, FontShape shape, List<string> warnings)
    {
        Glyph[] letters = [.. glyphs.Where((glyph, i) => characters[i] < 0x7F && glyph.Dots.Height > 0)];
        (int top, int bottom) = letters.Length == 0 ? (height, 0) : (letters.Max(glyph => glyph.Top), letters.Min(glyph => glyph.Top - glyph.Dots.Height));
        int slack = Math.Max(3, (top - bottom) / 2);
        int[] tall = [.. characters.Where((_, i) => glyphs[i].Dots.Height > 0 && (glyphs[i].Top > top + slack || glyphs[i].Top - glyphs[i].Dots.Height < bottom - slack))];
        if (letters.Length > 0 && tall.Length > 0)
        {
            warnings.Add($"the font is {height} high, though its ASCII needs {top - bottom}, because of {CharacterChoice.Describe(tall)}. Leave those out with --range 32-126 or --chars{(shape.Trim ? "" : ", and add --trim")}");
        }
    }

    // What overhangs is moved in as far as there is room, and then cut.
    private static Picture FixedCell(Glyph glyph, int width, int ascent, int height, FontShape shape) => glyph.Dots
        .Crop(-Math.Max(0, Math.Min(glyph.Left, width - glyph.Dots.Width)), glyph.Top - ascent, width, height)
        .Crop(0, 0, UserError.CheckRange(width + shape.Spacing, 1, Glyph.MostPixels, "a glyph's width"), height);

    // Digits keep their advance when a font is made proportional, so that changing numbers stand still.
    private static Picture Cell(Glyph glyph, bool isDigit, int ascent, int height, FontShape shape)
    {
        bool tight = shape.Proportional && !isDigit;
        int left = tight ? 0 : Math.Max(0, glyph.Left);
        int tightWidth = glyph.Dots.Width > 0 ? glyph.Dots.Width + 1 : (glyph.Advance + 1) / 2;
        int width = tight ? tightWidth : Math.Max(glyph.Advance - Math.Min(0, glyph.Left), left + glyph.Dots.Width);
        return glyph.Dots.Crop(-left, glyph.Top - ascent, UserError.CheckRange(width + shape.Spacing, 0, Glyph.MostPixels, "a glyph's width"), height);
    }

    private static Picture Box(int width, int height, int ascent)
    {
        (int right, int bottom) = (Math.Max(0, width - 2), (ascent > 2 ? ascent : height) - 1);
        int top = bottom / 5;
        return new Picture(width, height, (x, y) => x <= right && y >= top && y <= bottom && (x == 0 || x == right || y == top || y == bottom));
    }
}
