using System.CommandLine;

namespace nanoDisplays.Cli.Assets;

internal sealed class ImageCommand : AssetCommand
{
    internal const int MostPictures = 500;

    private readonly Option<string> _text = new("--text") { Description = "Writes the result as rows of # and . with a blank line between pictures.", HelpName = "file" };
    private readonly Option<int?> _threshold = new("--threshold") { Description = "The lightness from which a pixel is lit, 1 to 255; 128 unless given." };
    private readonly Option<bool> _dither = new("--dither") { Description = "Shows shades as patterns of dots." };
    private readonly Option<bool> _invert = new("--invert") { Description = "Lights dark pixels instead of light ones. Transparent ones stay unlit." };
    private readonly Option<string> _fit = new("--fit") { Description = "Scales to fit a size, keeping the proportions.", HelpName = "WxH" };
    private readonly Option<string> _sheet = new("--sheet") { Description = "Cuts a sprite sheet into cells of this size, row by row.", HelpName = "WxH" };
    private readonly Option<bool> _frames = new("--frames") { Description = "Converts every frame of a GIF, APNG or WebP." };
    private readonly Option<bool> _lcd = new("--lcd") { Description = "Makes 5x8 glyphs for a character LCD." };
    private readonly Option<string> _size = new("--size") { Description = "The size of a pasted C array's picture.", HelpName = "WxH" };
    private readonly Option<ArrayLayout?> _layout = new("--layout") { Description = "The layout of a pasted C array." };
    private readonly Option<bool> _all = new("--all") { Description = "Converts every byte array of a sketch, each under its own name." };

    internal ImageCommand(TextWriter output, TextWriter errors)
        : base("image", "Turns a PNG, BMP, GIF, JPEG, WebP, ICO, SVG, PBM, XBM, C array or sketch into a bitmap.", output, errors)
    {
        Array.ForEach<Option>([_text, _threshold, _dither, _invert, _fit, _sheet, _frames, _lcd, _size, _layout, _all], Add);
    }

    protected override Asset Convert(ParseResult parsed, byte[] input, CodeFile code, OutputFiles files)
    {
        List<string> warnings = [];
        bool lcd = parsed.GetValue(_lcd);
        List<(CodeFile Code, Picture[] Pictures)> members = [.. Sources(parsed, input, code, warnings).Select(source => (source.Code, Pictures(parsed, source.Read, warnings)))];
        Picture[] all = [.. members.SelectMany(member => member.Pictures)];
        long bytes = all.Sum(picture => Bytes(picture.Width, picture.Height, lcd));
        CheckBytes(bytes, "choose fewer arrays with --array");
        if (members.CountBy(member => member.Code.Name).FirstOrDefault(name => name.Value > 1).Key is string twice)
        {
            throw new UserError($"two arrays would both be named {twice}; convert them one by one with --array and --name");
        }

        files.Add(parsed.GetValue(_text), () => string.Join<Picture>('\n', all));
        string type = lcd ? "byte[]" : "global::nanoDisplays.Bitmap";
        string Value(Picture picture) => lcd ? CodeFile.Bytes(picture.ToLcdRows()) : $"new {type}({picture.Width}, {picture.Height}, {CodeFile.Bytes(picture.ToPages())})";
        string Kind(Picture[] pictures) => lcd ? "5x8 LCD glyph" : $"{pictures[0].Width}x{pictures[0].Height} bitmap";
        bool IsSeries(Picture[] pictures) => pictures.Length > 1 || parsed.GetValue(_frames) || parsed.GetValue(_sheet) is not null;
        return new Asset(
            string.Join(", ", members.Select(member => $"{code.ClassName}.{member.Code.Name}: {(IsSeries(member.Pictures) ? $"{member.Pictures.Length} x " : "")}{Kind(member.Pictures)}")),
            (int)bytes,
            string.Join("\n\n", members.Select(member => IsSeries(member.Pictures)
                ? member.Code.Series(type, $"A {Kind(member.Pictures)}", [.. member.Pictures.Select(Value)])
                : member.Code.Property(type, $"A {Kind(member.Pictures)}", Value(member.Pictures[0])))),
            () => lcd ? ModulePicture.Lcd(Arrange(all, 0)) : ModulePicture.Oled(Arrange(all, 2)),
            [.. warnings.Distinct()]);
    }

