using SkiaSharp;

namespace nanoDisplays.Tests;

public class IconTests : Scratch
{
    private const string Corner = "####\n#...\n#...\n#...\n";

    private static string Svg => File.ReadAllText(Fixture("corner.svg"));

    [Theory]
    [InlineData("flag.webp")]
    [InlineData("flag.ico")]
    public void IconFormatsAreKnownByContent(string file) =>
        Assert.Equal(ImageTests.Flag, Written("--text", "image", Save("picture", File.ReadAllBytes(Fixture($"images/{file}")))));

    [Theory]
    [InlineData("blinking.png")]
    [InlineData("blinking.webp")]
    public void EveryFrameOfAnAnimationIsConverted(string file) =>
        Assert.Equal($"{ImageTests.Flag}\n{ImageTests.Flag.Replace('#', '_').Replace('.', '#').Replace('_', '.')}", Written("--text", "image", Fixture($"images/{file}"), "--frames"));

    [Theory]
    [InlineData(0xFF000000, 0x00000000)]
    [InlineData(0xFF0000A0, 0x00FFFFFF)]
    [InlineData(0xFFFF0000, 0xFF000000)]
    public void OneOrTwoDarkColoursNeedNoFlags(uint ink, uint ground)
    {
        using var bitmap = new SKBitmap(4, 4, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        bitmap.Pixels = [.. Enumerable.Range(0, 16).Select(i => new SKColor(i < 4 || i % 4 == 0 ? ink : ground))];
        Assert.Equal(Corner, Written("--text", "image", Save("icon", bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray())));
    }

    [Fact]
    public void AnSvgIsDrawnAtTheSizeWanted()
    {
        Assert.Equal(Corner, Written("--text", "image", Fixture("corner.svg"), "--fit", "4x4"));
        Assert.Equal(Corner, Written("--text", "image", Fixture("corner.svg"), "--fit", "4x9", "--invert"));
        Assert.Equal(Corner, Written("--text", "image", Save("stroke", Svg.Replace("<path", "<path fill=\"currentColor\"")), "--fit", "4x4"));
        Assert.Equal((64 * 64) - (48 * 48), Written("--text", "image", Fixture("corner.svg"), "--fit", "64x64").Count('#'));
    }

    [Fact]
    public void AnSvgReadsNoOtherFile()
    {
        string other = new Uri(Save("other.png", File.ReadAllBytes(Fixture("images/flag-1bit.png")))).AbsoluteUri;
        string linked = Save("linked", Svg.Replace("</svg>", $"<image href=\"{other}\" width=\"16\" height=\"16\"/></svg>"));
        Assert.Equal(Corner, Written("--text", "image", linked, "--fit", "4x4"));
        Assert.Contains("refers to other files", Tool("image", linked).Errors);

        string square = new Uri(Save("square", "<rect width=\"16\" height=\"16\"/>")).AbsoluteUri;
        string entity = Save("entity", $"<!DOCTYPE svg [<!ENTITY e SYSTEM \"{square}\">]>" + Svg.Replace("</svg>", "&e;</svg>"));
        Assert.Equal(Corner, Written("--text", "image", entity, "--fit", "4x4"));
    }

    [Fact]
    public void AnSvgThatWouldNotEndIsRefused()
    {
        string Inside(IEnumerable<string> parts) => Save("svg", Svg.Replace("</svg>", string.Concat(parts) + "</svg>"));
        Assert.Contains("nested deeper than 64", Refusal("image", Inside([.. Enumerable.Repeat("<g>", 50_000), .. Enumerable.Repeat("</g>", 50_000)])));
        Assert.Contains("20000 elements", Refusal("image", Inside(Enumerable.Range(0, 25).Select(i => $"<g id=\"g{i + 1}\"><use href=\"#g{i}\"/><use href=\"#g{i}\"/></g>"))));
        Assert.Contains("nested deeper", Refusal("image", Inside(["<g id=\"a\"><use href=\"#a\"/></g>"])));
        Assert.Contains("limit", Refusal("image", Save("huge", Svg.Replace("16 16", "900000 900000"))));
    }
}
