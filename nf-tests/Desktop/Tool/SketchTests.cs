using System.Text;

namespace nanoDisplays.Tests;

public class SketchTests : Scratch
{
    private const string Hook = "##......\n.#......\n.###...#\n";

    internal static string Sketch => File.ReadAllText(Fixture("sketch.ino"));

    [Theory]
    [InlineData("// 'hook', 8x3px\nconst unsigned char hook[] PROGMEM = { 0xC0, 0x40, 0x71, };")]
    [InlineData("PROGMEM const uint8_t hook[3] = { B11000000, 0b01000000, 113 }; void f() { d.drawBitmap(0, 0, hook, 8, 3, 1); }")]
    [InlineData("#define W 8\n#define H 3\nstatic const uint8_t PROGMEM hook[] = { 0xC0, /* } */ 0x40, 0x71 };\nvoid f() { puts(\"{\"); d.drawBitmap(x, y, hook, W, H, WHITE); }")]
    [InlineData("const unsigned char hook[] U8X8_PROGMEM = { 0x03, 0x02, 0x8E }; void f() { u8g2.drawXBMP(0, 0, 8, 3, hook); }")]
    [InlineData("const uint8_t hook[] = { 0xC0, 0x40, 0x71 }; void f() { u8g2.drawBitmap(0, 0, 1, 3, hook); }")]
    [InlineData("struct P { int x; }; P p = { 1 }; const int pins[] = { 4, 5 }; // 'hook', 8x3px\nbyte hook[] = { 0xC0, 0x40, 0x71 }; const byte* all[] = { hook };")]
    public void TheSizeAndLayoutComeFromTheSource(string source) => Assert.Equal(Hook, Written("--text", "image", Save("a.ino", source)));

    [Fact]
    public void ALegacyCodePageAndWindowsLineEndsChangeNothing() =>
        Assert.Equal(Hook, Written("--text", "image", Save("a.ino", Encoding.Latin1.GetBytes("// Größe\r\n" + Sketch.ReplaceLineEndings("\r\n"))), "--array", "hook"));

    [Fact]
    public void SeveralArraysAreListedChosenOrAllConverted()
    {
        Assert.Matches("hook.*bell", Refusal("image", Fixture("sketch.ino")));
        Assert.Equal(Hook, Written("--text", "image", Fixture("sketch.ino"), "--array", "hook"));
        Assert.Matches("(?s)Hook.*Bell", Written("--out", "image", Fixture("sketch.ino"), "--all"));
    }

    [Fact]
    public void AnLcdGlyphIsTheLowFiveBits() =>
        Assert.Equal("#....\n##...\n....#\n.....\n.....\n.....\n.....\n#####\n", Written("--text", "image", Save("g.h", "byte g[8] = { 16, 24, 1, 0, 0, 0, 0, 31 };"), "--lcd"));

    [Fact]
    public void AnAssumedLayoutIsNamedWithTheOther() =>
        Assert.Matches("read as XBM.*--layout adafruit", Tool("image", Save("b.h", "#define a_width 8\n#define a_height 1\nchar a_bits[] = { 1 };")).Errors);
}
