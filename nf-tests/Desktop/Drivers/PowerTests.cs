using Xunit.Abstractions;

namespace nanoDisplays.Tests;

public class PowerTests(ITestOutputHelper output)
{
    public static TheoryData<string> Panels => Rig.Names(_ => true);

    [Theory]
    [MemberData(nameof(Panels))]
    public void WakingAfterASupplyCutShowsNothingButThePicture(string panel)
    {
        Rig rig = Showing(panel);
        string healthy = rig.Glass.ToString();
        Assert.True(rig.Display.PowerDown());
        string dark = rig.Glass.ToString();
        Assert.Matches(@"^[.\s]+$", dark);
        Assert.False(rig.Glass is SimulatedOled { IsPumpOn: true } || (rig.Display is Pcf8574Lcd && ((SimulatedLcd)rig.Glass).Backlight));
        rig.Display.SelfRepair = true;
        Assert.Equal(0, rig.BytesOf(() => Assert.True(rig.Display.Flush() && rig.Display.Refresh())));

        rig.Glass.PowerCycle();
        rig.Bus.Observer = (_, _, _, _, _) => Assert.Contains(rig.Glass.ToString(), new[] { dark, healthy });
        rig.Display.SelfRepair = false;
        rig.Display.IsOn = true;
        Assert.True(rig.Display.Flush());
        Assert.Equal(healthy, rig.Glass.ToString());
        Assert.Empty(rig.Glass.GetBreaches());
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void ResumeNeverDarkensAndAlsoStartsAColdPanel(string panel)
    {
        foreach (bool lostPower in new[] { false, true })
        {
            Rig rig = Showing(panel);
            string expected = rig.View;
            rig.Restart();
            if (lostPower)
            {
                rig.Glass.PowerCycle();
            }

            rig.Bus.Observer = (_, _, _, _, _) => Assert.True(lostPower || rig.Glass is { IsDriven: true } and not SimulatedLcd { Backlight: false });
            rig.Display.Write("Café 1");
            rig.Display.Resume();
            Assert.Equal(expected, rig.View);
            Assert.Empty(rig.Glass.GetBreaches());
        }
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void SelfRepairIsUnseenAndShort(string panel)
    {
        Rig rig = Showing(panel);
        string healthy = rig.View;
        rig.Display.SelfRepair = true;

        // A one-line panel behind a backpack has no way round two-line mode, which shows the same text.
        rig.Bus.Observer = (_, _, _, _, _) => Assert.Equal(healthy, rig.View);
        long longest = Enumerable.Range(0, 40).Max(_ => rig.MicrosecondsOf(() => Assert.True(rig.Display.Flush())));
        output.WriteLine($"{panel}: {longest} µs");
        Assert.InRange(longest, 1, rig.Display is OledDisplay ? 8000 : 14_000);
        Assert.Empty(rig.Glass.GetBreaches());
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void SelfRepairMendsASilentCutOrNoiseAtAnySlice(string panel)
    {
        Rig rig = Showing(panel);
        (rig.Display as OledDisplay)?.Rotation = panel.Contains("x32") ? Rotation.Degrees90 : Rotation.None;
        rig.Display.SelfRepair = true;
        rig.Display.Flush();
        string healthy = rig.View;
        for (int seed = 0; seed < 44; seed++)
        {
            (seed % 2 == 0 ? rig.Glass.PowerCycle : (Action)(() => rig.Glass.Scramble(seed)))();
            for (int i = 0; i < rig.Display switch { Sh1107 or Ssd1327 => 39, Lcd40x4 => 43, _ => 23 }; i++)
            {
                rig.Bus.Wait(200_000);
                Assert.True(rig.Display.Flush());
            }

            Assert.Equal(healthy, rig.View);
        }
    }

    [Fact]
    public void WithSelfRepairARefreshDoesNotWaitForTheSupply()
    {
        Rig rig = Showing("gme12864");
        rig.Display.SelfRepair = true;
        Assert.InRange(rig.MicrosecondsOf(() => rig.Display.Refresh()), 23_000, 30_000);
    }

    [Fact]
    public void SelfRepairLeavesAScrollAlone()
    {
        Rig rig = Showing("gme12864");
        rig.Display.SelfRepair = true;
        ((Ssd1306)rig.Display).StartScroll(ScrollDirection.Left);
        rig.Display.Flush();
        Assert.Equal(0, rig.BytesOf(() => rig.Display.Flush()));
    }

    [Theory]
    [InlineData("gme12864")]
    [InlineData("amc1602")]
    public void AStuckBusIsTriedSeldomAndTheDisplayStillReturns(string panel)
    {
        Rig rig = Showing(panel);
        rig.Bus.Observer = (_, _, _, _, _) =>
        {
            rig.Bus.Wait(1_000_000);
            rig.Bus.InjectFault(0, BusStatus.Timeout);
        };
        rig.Display.Write(0, 0, "x");
        Assert.InRange(rig.MicrosecondsOf(() => Assert.DoesNotContain(true, Enumerable.Range(0, 20).Select(_ => rig.Display.Flush()))), 1_000_000, 4_000_000);
        rig.Bus.Observer = null;
        Assert.Contains(true, Enumerable.Range(0, 17).Select(_ => rig.Display.Flush()));
    }

    private static Rig Showing(string panel)
    {
        var rig = new Rig(panel);
        rig.Display.Write("Café 1");
        rig.Display.Flush();
        return rig;
    }
}
