using System.CommandLine;
using System.IO.Compression;

namespace nanoDisplays.Cli.Assets;

internal sealed class FontCommand : AssetCommand
{
    private readonly Option<int?> _size = new("--size") { Description = "The size of a TTF or OTF font in pixels per em, 4 to 200." };
    private readonly Option<string[]> _range = new("--range") { Description = "Characters by code, such as 32-126,U+0400-U+045F." };
    private readonly Option<string> _chars = new("--chars") { Description = "Characters by example: those of this text." };
    private readonly Option<string> _charsFile = new("--chars-file") { Description = "Characters by example: those of this file.", HelpName = "file" };
    private readonly Option<string> _encoding = new("--encoding") { Description = "A bitmap font's character set, if it names none or the wrong one." };
    private readonly Option<bool> _proportional = new("--proportional") { Description = "Narrows each glyph but the digits to its ink and one column." };
    private readonly Option<int> _spacing = new("--spacing") { Description = "Adds columns after each glyph." };
    private readonly Option<bool> _trim = new("--trim") { Description = "Drops the rows above and below that no chosen glyph uses." };
    private readonly Option<bool> _pad = new("--pad") { Description = "Adds rows below, up to a multiple of 8, which draws fastest." };
    private readonly Option<bool> _fixed = new("--fixed") { Description = "Gives every glyph the font's usual width, and cuts what overhangs." };

    internal FontCommand(TextWriter output, TextWriter errors)
        : base("font", "Turns a BDF, PCF, OTB, TTF or OTF file, or the source of an Adafruit GFX, U8g2, ThingPulse, SSD1306Ascii or Iot.Device font, into a font.", output, errors)
    {
        Array.ForEach<Option>([_size, _range, _chars, _charsFile, _encoding, _proportional, _spacing, _trim, _pad, _fixed], Add);
    }

    protected override IEnumerable<string?> OtherInputs(ParseResult parsed) => [parsed.GetValue(_charsFile)];

    protected override Asset Convert(ParseResult parsed, byte[] input, CodeFile code, OutputFiles files)
    {
        List<string> warnings = [];
        input = input is [0x1F, 0x8B, ..] ? Unpack(input) : input;
        using OutlineFontReader? outline = OutlineFontReader.Recognizes(input) ? new OutlineFontReader(input, PixelSize(parsed, input, warnings)) : null;
        SourceFont source = outline?.Read() ?? ReadBitmapFont(parsed, input, ref code, warnings);
        if (outline is null && parsed.GetValue(_size) is not null)
        {
            warnings.Add("--size was ignored: a bitmap font has one size. Canvas.TextScale enlarges it");
        }

        if (parsed.GetValue(_fixed) && parsed.GetValue(_proportional))
        {
            throw new UserError("--fixed and --proportional contradict each other; give one");
        }

        SortedSet<int> wanted = Chosen(parsed) ?? [.. outline is null ? source.Glyphs.Keys.Where(c => c >= ' ') : Enumerable.Range(' ', 95)];
        bool Usable(int c) => c <= 0xFFFF && System.Text.Rune.IsValid(c) && source.Glyphs.ContainsKey(c);
        int[] lacking = [.. wanted.Where(c => !Usable(c) && CharacterChoice.IsPrintable(c))];
        if (wanted.Any(c => c > 0xFFFF) && !wanted.Any(c => c > ' ' && Usable(c)))
        {
            throw new UserError("the characters lie beyond U+FFFF, which a display cannot draw as text; convert pictures of them with the image command");
        }

        if (!wanted.Any(Usable))
        {
            throw new UserError("the font has none of the chosen characters");
        }

        if (lacking.Length > 0)
        {
            warnings.Add($"the font lacks {lacking.Length} of the characters{(lacking[^1] > 0xFFFF ? " (none beyond U+FFFF can be used)" : "")}: {CharacterChoice.Describe(lacking)}");
        }

        int[] characters = [.. wanted.Where(Usable)];
        var shape = new FontShape(parsed.GetValue(_proportional), UserError.CheckRange(parsed.GetValue(_spacing), 0, 32, "--spacing"), parsed.GetValue(_trim), parsed.GetValue(_pad), parsed.GetValue(_fixed));
        byte[] data = FontEncoder.Encode(source, characters, shape, warnings);
        var font = new Font(data);
        string summary = $"{characters.Length} glyphs of {(data[4] != 0 ? "up to " : "")}{font.Width}x{font.Height}";
        const string Type = "global::nanoDisplays.Font";
        return new Asset(
            $"{code.ClassName}.{code.Name}: {summary}", data.Length, code.Property(Type, $"{summary} in {data.Length} bytes", $"new {Type}({CodeFile.Bytes(data)})"), () => Specimen(font, characters), warnings, source.Credit);
    }

