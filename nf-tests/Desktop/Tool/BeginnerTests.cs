using System.IO.Compression;

namespace nanoDisplays.Tests;

/// <summary>Mistakes and files that a newcomer brings to the tool.</summary>
public class BeginnerTests : Scratch
{
    private const string Oled = "var d = new Ssd1306(bus, OledPanel.Size128x64);";
    private const string Lcd = "var d = new Rw1063(bus, LcdPanel.Amc1602);";
    private const string Greet = "d.Initialize(); d.Write(\"Hi\"); d.Flush();";

    [Theory]
    [InlineData(Oled + "d.Initialize(); d.Canvas.DrawCircle(9, 9, 5);", "gme12864", "^hint: .* call Flush")]
    [InlineData(Lcd + "d.Initialize(); while (true) { d.WriteNumber(0, 0, 1); Thread.Sleep(99); }", "amc1602", "^hint: .* call Flush")]
    [InlineData(Lcd + "d.Initialize(); d.Flush(); new Field(d, 0, 0).Show(1); Thread.Sleep(-1);", "amc1602", "^hint: .* call Flush")]
    [InlineData(Lcd + "d.Write(\"Hi\");", "amc1602", "^hint: .* call Initialize")]
    [InlineData(Oled + Greet, "nb-104-0085", "^hint: .*128x64 pixels.*128x32 pixels.*--panel ssd1306-128x64")]
    [InlineData(Lcd + Greet, "amc0802", "^hint: .*16x2 characters.*8x2 characters")]
    [InlineData(Lcd + Greet, "gme12864", "^hint: .*Rw1063 for 16x2 characters.*--panel rw1063-16x2.\n$")]
    [InlineData(Oled + Greet, "amc1602", "^hint: .*Ssd1306 for 128x64 pixels.*\n$")]
    [InlineData(Lcd + "new Field(d, 20, 0);", "amc1602", @"P.cs\(2\): warning: this widget starts at \(20, 0\), wholly off a screen of 16x2")]
    [InlineData(Oled + "new Bar(d.Canvas, 0, 70, 20, 8);" + Greet, "gme12864", "wholly off a screen of 128x64")]
    [InlineData(Oled + "d.Rotation = Rotation.Degrees90;" + Greet, "gme12864", "^$")]
    [InlineData(Lcd + "d.WholeLines = true; d.Write(\"Hi\"); d.Initialize();", "amc1602", "^$")]
    [InlineData(Lcd + "d.Initialize(); while (true) { d.Flush(); d.WriteNumber(0, 0, 1); Thread.Sleep(3000); }", "amc1602", "^$")]
    public void RunNamesTheLikelyCause(string body, string panel, string remark) => Assert.Matches(remark, Tool(
        "run", Save("P.cs", $"using System.Threading; using nanoDisplays; using nanoDisplays.Widgets;\nvar bus = Esp32Board.WithPins(21, 22).Open(0x3C); {body}"), "--panel", panel).Errors);

    [Fact]
    public void AMarlinBootScreenGetsItsHeightFromItsLength() => Assert.Equal("#........#\n.#......#.\n..........\n", Written("--text", "image", Save("_Bootscreen.h", """
        #define CUSTOM_BOOTSCREEN_TIMEOUT 1000
        #define CUSTOM_BOOTSCREEN_BMPWIDTH 10
        const unsigned char custom_start_bmp[] PROGMEM = { B10000000,B01000000, B01000000,B10000000, B00000000,B00000000 };
        const unsigned char custom_start_bmp_rle[2] PROGMEM = { 0x12, 0x34 };
        const unsigned char custom_start_bmp1[] PROGMEM = { B11111111,B11000000 };
        """)));

    [Theory]
    [InlineData("0, 0, 2, 7,\n#if SMALL\n 'A', 1,\n#else\n 0, 9,\n#endif\n 0x81, 0x02", "#..|.#.|...|...|...|...|...|#..")]
    [InlineData("0, 1, 2, 8,\n#ifdef FEW\n 1, 1,\n#endif\n 65, 1, 0x01, 0x02", "#.|.#|..|..|..|..|..|..")]
    [InlineData("0x12, 0x34, 9, 10, 64, 2, 1, 2, 0xFF, 0xC0, 0x01, 0x00, 0x80, 0x40", "#..|...|...|...|...|...|...|...|.#.|#..")]
    public void AnSsd1306AsciiFontIsRead(string bytes, string letterA)
    {
        var source = new Cli.Assets.CSource($"#define SMALL 1\nGLCDFONTDECL(Mine) = {{ {bytes} }};");
        Cli.Assets.Glyph glyph = Cli.Assets.GlcdFontReader.Read(Assert.Single(source.Values).Bytes(), code => code, []).Glyphs['A']();
        Assert.Equal(letterA, glyph.Dots.Crop(0, 0, glyph.Advance, glyph.Dots.Height).ToString().TrimEnd().Replace('\n', '|'));
        Assert.Equal(0, Tool("font", Save("f.h", $"#define SMALL 1\nGLCDFONTDECL(Mine) = {{ {bytes} }};")).Code);
    }

    [Fact]
    public void AdafruitsClassicFontIsInCodePage437()
    {
        IEnumerable<int> bytes = Enumerable.Range(0, 1280).Select(at => at / 5 is '!' or 0x81 && at % 5 == 2 ? 0x5F : 0);
        string file = Save("glcdfont.c", $"static const unsigned char font[] PROGMEM = {{ {string.Join(", ", bytes)} }};");
        Assert.Contains("of 6x8", Tool("font", file, "--range", "U+00FC").Output);
        Assert.Equal(1, Tool("font", file, "--range", "U+0081").Code);
    }

    [Theory]
    [InlineData("spi-1: AE\nspi-1: D5\n")]
    [InlineData("Time [s],Packet ID,MOSI,MISO\n0.1,0,0xAE,0x00\n")]
    [InlineData("name,type,start_time,duration,\"mosi\",\"miso\"\n\"SPI\",\"result\",0.1,0.001,0xAE,0x00\n")]
    [InlineData("10-90 SPI: MOSI data: AE\n")]
    public void AnExportOfSpiIsRefusedAsThat(string export) => Assert.Contains("a capture of SPI", Refusal("replay", Save("capture.txt", export), "--panel", "gme12864"));

    [Theory]
    [InlineData("probe1=CLK\nprobe2=MOSI\nprobe3=DC", "a capture of SPI")]
    [InlineData("probe1=SCL\nprobe2=SDA", "-P i2c")]
    public void ASigrokSessionIsKnownByItsProbes(string probes, string expected)
    {
        using (ZipArchive archive = ZipFile.Open(At("capture.sr"), ZipArchiveMode.Create))
        using (var metadata = new StreamWriter(archive.CreateEntry("metadata").Open()))
        {
            metadata.Write(probes);
        }

        Assert.Contains(expected, Refusal("replay", At("capture.sr"), "--panel", "gme12864"));
        Assert.Contains("found no I2C", Refusal("replay", Save("empty.txt", ""), "--panel", "gme12864"));
    }
}
