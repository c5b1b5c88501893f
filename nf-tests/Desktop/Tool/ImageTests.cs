using System.Text;
using SkiaSharp;

namespace nanoDisplays.Tests;

public class ImageTests : Scratch
{
    internal const string Flag = """
        ##########.
        #.......#..
        #.##...#...
        #.......#..
        ##########.
        #..........
        #..........
        #.........#
        #........#.
        ###.....#..

        """;

    public static TheoryData<string> Files => ["flag.pbm", "flag.xbm", .. Directory.GetFiles(Fixture("images"), "flag*").Select(file => "images/" + Path.GetFileName(file)).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void EveryFormatGivesTheSamePictureWhateverItsName(string file) =>
        Assert.Equal(Flag, Written("--text", "image", Save("Mon drapeau é.JPG", File.ReadAllBytes(Fixture(file)))));

    [Theory]
    [MemberData(nameof(Files))]
    public void AFileCutShortIsRefusedAndTheOldOutputKept(string file)
    {
        byte[] bytes = File.ReadAllBytes(Fixture(file));
        foreach (int length in new[] { 0, 3, bytes.Length / 2 })
        {
            Assert.Contains("cut.img: ", Refusal("image", Save("cut.img", bytes[..length]), "--out", Save("kept.cs", "before")));
            Assert.Equal("before", File.ReadAllText(At("kept.cs")));
        }
    }

    [Fact]
    public void ConvertedCodeDrawsTheSourceOnTheGlass()
    {
        var rig = new Rig("gme12864");
        ((OledDisplay)rig.Display).Canvas.DrawBitmap(5, 3, Compiled.Asset<Bitmap>(Folder, Written("--out", "image", Fixture("images/flag-rgba.png"))));
        rig.Display.Flush();
        Assert.Equal(Flag, new Picture(11, 10, (x, y) => rig.Glass.GetPixel(x + 5, y + 3)).ToString());
    }

    [Fact]
    public void PastedArraysNeedTheirSizeAndLayout()
    {
        Assert.Equal(Flag, Written("--text", "image", Fixture("flag.h"), "--size", "11x10", "--layout", "adafruit"));
        Assert.Equal("#.\n.#\n", Written("--text", "image", Save("bare", "0x01, 0x02"), "--size", "2x2", "--layout", "pages"));
        Assert.Contains("'é' is not a number", Refusal("image", Save("stray", "{ é 1, 2 }"), "--size", "2x2", "--layout", "pages"));
        Assert.Contains("--size WxH and --layout", Refusal("image", Save("bare", "0x01, 0x02")));
        Assert.Contains("takes 10 bytes in this layout, but 'flag' has 20", Refusal("image", Fixture("flag.h"), "--size", "8x10", "--layout", "xbm"));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void TextFilesAreReadHoweverTheyWereSaved(string encoding, bool marked)
    {
        Encoding chosen = Encoding.GetEncoding(encoding);
        string Resave(string file, string comment) => Save("saved", [.. marked ? chosen.GetPreamble() : [], .. chosen.GetBytes((File.ReadAllText(Fixture(file)) + comment).ReplaceLineEndings("\r\n"))]);
        Assert.Equal(Flag, Written("--text", "image", Resave("flag.xbm", "// é")));
        Assert.Equal(Flag, Written("--text", "image", Resave("flag.pbm", "# é")));
        Assert.Contains("2 glyphs of 4x6", Tool("font", Resave("small.bdf", "COMMENT é")).Output);
        Assert.Contains("Hi°", Written("--text", "replay", Resave("format-1/lcd.trace", "# é"), "--panel", "amc0802"));
    }

    [Fact]
    public void AThresholdThatLightsNothingNamesTheOptionThatHelps()
    {
        string icon = Png(2, 1, (x, _) => x == 0 ? SKColors.Black : SKColors.Transparent);
        Assert.Contains("nothing is lit; for a dark picture use --invert", Tool("image", icon, "--threshold", "128").Errors);
        Assert.Equal("#.\n", Written("--text", "image", icon, "--invert"));
    }

    [Fact]
    public void GreyIsThresholdedOrDithered()
    {
        string grey = Png(40, 40, (_, _) => new SKColor(64, 64, 64));
        Assert.DoesNotContain('#', Written("--text", "image", grey));
        Assert.DoesNotContain('.', Written("--text", "image", grey, "--threshold", "64"));
        Assert.InRange(Written("--text", "image", grey, "--dither").Count('#'), 370, 430);
    }

    [Fact]
    public void FitKeepsTheProportions()
    {
        Assert.Equal("##..\n##..\n", Written("--text", "image", Png(1000, 500, (x, _) => x < 500 ? SKColors.White : SKColors.Black), "--fit", "4x4"));
        Assert.Equal("##..\n##..\n", Written("--text", "image", Save("small", "P1 2 1 01"), "--fit", "9x2"));
    }

    [Fact]
    public void SheetsAndAnimationsBecomeNumberedBitmaps()
    {
        string sheet = Written("--out", "image", Save("sheet", "P1 4 2 0111 1110"), "--sheet", "2x2");
        Assert.Equal("..\n.#\n", Rig.Dots(Compiled.Asset<Bitmap>(Folder, sheet, 1)));
        Assert.Equal("#..\n\n##.\n\n###\n", Written("--text", "image", Fixture("images/growing.gif"), "--frames"));
        Assert.Contains("first of 3 frames", Tool("image", Fixture("images/growing.gif")).Errors);
        Assert.Contains("does not divide", Refusal("image", Fixture("flag.pbm"), "--sheet", "4x4"));
    }

    [Fact]
    public void AnLcdGlyphShowsOnAnLcd()
    {
        var rig = new Rig("amc0802");
        ((LcdDisplay)rig.Display).DefineGlyph(1, Compiled.Asset<byte[]>(Folder, Written("--out", "image", Save("glyph", "P1 3 2 001 110"), "--lcd")));
        rig.Display.Write("\u0001");
        rig.Display.Flush();
        Assert.Equal("##...\n..#..\n.....\n", new Picture(5, 3, rig.Glass.GetPixel).ToString());
        Assert.Contains("--fit 5x8", Refusal("image", Fixture("flag.pbm"), "--lcd"));
    }

    [Theory]
    [InlineData("class", "Class")]
    [InlineData("3 état-d'âme", "Asset3ÉtatDÂme")]
    [InlineData("assets", "AssetsAsset")]
    [InlineData("toString", "ToStringAsset")]
    [InlineData("😀;", "Asset")]
    [InlineData("a\u2028class B{}", "AClassB")]
    public void AnyFileNameGivesValidCode(string name, string member)
    {
        string code = Written("--out", "image", Save(name + ".pbm", "P1 1 1 0"), "--namespace", "my.event");
        Assert.Contains($" {member} => ", code);
        Assert.Equal("#\n", Rig.Dots(Compiled.Asset<Bitmap>(Folder, code)));
    }

    [Fact]
    public void WhatIsTooLargeIsRefusedWithAdvice()
    {
        Assert.Contains("--fit", Refusal("image", Png(800, 640, (_, _) => SKColors.White)));
        Assert.Contains("outside the limits", Refusal("image", Save("huge", "P4 2000000000 2000000000 ")));
        Assert.Contains("outside the limits", Refusal("image", Save("huge", "#define a_width 16000\n#define a_height 16000\nchar a_bits[] = {0};")));
        Assert.Contains("limit of 4 MB", Refusal("image", Save("huge", string.Concat(Enumerable.Repeat("1,", 3_000_000))), "--size", "8x8", "--layout", "xbm"));
        byte[] bmp = File.ReadAllBytes(Fixture("images/flag-24bit.bmp"));
        BitConverter.GetBytes(30_000).CopyTo(bmp, 18);
        BitConverter.GetBytes(30_000).CopyTo(bmp, 22);
        Assert.Contains("outside the limits", Refusal("image", Save("huge", bmp)));
        Assert.Contains("also the input", Refusal("image", Save("own", "P1 1 1 0"), "--out", At("own")));
    }

    private string Png(int width, int height, Func<int, int, SKColor> colour)
    {
        using var bitmap = new SKBitmap(width, height) { Pixels = [.. Enumerable.Range(0, width * height).Select(i => colour(i % width, i / width))] };
        return Save("made.png", bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray());
    }
}