    private static byte[] Unpack(byte[] packed)
    {
        try
        {
            using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            return InputFile.Read(stream);
        }
        catch (InvalidDataException)
        {
            throw new UserError("the compressed file is damaged");
        }
    }

    // Drawn by the library itself, so that it shows what a display will.
    private static ModulePicture Specimen(Font font, int[] characters)
    {
        string text = string.Concat(characters.Where(c => c > ' ').Select(c => (char)c));
        int width = Math.Max(Math.Max(128, 8 * font.Width), (int)Math.Sqrt(text.Length * font.Width * font.Height));
        int height = new Canvas(1, 1) { Font = font }.DrawTextBox(0, 0, width, 0, text);
        var canvas = new Canvas(width, Math.Clamp(height, 1, 8192)) { Font = font };
        canvas.DrawTextBox(0, 0, width, height, text);
        return ModulePicture.Oled(new Picture(canvas.Width, canvas.Height, canvas.GetPixel));
    }

    private int PixelSize(ParseResult parsed, byte[] input, List<string> warnings)
    {
        int[] own = OutlineFontReader.BitmapSizes(input);
        int size = parsed.GetValue(_size) ?? (own.Length > 0 ? own[0] : throw new UserError("an outline font needs a size in pixels, such as --size 16"));
        if (own.Length > 0 && (parsed.GetValue(_size) is null ? own.Length > 1 : !own.Contains(size)))
        {
            warnings.Add($"{size} was taken as the size; the font's own are {string.Join(", ", own)}, and --size chooses");
        }

        return UserError.CheckRange(size, 4, 200, "--size");
    }

    private SourceFont ReadBitmapFont(ParseResult parsed, byte[] input, ref CodeFile code, List<string> warnings)
    {
        string? encoding = parsed.GetValue(_encoding);
        if (PcfReader.Recognizes(input))
        {
            return PcfReader.Read(input, encoding, warnings);
        }

        string text = TextFile.Decode(input);
        if (BdfReader.Recognizes(text) || (IotFontReader.Recognizes(text) && !GfxFontReader.Recognizes(text)))
        {
            return BdfReader.Recognizes(text) ? BdfReader.Read(text, encoding, warnings) : IotFontReader.Read(text, warnings);
        }

        var source = new CSource(text);
        bool gfx = GfxFontReader.Recognizes(text);
        List<CValue> fonts = source.Values.FindAll(value => gfx ? GfxFontReader.IsFont(value) : U8g2FontReader.IsFont(value) || ThingPulseFontReader.IsFont(value) || GlcdFontReader.IsFont(value) || ClassicFontReader.IsFont(value));
        if (fonts.Count == 0)
        {
            throw new UserError(gfx
                ? "the GFX font is cut short: it should end with a GFXfont record of five fields"
                : "this is not a BDF, PCF, OTB, TTF or OTF font, and holds no Adafruit GFX, U8g2, ThingPulse or SSD1306Ascii font or IFont class");
        }

        CValue font = CSource.Choose(fonts, ChosenArray(parsed, fonts), "font", warnings);
        code = Named(parsed, code, font);
        return font switch
        {
            _ when gfx => GfxFontReader.Read(source, font, warnings),
            { IsText: true } => U8g2FontReader.Read(font.Bytes(), FontEncodings.Given(encoding)),
            _ when GlcdFontReader.IsFont(font) => GlcdFontReader.Read(font.Bytes(), FontEncodings.Given(encoding), warnings),
            _ when ClassicFontReader.IsFont(font) => ClassicFontReader.Read(font.Bytes(), FontEncodings.Given(encoding ?? "cp437")),
            _ => ThingPulseFontReader.Read(font.Bytes(), FontEncodings.Given(encoding)),
        };
    }

    private SortedSet<int>? Chosen(ParseResult parsed)
    {
        (string[] ranges, string? sample, string? file) = (parsed.GetValue(_range) ?? [], parsed.GetValue(_chars), parsed.GetValue(_charsFile));
        string fileText = file is null ? "" : UserError.In(file, () => TextFile.Decode(InputFile.Read(file), everyLetterCounts: true));
        return ranges.Length == 0 && sample is null && file is null ? null
            : [.. ranges.SelectMany(CharacterChoice.FromRanges), .. CharacterChoice.FromText(sample + fileText)];
    }
}
