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

    [Theory]
    [InlineData("const uint8_t* all[] = { other, icon }; void f() { u8g2.drawXBMP(0, 0, 16, 1, all[n]); }", "#.......##......")]
    [InlineData("const uint8_t* const all[] PROGMEM = { icon }; void f() { u8g2.drawXBMP(0, 0, 16, 1, (const uint8_t*)pgm_read_ptr(&all[n + 1])); }", "#.......##......")]
    [InlineData("void f() { u8g.drawBitmapP(0, 0, 16/8, 1, icon); }", ".......#......##")]
    [InlineData("#define W (2 * 8)\nconst int H = W >> 4; void f() { u8g.drawBitmapP(0, 0, (W+7)/8, H, icon); }", ".......#......##")]
    [InlineData("void f() { oled.drawBitmap(0, 0, icon, 17-1, (int)1, 1); }", ".......#......##")]
    public void ADrawCallIsFollowedThroughTablesAndArithmetic(string use, string row)
    {
        string sketch = Save("a.ino", "const uint8_t icon[] = { 0x01, 0x03 };\n" + use);
        Assert.Equal(row + "\n", Written("--text", "image", sketch));
        Assert.Equal("", Tool("image", sketch).Errors);
    }

    [Fact]
    public void AllGoesOnPastAnArrayThatIsNoPicture()
    {
        string sketch = Save("a.ino", "const byte notes[] = { 1, 2, 3 }; const byte dot[] = { 0x80 }; void f() { oled.drawBitmap(0, 0, dot, 1, 1, 1); }");
        Assert.Equal("#\n", Written("--text", "image", sketch, "--all"));
        Assert.StartsWith("warning: 'notes' was left out", Tool("image", sketch, "--all").Errors);
        Assert.Contains("'notes'", Refusal("image", Save("a.ino", "const byte notes[] = { 1, 2, 3 };"), "--all"));
    }

    [Fact]
    public void ArraysOfOneNameCanEachBeChosen()
    {
        string sketch = Save("a.ino", "void f() { byte a[] = { 0x80 }; d.drawBitmap(0, 0, a, 2, 1, 1); } void g() { byte a[] = { 0x04 }; d.drawXBitmap(0, 0, a, 3, 1, 1); }");
        Assert.Equal("#.\n", Written("--text", "image", sketch, "--array", "a"));
        Assert.Contains("--array a#2", Tool("image", sketch, "--array", "a").Errors);
        Assert.Equal("..#\n", Written("--text", "image", sketch, "--array", "a#2"));
        Assert.Equal("#.\n\n..#\n", Written("--text", "image", sketch, "--all"));
    }

    [Theory]
    [InlineData("#2563eb")]
    [InlineData("#000")]
    public void AMostlyDarkShapeNamesTheOptionThatGivesIt(string colour)
    {
        string icon = Save("a.svg", $"<svg viewBox='0 0 4 2'><rect width='3' height='1' fill='{colour}'/><rect y='1' width='1' height='1' fill='#eee'/></svg>");
        string warning = Tool("image", icon).Errors;
        Assert.StartsWith("###.\n", Written("--text", ["image", icon, .. warning[warning.IndexOf("--", StringComparison.Ordinal)..].Replace(" gives it\n", "").Split(' ')]));
    }

    [Theory]
    [InlineData("default: return new byte[] { 0x0F };", true)]
    [InlineData("default: return null;", false)]
    public void AnIFontsDefaultGlyphIsMentioned(string rest, bool warns)
    {
        string font = Save("F.cs", $"class F : IFont {{ public override byte Width => 8; public override byte Height => 1; public override byte[] this[char c] {{ get {{ switch (c) {{ case 'A': return new byte[] {{ 1 }}; {rest} }} }} }} }}");
        Assert.Equal(warns, Tool("font", font).Errors.Contains("default glyph"));
    }
}
