namespace nanoDisplays.Tests;

/// <summary>Where the controllers differ from each other, checked as bytes against their datasheets.</summary>
public class ChipTests
{
    [Theory]
    [InlineData("ssd1306-128x64", "D9 93", "DB 00,DB 20,DB 30", "DA 32")]
    [InlineData("ssd1309-128x64", "D9 93", "DB 00,DB 34,DB 3C", "DA 32")]
    [InlineData("ssd1315-128x64", "D9 52", "DB 00,DB 20,DB 30", "DA 32")]
    [InlineData("sh1106-128x64", "D9 39", "DB 22 AF,DB 35 AF,DB 3E AF", "DA 12")]
    public void EachChipHasItsOwnEncoding(string panel, string precharge, string levels, string comPins)
    {
        var rig = new Rig(panel);
        var oled = (OledDisplay)rig.Display;
        (oled.PrechargePhase1, oled.PrechargePhase2, oled.ComPins) = (3, 9, ComPins.AlternativeSwapped);
        Assert.All(Enum.GetValues<VcomhLevel>().Zip(levels.Split(',')), level =>
        {
            oled.Vcomh = level.First;
            string sent = rig.Sent(() => oled.Flush());
            Assert.All([precharge, level.Second, comPins], bytes => Assert.Contains(bytes, sent));
            Assert.True(((SimulatedOled)rig.Glass).IsLit);
        });
        Assert.Empty(rig.Glass.GetBreaches());
    }

    [Theory]
    [InlineData("sh1106-128x32", "D3 10", "D3 30", 2, 2)]
    [InlineData("sh1106-72x40", "D3 0C", "D3 34", 30, 30)]
    [InlineData("sh1106-64x32", "D3 00", "D3 00", 32, 36)]
    public void SmallSh1106PanelsHaveTheirOwnGeometry(string panel, string offset, string flippedOffset, int column, int flippedColumn)
    {
        var rig = new Rig(panel);
        var oled = (OledDisplay)rig.Display;
        foreach ((Rotation rotation, string rows, int first) in new[] { (Rotation.None, offset, column), (Rotation.Degrees180, flippedOffset, flippedColumn) })
        {
            oled.Rotation = rotation;
            oled.Clear();
            Assert.Matches($"{rows} .* DA 12", rig.Sent(() => oled.Refresh()));
            oled.Canvas.DrawPixel(0, 0);
            Assert.Equal($"00 B0 {0x10 | (first >> 4):X2} {first & 15:X2}\n40 01", rig.Sent(() => oled.Flush()));
        }
    }

    [Theory]
    [InlineData("ssd1306-128x64", new byte[] { 0xA3, 8, 16, 0x23, 0x20, 0xD6, 1 })]
    [InlineData("ssd1315-128x64", new byte[] { 0xA3, 8, 16, 0x23, 0x20, 0xD6, 1 })]
    [InlineData("ssd1309-128x64", new byte[] { 0xA3, 8, 16, 0xDC, 2, 0x2C, 0, 0, 1, 7, 0, 0, 127, 0x2D, 0, 0, 1, 3, 0, 0, 127 })]
    public void WhatAnEarlierProgramLeftIsUndone(string panel, byte[] left)
    {
        var rig = new Rig(panel);
        var oled = (OledDisplay)rig.Display;
        oled.Canvas.DrawLine(0, 0, 127, 63);
        oled.StartLine = 5;
        oled.Flush();
        string expected = rig.View;
        foreach (Action mend in new Action[] { oled.Initialize, () => oled.Refresh() })
        {
            oled.SendCommands(left);
            Assert.NotEqual(expected, rig.View);
            mend();
            Assert.Equal(expected, rig.View);
        }

        Assert.Empty(rig.Glass.GetBreaches());
    }

    [Fact]
    public void TheStartLineRollsEveryRowAgainAfterADiagonalScroll()
    {
        var rig = new Rig("gme12864");
        var oled = (Ssd1306)rig.Display;
        oled.Canvas.DrawPixel(0, 40);
        oled.StartDiagonalScroll(ScrollDirection.Left, areaTop: 8, areaHeight: 16);
        oled.Flush();
        oled.StopScroll();
        oled.StartLine = 30;
        oled.Flush();
        Assert.True(rig.Glass.GetPixel(0, 10));
    }

    [Theory]
    [InlineData(false, "00 70\n00 56")]
    [InlineData(true, "00 73\n00 51")]
    public void AnSt7032BoostsOnlyThreeVolts(bool fiveVolts, string power)
    {
        var glass = new SimulatedLcd(16, 2, LcdChip.St7032) { HasFiveVolts = fiveVolts };
        var bus = new SimulatedBus(glass, 0x3E, 100_000);
        Assert.Contains(power, Rig.Sent(bus, new St7032(bus, LcdPanel.Size16x2, fiveVolts: fiveVolts).Initialize));
        Assert.Empty(glass.GetBreaches());
    }

