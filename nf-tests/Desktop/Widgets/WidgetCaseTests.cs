using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

public class WidgetCaseTests
{
    private const long Second = 10_000_000;

    [Theory]
    [InlineData("10⁵ m⁴ 10⁻⁶", "10^5 m4 10^-6")]
    [InlineData("10⁴⁵ 1₂ H₂O", "10^45 1_2 H2O")]
    [InlineData("≤5 ≥2 3‰ ≠", "<=5 >=2 3%o !=")]
    public void PlainFormsKeepTheMeaning(string text, string shown) => Assert.Equal(shown, OnLcd(lcd => lcd.Write(0, 0, text))[0].TrimEnd());

    [Theory]
    [InlineData(-200, 4, "FF38")]
    [InlineData(-1, 2, "FF")]
    [InlineData(-200, 2, "FF38")]
    [InlineData(-70000, 4, "FFFEEE90")]
    [InlineData(-2, 16, "FFFFFFFFFFFFFFFE")]
    [InlineData(300, 2, "12C")]
    public void ANegativeIntKeepsToItsHexDigits(int value, int digits, string shown) => Assert.Equal(shown, OnLcd(lcd => lcd.WriteHex(0, 0, value, digits))[0].TrimEnd());

    [Theory]
    [InlineData("cm")]
    [InlineData("µg/m³")]
    [InlineData("€")]
    public void AUnitThatADigitFontLacksIsSmall(string unit)
    {
        (Canvas actual, Canvas expected) = (new Canvas(128, 24) { Font = Fonts.Digits24 }, new Canvas(128, 24) { Font = Fonts.Digits24 });
        actual.DrawNumberField(0, 0, 128, 15, unit, alignment: TextAlignment.Left);
        int x = expected.DrawNumber(0, 0, 15);
        expected.Font = Font.Default;
        expected.DrawText(x, Math.Min(16, Fonts.Digits24.Baseline - Font.Default.Baseline), unit);
        Assert.Equal(Rig.Dots(expected), Rig.Dots(actual));
    }

    [Theory]
    [InlineData(21.5, 22.1, '.', "21.5", "22.1", 25)]
    [InlineData(21.5, 22.1, ',', "21,5", "22,1", 24)]
    [InlineData(1021.6, 1021.9, '.', "1021", "1022", 25)]
    public void APlotsEndsDiffer(double low, double high, char point, string lower, string upper, int y)
    {
        (Canvas actual, Canvas expected) = (new Canvas(64, 32) { DecimalSeparator = point }, new Canvas(64, 32));
        var plot = new Plot(actual, 0, 0, 0, 0);
        Array.ForEach([low, high], plot.Add);
        actual.FillRectangle(24, 0, 40, 32, DrawMode.Clear);
        expected.DrawText(0, 0, upper);
        expected.DrawText(0, y, lower);
        Assert.Equal(Rig.Dots(expected), Rig.Dots(actual));
    }

    [Theory]
    [InlineData(0, "         12341/2")]
    [InlineData(16, "            11/2")]
    public void NoWidgetErasesTheIndicator(int width, string shown) => Assert.Equal(shown, OnLcd(lcd =>
    {
        var field = new Field(lcd, 0, 0, width, TextAlignment.Right);
        _ = new Pages(lcd, new PageIndicator(lcd, 13, 0), [field], []);
        field.Show(1234);
    })[0]);

    [Theory]
    [InlineData(0)]
    [InlineData(64)]
    public void AKeptBarAndTheDotsOutlastPagesPlotsAndAClear(int height)
    {
        var oled = (OledDisplay)new Rig("gme12864").Display;
        var bar = new StatusBar(oled.Canvas);
        var plot = new Plot(oled.Canvas, 0, 0, 0, height, PlotStyle.Filled);
        var pages = new Pages(oled, new PageDots(oled.Canvas), [], [plot]);
        bar.ShowTitle("Boiler");
        pages.Keep(bar);
        string Top() => Rig.Dots(oled.Canvas)[..(11 * 129)];
        string before = Top();
        pages.Next();
        for (int i = 0; i < 90; i++)
        {
            (i == 70 ? oled : null)?.Clear();
            plot.Add(i % 9);
            Assert.Equal(before, Top());
            Assert.True(oled.Canvas.GetPixel(61, 62) && oled.Canvas.GetPixel(67, 63) && (height != 0 || !oled.Canvas.GetPixel(64, 62)));
        }
    }