    private static long Bytes(int width, int height, bool lcd) => lcd ? 8 : (long)width * ((height + 7) / 8);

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
        (int width, int height) = (pictures.Max(picture => picture.Width) + gap, pictures.Max(picture => picture.Height) + gap);
        _ = (long)width * height * pictures.Length <= Shades.MostPixels ? 0 : throw new UserError("the pictures differ too much in size for one --png");
        int across = Math.Clamp(200 / width, 1, pictures.Length);
        int down = (pictures.Length + across - 1) / across;
        return new Picture((across * width) - gap, (down * height) - gap, (x, y) => pictures.ElementAtOrDefault((y / height * across) + (x / width))?[x % width, y % height] ?? false);
    }

    // Each member to make, and how to read its frames.
    private List<(CodeFile Code, Func<Ink, List<Shades>> Read)> Sources(ParseResult parsed, byte[] input, CodeFile code, List<string> warnings)
    {
        (int, int)? fit = parsed.GetValue(_sheet) is null ? ParseSize(parsed, _fit) : null;
        if (SkiaImageReader.Recognizes(input))
        {
            return [(code, ink => SkiaImageReader.Read(input, ink, parsed.GetValue(_frames), fit, warnings))];
        }

        // A one-bit picture is opaque all over.
        static Func<Ink, List<Shades>> OneBit(params List<Picture> pictures) => ink => ink == Ink.Opaque ? [] : pictures.ConvertAll(picture => Shades.Of(picture, ink == Ink.Dark));
        if (PbmReader.IsRaw(input))
        {
            return [(code, OneBit(PbmReader.ReadRaw(input)))];
        }

        string text = TextFile.Decode(input);
        if (PbmReader.IsPlain(text) || SvgReader.Recognizes(text))
        {
            return [(code, PbmReader.IsPlain(text) ? OneBit(PbmReader.ReadPlain(text)) : ink => [SvgReader.Read(text, ink, fit, warnings)])];
        }

        var reader = new ArrayImageReader(text, warnings);
        Func<Ink, List<Shades>> Read(CValue array) => OneBit(reader.Read(array, ParseSize(parsed, _size), parsed.GetValue(_layout), parsed.GetValue(_lcd)));
        if (!parsed.GetValue(_all))
        {
            CValue chosen = CSource.Choose(reader.Arrays, ChosenArray(parsed, reader.Arrays) ?? reader.Usual, "array", warnings, ", or convert --all");
            return [(Named(parsed, code, chosen), Read(chosen))];
        }

        // A sketch has other arrays than pictures.
        UserError.CheckRange(reader.Arrays.Count, 0, MostPictures, "the number of arrays");
        List<(CodeFile, Func<Ink, List<Shades>>)> readable = [];
        UserError? first = null;
        foreach (CValue array in reader.Arrays)
        {
            try
            {
                readable.Add((code.Named(array.Label), Read(array)));
            }
            catch (UserError error)
            {
                first ??= error;
                warnings.Add($"{TextFile.Quote(array.Label)} was left out: {error.Message}");
            }
        }

        return readable.Count > 0 ? readable : throw first!;
    }

    private Picture[] Pictures(ParseResult parsed, Func<Ink, List<Shades>> read, List<string> warnings)
    {
        int threshold = UserError.CheckRange(parsed.GetValue(_threshold) ?? 128, 1, 255, "--threshold");
        bool invert = parsed.GetValue(_invert);
        List<Shades> frames = read(invert ? Ink.Dark : Ink.Light);
        Picture[] pictures = ToPictures(parsed, frames, threshold);
        if (pictures.All(picture => picture.IsBlank) && parsed.GetValue(_threshold) is null && !invert)
        {
            // Dark on a transparent ground can only mean its shape, and two dark colours can only mean the lighter.
            static (int Least, int Most) Range(List<Shades> all) => all.Count == 0 ? (0, 0) : (all.Min(frame => frame.Levels.Min()), all.Max(frame => frame.Levels.Max()));
            List<Shades> cover = read(Ink.Opaque);
            frames = Range(cover) is var (thinnest, thickest) && thinnest < 128 && thickest > thinnest ? cover : frames;
            (int least, int most) = Range(frames);
            pictures = most > least && (frames == cover || most < threshold) ? ToPictures(parsed, frames, (least + most + 1) / 2) : pictures;
        }
        else if (parsed.GetValue(_threshold) is null && !invert && !parsed.GetValue(_dither) && frames[0].DarkShape(read(Ink.Opaque).FirstOrDefault(), threshold) is int level)
        {
            warnings.Add($"most of the shape is too dark to be lit; {(level < Shades.Black ? "--invert" : $"--threshold {level / 2}")} gives it");
        }

        if (pictures.All(picture => picture.IsBlank))
        {
            warnings.Add(invert ? "nothing is lit; leave out --invert, or lower --threshold" : "nothing is lit; for a dark picture use --invert, or lower --threshold");
        }
        else if (pictures.All(picture => picture.IsFull) && frames.Exists(frame => frame.Levels.Min() != frame.Levels.Max()))
        {
            warnings.Add($"everything is lit; --threshold {(frames[0].Levels.Min() + frames[0].Levels.Max() + 1) / 2} would split its colours");
        }

        return pictures;
    }

    private Picture[] ToPictures(ParseResult parsed, List<Shades> frames, int threshold)
    {
        bool lcd = parsed.GetValue(_lcd);
        frames = ParseSize(parsed, _sheet) is var (cellWidth, cellHeight) ? Cut(frames, cellWidth, cellHeight) : frames;
        UserError.CheckRange(frames.Count, 1, MostPictures, "the number of pictures");
        (int width, int height) = ParseSize(parsed, _fit) is { } box ? frames[0].SizeWithin(box) : (frames[0].Width, frames[0].Height);
        if (lcd && (width > 5 || height > 8))
        {
            throw new UserError($"an LCD glyph is at most 5x8, not {width}x{height}; use --fit 5x8, or --sheet 5x8 to cut it into glyphs");
        }

        CheckBytes(frames.Count * Bytes(width, height, lcd), "make it smaller with --fit, such as --fit 128x64");
        UserError.CheckRange(Math.Max(width, height), 1, 8192, "the longer side");
        return [.. frames.Select(frame => frame.Resize(width, height).ToPicture(threshold, parsed.GetValue(_dither)).Crop(0, 0, lcd ? 5 : width, lcd ? 8 : height))];
    }
}