    [Fact]
    public void AnSt7032TakesAutomaticGlyphsFromSlotFiveDown()
    {
        var rig = new Rig("st7032-16x2");
        rig.Display.Write("àáâãäåçè");
        Assert.Contains("40 05 04 03 02 01 00 63 65", rig.Sent(() => rig.Display.Flush()));
    }

    [Theory]
    [InlineData(8, true)]
    [InlineData(int.MaxValue, false)]
    public void AnAip31068MayRefuseItsFirstWrites(int refused, bool comesUp)
    {
        var rig = new Rig("aip31068-16x2", initialize: false);
        rig.Bus.Observer = (_, _, _, _, _) => rig.Bus.IsConnected = rig.Bus.Writes >= refused;
        Assert.Equal(comesUp, rig.Display.TryInitialize());

        // A board adds 10 ms to each wait.
        Assert.InRange(rig.Bus.Microseconds, 0, 800_000);
    }

    [Theory]
    [MemberData(nameof(EveryPanel.SingleLcds), MemberType = typeof(EveryPanel))]
    public void AnLcdTakesRawInstructionsAndTheNextFlushPutsTheTextBack(string panel)
    {
        var rig = new Rig(panel);
        var lcd = (LcdDisplay)rig.Display;
        lcd.Write("Café 1");
        lcd.Flush();
        string expected = rig.View;
        Assert.True(lcd.SendCommands([0x01, 0x04]));
        Assert.Equal("", rig.Glass.ToString().Trim());
        lcd.Flush();
        Assert.Equal(expected, rig.View);
        Assert.Empty(rig.Glass.GetBreaches());
    }

    [Theory]
    [InlineData("sh1106-128x64")]
    [InlineData("sh1107-128x128")]
    public void ALitSh110xGetsVcomhOnlyWhenItChanges(string panel)
    {
        var rig = new Rig(panel);
        var oled = (OledDisplay)rig.Display;
        oled.SelfRepair = true;
        Action[] changes = [() => oled.Contrast++, () => oled.StartLine++, () => oled.Refresh(), () => oled.IsOn = false, () => oled.IsOn = true];
        Assert.DoesNotContain("DB", rig.Sent(() =>
        {
            for (int i = 0; i < 50; i++)
            {
                oled.Contrast = i;
                changes[i % changes.Length]();
                oled.Flush();
            }
        }));

        double brightness = ((SimulatedOled)rig.Glass).Brightness;
        rig.Bus.InjectFault(0, cutPower: true);
        Assert.Equal((false, true, brightness), (oled.Flush(), oled.Flush(), ((SimulatedOled)rig.Glass).Brightness));

        rig.Restart();
        Assert.DoesNotContain("DB", rig.Sent(rig.Display.Resume));
        Assert.Empty(rig.Glass.GetBreaches());

        ((OledDisplay)rig.Display).SendCommands([0xDB, 0x3E, 0xAF]);
        Assert.Contains("blink", Assert.Single(rig.Glass.GetBreaches()).Message);
    }

    [Theory]
    [InlineData(128, -2)]
    [InlineData(128, 2)]
    [InlineData(64, 66)]
    public void AnSh1106sGlassMayBeginAnywhereInItsRam(int width, int firstColumn)
    {
        var glass = new SimulatedOled(width, 64, OledChip.Sh1106, firstColumn, sequentialRows: false);
        var panel = new OledPanel(width, 64, firstColumn);
        var oled = new Sh1106(new SimulatedBus(glass), panel);
        oled.Canvas.DrawRectangle(0, 0, width, 64);
        oled.Initialize();
        Assert.Equal(Rig.Dots(oled.Canvas), glass.ToString());
        oled.Rotation = Rotation.Degrees180;
        oled.Flush();
        Assert.Equal(Rig.Dots(oled.Canvas), glass.ToString());
        Assert.Empty(glass.GetBreaches());
        Assert.Contains($"must be 0 to {128 - width}", Assert.Throws<ArgumentOutOfRangeException>(() => new Ssd1306(new SimulatedBus(glass), panel)).Message);
    }

    [Fact]
    public void PutSupplyIsAllThatAnSsd1306Needs()
    {
        var glass = new SimulatedOled();
        var oled = new OnlySupply(new SimulatedBus(glass));
        oled.Write("Lit");
        oled.Initialize();
        Assert.Equal(Rig.Dots(oled.Canvas), glass.ToString());
        Assert.Empty(glass.GetBreaches());
    }

    private sealed class OnlySupply(DisplayBus bus) : OledDisplay(bus, OledPanel.Size128x64, true, 128, false)
    {
        protected override void PutSupply(bool powered) => Put(0x8D, powered ? 0x14 : 0x10);
    }
}
