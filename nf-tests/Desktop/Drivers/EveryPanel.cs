using nanoDisplays.Cli.Preview;
using nanoDisplays.Samples;

namespace nanoDisplays.Tests;

public class EveryPanel
{
    public static TheoryData<string> Panels => Rig.Names(_ => true);

    public static TheoryData<string> I2cPanels => Rig.Names(name => Rig.Find(name) is { Wiring: Wiring.I2c, Channel: null });

    public static TheoryData<string> PixelPanels => Rig.Names(Rig.HasPixels);

    public static TheoryData<string> Lcds => Rig.Names(name => !Rig.HasPixels(name));

    public static TheoryData<string> SingleLcds => Rig.Names(name => new Rig(name, initialize: false).Display is LcdDisplay);

    /// <summary>Where a canvas puts its pixels on the glass.</summary>
    internal static string OnGlass(Picture picture, Rotation rotation, bool mirrored)
    {
        bool At(int x, int y) => picture[mirrored ? picture.Width - 1 - x : x, y];
        (int width, int height) = (int)rotation % 180 == 0 ? (picture.Width, picture.Height) : (picture.Height, picture.Width);
        return new Picture(width, height, (x, y) => rotation switch
        {
            Rotation.None => At(x, y),
            Rotation.Degrees90 => At(y, width - 1 - x),
            Rotation.Degrees180 => At(width - 1 - x, height - 1 - y),
            _ => At(height - 1 - y, x),
        }).ToString();
    }

    [Theory]
    [MemberData(nameof(PixelPanels))]
    public void ShowsAnAsymmetricPictureInEveryOrientation(string panel)
    {
        var rig = new Rig(panel);
        var oled = (PixelDisplay)rig.Display;
        var random = new Random(1);
        for (int i = 0; i < 16; i++)
        {
            (oled.Rotation, oled.Mirrored) = ((Rotation)(i / 4 * 90), i % 4 >= 2);
            oled.Canvas.DrawBitmap(i % 2 * 3, i % 2 * 5, DrawCall.Noise(random, i % 2 == 0 ? 128 : 9, i % 2 == 0 ? 128 : 7));
            oled.Flush();
            Assert.Equal(OnGlass(new Picture(oled.Canvas.Width, oled.Canvas.Height, oled.Canvas.GetPixel), oled.Rotation, oled.Mirrored), rig.Glass.ToString());
        }

        Assert.Empty(rig.Glass.GetBreaches());
        Assert.InRange((rig.Glass as SimulatedOled)?.Brightness ?? 1, 0.3, 1);
    }

    [Theory]
    [MemberData(nameof(Lcds))]
    public void FillsEveryCellAtEverySpeed(string panel)
    {
        foreach (int clockHz in new[] { 10_000, 100_000, 150_000, 200_000, 400_000, 1_000_000 })
        {
            var rig = new Rig(panel, clockHz);
            string text = "é°€\\" + string.Concat(Enumerable.Range(0, 156).Select(i => (char)('!' + (i % 59))));
            rig.Display.Wrap = TextWrap.Character;
            rig.Display.Write(text);
            rig.Display.Flush();
            Assert.Equal(text[..(rig.Display.Columns * rig.Display.Rows)], string.Concat(rig.Glass.GetLines()));
            Assert.DoesNotContain(rig.Glass.GetBreaches(), breach => breach.Kind != BreachKind.ClockTooFast);
        }
    }

    // The simulated bus throws if a write is too long.
    [Theory]
    [MemberData(nameof(Panels))]
    public void KeepsToTheShortestWriteLimit(string panel)
    {
        (Rig roomy, Rig tight) = (new Rig(panel), new Rig(panel));
        tight.Bus.MaxWriteLength = tight.Display.Bus.MaxWriteLength = 16;
        foreach (Action<Display> step in FeatureScript.For(roomy.Display))
        {
            step(roomy.Display);
            step(tight.Display);
            Assert.True(roomy.Display.Flush() && tight.Display.Flush());
            Assert.Equal(roomy.View, tight.View);
        }

        Assert.Equal(BusStatus.Ok, tight.Display.LastFault);
    }

    [Theory]
    [MemberData(nameof(I2cPanels))]
    public void CostsOneWriteAndNoSleepWhileAbsent(string panel)
    {
        var rig = new Rig(panel);
        rig.Bus.IsConnected = false;
        foreach (Action<Display> step in FeatureScript.For(rig.Display).Skip(1))
        {
            step(rig.Display);
            (int writes, long time) = (rig.Bus.Writes, rig.Bus.Microseconds);
            Assert.False(rig.Display.Flush());
            Assert.Equal(writes + 1, rig.Bus.Writes);
            Assert.InRange(rig.Bus.Microseconds - time, 0, 100);
        }

        Assert.Equal(BusStatus.NotAcknowledged, rig.Display.LastFault);
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void RefreshRepairsScramblingAndLeavesAHealthyPanelAlone(string panel)
    {
        var rig = new Rig(panel);
        rig.Display.Write("Café 1");
        rig.Display.Flush();
        string healthy = rig.View;
        rig.Bus.Observer = (_, _, _, _, _) =>
        {
            // A backpack passes through one-line mode as it resynchronises, so only the first half of a row is sure to stay.
            Assert.True(rig.Glass is SimulatedLcd ? rig.Glass.GetLines()[0].StartsWith("Café 1", StringComparison.Ordinal) : rig.View == healthy);
        };
        Assert.True(rig.Display.Refresh());
        rig.Bus.Observer = null;
        for (int seed = 0; seed < 40; seed++)
        {
            rig.Glass.Scramble(seed);
            Assert.NotEqual(healthy, rig.View);
            Assert.True(rig.Display.Refresh());
            Assert.Equal(healthy, rig.View);
        }

        Assert.Empty(rig.Glass.GetBreaches());
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void RunsEverySample(string panel)
    {
        foreach (Sample sample in Sample.All)
        {
            var rig = new Rig(panel);
            Screen screen = sample.Create([rig.Display, new Rig(Rig.HasPixels(panel) ? "amc1602" : "gme12864").Display], "Hi");
            for (int frame = 0; frame < 26; frame++)
            {
                screen.Show(frame);
            }

            Assert.Matches(rig.Glass is SimulatedLcd ? @"\S" : "#", rig.Glass.ToString());
            Assert.Empty(rig.Glass.GetBreaches());
        }
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void CounterFramesStayWithinTheirWireBudget(string panel)
    {
        var rig = new Rig(panel);
        var screen = new CounterScreen(rig.Display);
        screen.Show(0);
        long worst = Enumerable.Range(1, 999).Max(frame => rig.BytesOf(() => screen.Show(frame)));
        Assert.InRange(worst, 1, rig.Display switch { Ssd1327 => 96, PixelDisplay => 48, Pcf8574Lcd or GpioLcd or ShiftRegisterLcd or Lcd40x4 => 26, Mcp23008Lcd => 28, Extensions.ByteAtATimeLcd => 12, Rw1063 { Panel: { Rows: 1 } } => 12, { Rows: 1 } => 13, _ => 8 });
    }
}