    [Theory]
    [InlineData("amc1602")]
    [InlineData("gme12864")]
    public void TwoLongNamesCanBeToldApart(string panel)
    {
        string Moved(string name)
        {
            var rig = new Rig(panel);
            Setting[] entries = [Setting.Number(name, 17, 0, 30)];
            SettingsMenu menu = rig.Display is OledDisplay oled ? new PixelSettingsMenu(oled.Canvas, entries) : new SettingsMenu(rig.Display, entries);
            return string.Concat(Enumerable.Range(0, 12).Select(_ =>
            {
                menu.Step();
                rig.Display.Flush();
                return rig.Glass.ToString();
            }));
        }

        Assert.NotEqual(Moved("Night temperature low"), Moved("Night temperature top"));
    }

    [Fact]
    public void ANarrowBorderGives53BytesTwoPixelsAModule()
    {
        var canvas = new Canvas(64, 64);
        new QrCode(canvas, 0, 0, 64, border: 1).Show(new string('x', 53));
        Assert.Equal("###..............##", Rig.Dots(canvas).Split('\n')[3][..19]);
    }

    [Fact]
    public void BigDigitsAreDigitsOnAnOled()
    {
        var oled = (OledDisplay)new Rig("gme12864").Display;
        new BigDigits(oled, 0, 0, 3).Show(7);
        var expected = new Canvas(128, 64);
        expected.FillRectangle(0, 0, 12, 2);
        expected.FillRectangle(12, 0, 6, 7);
        expected.FillRectangle(12, 8, 6, 7);
        Assert.Equal(Rig.Dots(expected), Rig.Dots(oled.Canvas));
    }

    [Theory]
    [InlineData("gme12864")]
    [InlineData("nb-104-0085")]
    [InlineData("sh1107-128x128")]
    public void TheGallerysScreensCanShift(string panel) => Assert.All(
        new Func<OledDisplay, Samples.Screen>[] { oled => new Samples.ThermostatScreen(oled), oled => new Samples.BatteryScreen(oled), oled => new Samples.WifiScreen(oled), oled => new Samples.SettingsScreen(oled) },
        create =>
        {
            var rig = new Rig(panel);
            var oled = (OledDisplay)rig.Display;
            create(oled).Show(0);
            string resting = rig.Glass.ToString();
            var guard = new BurnInGuard(oled, 0, 0);
            Array.ForEach([0, 120 * Second], guard.Update);
            oled.Flush();
            Assert.True(guard.CanShift);
            Assert.NotEqual(resting, rig.Glass.ToString());
            oled.Canvas.DrawRectangle(0, 0, oled.Canvas.Width, oled.Canvas.Height);
            oled.Canvas.FillRectangle(126, 1, 1, 9, DrawMode.Clear);
            Assert.False(guard.CanShift);
        });

    [Fact]
    public void AJumpOfTheClockIsJudgedByTheUsualStep()
    {
        var oled = (OledDisplay)new Rig("gme12864").Display;
        var guard = new BurnInGuard(oled);
        Array.ForEach([0, Second, 2 * Second, 902 * Second, 903 * Second], guard.Update);
        Assert.True(oled.IsOn);
        Array.ForEach([1803 * Second, 2703 * Second], guard.Update);
        Assert.False(oled.IsOn);
    }

    private static string[] OnLcd(Action<Display> draw)
    {
        var rig = new Rig("amc1602");
        draw(rig.Display);
        rig.Display.Flush();
        return rig.Glass.GetLines();
    }
}
