namespace nanoDisplays.Cli.Assets;

/// <summary>A glyph's dots, with their left edge measured from the pen and their top edge upwards from the baseline.</summary>
internal sealed record Glyph(Picture Dots, int Left, int Top, int Advance)
{
    internal const int MostPixels = 255;

    /// <summary>Refuses a claimed size or position before anything is allocated for it.</summary>
    internal static void CheckMetrics(int width, int height, int left, int top, int advance)
    {
        if (width is < 0 or > MostPixels || height is < 0 or > MostPixels || advance is < 0 or > MostPixels
            || left is < -MostPixels or > MostPixels || top is < -MostPixels or > MostPixels)
        {
            throw new UserError($"a glyph of {width}x{height} at ({left}, {top}) with an advance of {advance} is outside the limit of {MostPixels} pixels");
        }
    }

    internal Glyph Trimmed()
    {
        (int left, int top, int right, int bottom) = Dots.Ink();
        return new Glyph(Dots.Crop(left, top, right - left, bottom - top), right == 0 ? 0 : Left + left, bottom == 0 ? 0 : Top - top, Advance);
    }
}

/// <summary>A font as read from any format. Glyphs are made on demand, so that a large font costs only what is chosen from it.</summary>
internal sealed record SourceFont(int Ascent, int Descent, IReadOnlyDictionary<int, Func<Glyph>> Glyphs, string Credit = "")
{
    /// <summary>For a format that has no baseline, which is taken from a letter that stands on it.</summary>
    internal static SourceFont OfCells(Dictionary<int, Picture> cells, int height, int spacing)
    {
        int ascent = "H0x".Select(c => cells.GetValueOrDefault(c)?.Ink().Bottom ?? 0).FirstOrDefault(bottom => bottom > 0, height);
        return new SourceFont(ascent, height - ascent, cells.ToDictionary(cell => cell.Key, cell => (Func<Glyph>)(() => new Glyph(cell.Value, 0, ascent, cell.Value.Width + spacing))));
    }
}
