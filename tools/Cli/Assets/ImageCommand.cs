using System.CommandLine;

namespace nanoDisplays.Cli.Assets;

internal sealed class ImageCommand : AssetCommand
{
    internal const int MostPictures = 500;

    private readonly Option<string> _text = new("--text") { Description = "Writes the result as rows of # and . with a blank line between pictures.", HelpName = "file" };
    private readonly Option<int> _threshold = new("--threshold") { Description = "The lightness from which a pixel is lit, 1 to 255.", DefaultValueFactory = _ => 128 };
    private readonly Option<bool> _dither = new("--dither") { Description = "Shows shades as patterns of dots." };
    private readonly Option<bool> _invert = new("--invert") { Description = "Lights dark pixels instead of light ones. Transparent ones stay unlit." };
    private readonly Option<string> _fit = new("--fit") { Description = "Scales to fit a size, keeping the proportions.", HelpName = "WxH" };
    private readonly Option<string> _sheet = new("--sheet") { Description = "Cuts a sprite sheet into cells of this size, row by row.", HelpName = "WxH" };
    private readonly Option<bool> _frames = new("--frames") { Description = "Converts every frame of a GIF." };
    private readonly Option<bool> _lcd = new("--lcd") { Description = "Makes 5x8 glyphs for a character LCD." };
    private readonly Option<string> _size = new("--size") { Description = "The size of a pasted C array's picture.", HelpName = "WxH" };
    private readonly Option<ArrayLayout?> _layout = new("--layout") { Description = "The layout of a pasted C array." };

    internal ImageCommand(TextWriter output, TextWriter errors)
        : base("image", "Turns a PNG, BMP, GIF, JPEG, PBM, XBM or C array into a bitmap.", output, errors)
    {
        Array.ForEach<Option>([_text, _threshold, _dither, _invert, _fit, _sheet, _frames, _lcd, _size, _layout], Add);
    }

    protected override Asset Convert(ParseResult parsed, byte[] input, CodeFile code, OutputFiles files)
    {
        List<string> warnings = [];
        int threshold = UserError.CheckRange(parsed.GetValue(_threshold), 1, 255, "--threshold");
        bool lcd = parsed.GetValue(_lcd);
        List<Shades> sources = Read(parsed, input, warnings);
        if (ParseSize(parsed, _sheet) is var (cellWidth, cellHeight))
        {
            sources = Cut(sources, cellWidth, cellHeight);
        }

        (int width, int height) = ParseSize(parsed, _fit) is { } box ? sources[0].SizeWithin(box) : (sources[0].Width, sources[0].Height);
        if (lcd && (width > 5 || height > 8))
        {
            throw new UserError($"an LCD glyph is at most 5x8, not {width}x{height}; use --fit 5x8, or --sheet 5x8 to cut it into glyphs");
        }

        long bytes = (long)sources.Count * (lcd ? 8 : width * ((height + 7) / 8));
        CheckBytes(bytes, "make it smaller with --fit, such as --fit 128x64");
        UserError.CheckRange(Math.Max(width, height), 1, 8192, "the longer side");
        Picture[] pictures = [.. sources.Select(source => source.Resize(width, height).ToPicture(threshold, parsed.GetValue(_dither)).Crop(0, 0, lcd ? 5 : width, lcd ? 8 : height))];
        if (pictures.All(picture => picture.IsBlank))
        {
            warnings.Add(parsed.GetValue(_invert) ? "nothing is lit; leave out --invert, or lower --threshold" : "nothing is lit; for a dark picture use --invert, or lower --threshold");
        }

        files.Add(parsed.GetValue(_text), () => string.Join<Picture>('\n', pictures));
        string type = lcd ? "byte[]" : "global::nanoDisplays.Bitmap";
        string[] values = [.. pictures.Select(picture => lcd ? CodeFile.Bytes(picture.ToLcdRows()) : $"new {type}({width}, {height}, {CodeFile.Bytes(picture.ToPages())})")];
        string kind = lcd ? "5x8 LCD glyph" : $"{width}x{height} bitmap";
        bool series = parsed.GetValue(_frames) || parsed.GetValue(_sheet) is not null;
        return new Asset(
            series ? $"{values.Length} x {kind}" : kind,
            (int)bytes,
            series ? code.Series(type, $"A {kind}", values) : code.Property(type, $"A {kind}", values[0]),
            () => lcd ? ModulePicture.Lcd(Arrange(pictures, 0)) : ModulePicture.Oled(Arrange(pictures, 2)),
            warnings);
    }

    private static List<Shades> Cut(List<Shades> sheets, int width, int height)
    {
        (int across, int down) = (sheets[0].Width / width, sheets[0].Height / height);
        if (across * width != sheets[0].Width || down * height != sheets[0].Height)
        {
            throw new UserError($"a sheet of {sheets[0].Width}x{sheets[0].Height} does not divide into cells of {width}x{height}");
        }

        UserError.CheckRange(sheets.Count * across * down, 1, MostPictures, "the number of cells");
        return [.. sheets.SelectMany(sheet => Enumerable.Range(0, across * down).Select(i => sheet.Crop(i % across * width, i / across * height, width, height)))];
    }

    private static Picture Arrange(Picture[] pictures, int gap)
    {
        (int width, int height) = (pictures[0].Width + gap, pictures[0].Height + gap);
        int across = Math.Clamp(200 / width, 1, pictures.Length);
        int down = (pictures.Length + across - 1) / across;
        return new Picture((across * width) - gap, (down * height) - gap, (x, y) => pictures.ElementAtOrDefault((y / height * across) + (x / width))?[x % width, y % height] ?? false);
    }

    private List<Shades> Read(ParseResult parsed, byte[] input, List<string> warnings)
    {
        bool invert = parsed.GetValue(_invert);
        if (SkiaImageReader.Recognizes(input))
        {
            return SkiaImageReader.Read(input, invert, parsed.GetValue(_frames), warnings);
        }

        if (PbmReader.IsRaw(input))
        {
            return [Shades.Of(PbmReader.ReadRaw(input), invert)];
        }

        string text = TextFile.Decode(input);
        return [Shades.Of(PbmReader.IsPlain(text) ? PbmReader.ReadPlain(text) : ArrayImageReader.Read(text, ParseSize(parsed, _size), parsed.GetValue(_layout)), invert)];
    }
}
