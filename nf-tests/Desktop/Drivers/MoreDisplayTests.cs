namespace nanoDisplays.Tests;

public class MoreDisplayTests : Scratch
{
    [Theory]
    [InlineData("grove-v4-16x2", "04 55\n03 00\n02 FF")]
    [InlineData("grove-v5-16x2", "06 3F\n08 BF\n04 11")]
    public void AGroveBacklightIsASettingLikeAnyOther(string panel, string writes)
    {
        var rig = new Rig(panel);
        (var lcd, var glass) = ((GroveRgbLcd)rig.Display, (SimulatedLcd)rig.Glass);
        Assert.Equal(0xFFFFFF, glass.BacklightColor);
        lcd.BacklightColor = 0x5500FF;
        Assert.Equal(writes, rig.Sent(() => lcd.Flush()));
        Assert.Equal("", rig.Sent(() => lcd.Flush()));
        lcd.PowerDown();
        Assert.Equal((false, 0), (glass.Backlight, glass.BacklightColor));
        lcd.IsOn = true;
        lcd.Flush();
        Assert.Equal(0x5500FF, glass.BacklightColor);
    }

    [Theory]
    [InlineData(0x62)]
    [InlineData(0x30)]
    public void AFaultAtAnyByteOfTheBacklightIsMended(int address)
    {
        for (int cut = 0; cut < 9; cut++)
        {
            var glass = new SimulatedLcd(16, 2, LcdChip.Aip31068);
            var bus = new SimulatedBus(glass, 0x3E, 100_000);
            SimulatedBus light = bus.ShareBacklight(address);
            using (var lcd = new GroveRgbLcd(bus, light))
            {
                lcd.Write("Hi");
                lcd.Initialize();
                lcd.BacklightColor = 0xAA55FF;
                light.InjectFault(cut, cutPower: true);
                Assert.Equal((false, true), (lcd.Flush(), lcd.Flush()));
                Assert.Equal((0xAA55FF, "Hi"), (glass.BacklightColor, glass.GetLines()[0].Trim()));
            }

            Assert.True(light.IsDisposed);
        }
    }

    [Fact]
    public void ThePcf8574DriverLeavesAnMcp23008Blank()
    {
        var glass = new SimulatedLcd(16, 2, LcdChip.Mcp23008);
        var lcd = new Pcf8574Lcd(new SimulatedBus(glass, 0x20, 100_000), LcdPanel.Size16x2, pins: new BackpackPins(1, 2, 3, 4, 5, 6, 7));
        lcd.Write("Hi");
        lcd.Initialize();
        Assert.DoesNotContain("Hi", glass.ToString());
    }

    // The set-ups of other drivers for the 64x128 panel: all 128 commons, or only its own 64.
    [Theory]
    [InlineData("A8 7F D3 60 A0 C0", 0, 0)]
    [InlineData("A8 3F D3 60 A0 C0", 0, 0)]
    [InlineData("A8 7F D3 60 A1 C8", 63, 127)]
    [InlineData("A8 7F D3 60 A1 C0", 0, 127)]
    public void AnSh1107sFirstBitIsInTheCorner(string setUp, int x, int y)
    {
        string blank = string.Concat(Enumerable.Range(0, 16).Select(page => $"1 3C 00 B{page:X} 00 10\n1 3C 40{string.Concat(Enumerable.Repeat(" 00", 64))}\n"));
        string glass = Written("--text", "replay", Save("t", $"0 3C 00 {setUp}\n{blank}200000 3C 00 B0 00 10 AF\n200000 3C 40 01\n"), "--panel", "sh1107-64x128");
        Assert.Equal(((y * 65) + x, 1), (glass.IndexOf('#'), glass.Count('#')));
    }

    [Theory]
    [InlineData("sh1107-128x128")]
    [InlineData("mcp23008-20x4")]
    [InlineData("grove-v5-16x2")]
    [InlineData("gme12864-spi")]
    [InlineData("amc1602-tca9548a-3")]
    public void APreviewsTraceReplaysToTheSameGlass(string panel)
    {
        string shown = Written("--text", "preview", "hello", "--panel", panel, "--trace", At("t"));
        Assert.Equal(shown, Written("--text", "replay", At("t"), "--panel", panel));
        Assert.Equal("", Tool("replay", At("t"), "--panel", panel).Errors);
    }

    [Theory]
    [InlineData("gme12864-spi", "new Ssd1306(new SpiDisplayBus(System.Device.Spi.SpiDevice.Create(new(1, 5)), 16, 17), OledPanel.Gme12864)", "Add -spi")]
    [InlineData("gme12864-tca9548a-2", "new Ssd1306(new Tca9548a(board.Open(0x70)).Open(2, board.Open(0x3C)), OledPanel.Gme12864)", "Add -tca9548a")]
    [InlineData("grove-v4-16x2", "new GroveRgbLcd(board.Open(0x3E), board.Open(0x62))", "give --address")]
    [InlineData("mcp23008-16x2", "new Mcp23008Lcd(board.Open(0x20), LcdPanel.Size16x2)", "give --address")]
    public void AProgramRunsOnEachWiring(string panel, string display, string hint)
    {
        string program = Save("P.cs", $$"""
            using nanoDisplays;
            class P { static void Main() { var board = Esp32Board.WithPins(21, 22); Display display = {{display}}; display.Write("Hi"); display.Initialize(); } }
            """);
        var expected = new Rig(panel);
        expected.Display.Write("Hi");
        expected.Display.Flush();
        Assert.Equal(expected.Glass.ToString(), Written("--text", "run", program, "--panel", panel, "--trace", At("t")));
        Assert.Equal(expected.Glass.ToString(), Written("--text", "replay", At("t"), "--panel", panel));
        Assert.Contains(hint, Tool("run", program, "--panel", "gme12864").Errors);
    }

    [Fact]
    public void WhatIsNotSupportedSaysSo()
    {
        Assert.Contains("Lcd40x4", Assert.Throws<ArgumentException>(() => new LcdPanel(40, 4)).Message);
        Assert.Contains("Ssd1327", Assert.Throws<ArgumentException>(() => new OledPanel(256, 64)).Message);
        Assert.Contains("Use Sh1107", Assert.Throws<ArgumentException>(() => new Ssd1306(new Rig("gme12864").Bus, OledPanel.Size128x128)).Message);
        Assert.Contains("Size64x128 and Rotation", Assert.Throws<ArgumentException>(() => new Sh1107(new Rig("gme12864").Bus, OledPanel.Size128x64)).Message);
        Assert.Contains("unknown panel", Refusal("preview", "hello", "--panel", "ili9341-240x320"));
    }
}
