using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

[Collection(nameof(KeyBench))]
public sealed class LoopTests : IDisposable
{
    private readonly AppRig _rig = new("pcf8574-16x2");
    private readonly Setting _power = Setting.Number("Power", 50, 0, 100);

    public LoopTests()
    {
        App.AddPage(_power);
        App.AddMenu(Setting.Submenu("Heater", _power));
    }

    private App App => _rig.App;

    private SimulatedLcd Glass => (SimulatedLcd)_rig.Rig.Glass;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void ATaskKeepsItsBeatAndDoesNotCatchUpAfterAStall()
    {
        List<long> runs = [];
        long start = _rig.Bench.Now;
        App.Every(100, () => runs.Add(_rig.Bench.Now - start));
        foreach (int time in (int[])[0, 99, 130, 200, 990, 991, 1000, 1100])
        {
            _rig.Bench.Now = start + time;
            App.RunOnce(0);
        }

        Assert.Equal([0, 130, 200, 990, 1100], runs);
    }

    [Fact]
    public void KeysThatNeverStopStarveNeitherTasksNorTheDisplay()
    {
        int runs = 0;
        App.Every(50, () => runs++);
        App.AddPage(new Greedy(_rig.Bench));
        App.Page = 2;
        _rig.Bench.Keys.Post(Key.Select);
        App.RunOnce(0);
        Assert.InRange(runs, 4, 5);
    }

    [Fact]
    public void AnExceptionInATaskReachesTheProgramAndTheLoopCanGoOn()
    {
        int runs = 0;
        App.Every(100, () => throw new FormatException());
        App.Every(100, () => runs++);
        Assert.Throws<FormatException>(App.Run);
        App.RunOnce(0);
        Assert.Equal(1, runs);
    }

    [Fact]
    public void WorkFromOtherThreadsRunsInTheLoopInOrder()
    {
        List<(int, int)> done = [];
        var other = new Thread(() => Enumerable.Range(0, 100).ToList().ForEach(i => App.Post(() => done.Add((i, Environment.CurrentManagedThreadId)))));
        other.Start();
        other.Join();
        App.RunOnce(Timeout.Infinite);
        Assert.Equal(Enumerable.Range(0, 100).Select(i => (i, Environment.CurrentManagedThreadId)), done);
    }

    [Fact]
    public void ATurnWithNothingNewSendsNothing()
    {
        App.RunOnce(0);
        Assert.Equal(0, _rig.Rig.BytesOf(() => App.RunOnce(0)));
    }

    [Fact]
    public void AnUnpluggedDisplayIsBackWithinASecond()
    {
        string before = _rig.Shown;
        _rig.Rig.Bus.IsConnected = false;
        _rig.Pass(500);
        Glass.PowerCycle();
        _rig.Rig.Bus.IsConnected = true;
        _rig.Pass(500);
        Assert.Equal(before, _rig.Shown);
    }

    [Fact]
    public void IdlenessCancelsAnEditGoesHomeDimsAndSleeps()
    {
        string home = _rig.Shown;
        _rig.Press("+SS++");
        _rig.Pass(61_000);
        Assert.Equal((home, false, 50), (_rig.Shown, Glass.Backlight, _power.Value));
        _rig.Pass(540_000);
        Assert.Empty(_rig.Shown.Trim());
        _rig.Press("S");
        Assert.Equal((home, true), (_rig.Shown, Glass.Backlight));
        _rig.Press("+");
        Assert.StartsWith(">Heater", _rig.Shown);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AKeyOnlyWakesWhatTheProgramHasDarkened(bool isOn)
    {
        string home = _rig.Shown;
        (((Pcf8574Lcd)_rig.Rig.Display).Backlight, _rig.Rig.Display.IsOn) = (false, isOn);
        _rig.Press("+");
        Assert.Equal((home, true), (_rig.Shown, Glass.Backlight));
    }

    [Fact]
    public void AMessageWakesAnyBacklightAndKeepsTheDisplayOn()
    {
        List<bool> light = [];
        App.UseBacklight(light.Add);
        _rig.Pass(601_000);
        App.ShowMessage("Hot");
        Assert.Equal([true, false, true], light);
        _rig.Pass(601_000);
        Assert.Equal("Hot", _rig.Shown.Trim());
    }

    [Theory]
    [InlineData("gme12864")]
    [InlineData("ssd1327-96x96")]
    public void AnOledDimsAndGetsItsBrightnessBack(string panel)
    {
        using var rig = new AppRig(panel);
        int Contrast() => (rig.Rig.Glass as SimulatedOled)?.Contrast ?? ((SimulatedSsd1327)rig.Rig.Glass).Contrast;
        rig.App.RunOnce(0);
        int bright = Contrast();
        rig.Pass(62_000);
        Assert.True(Contrast() < bright / 2);
        rig.Press("S");
        rig.Pass(5000);
        Assert.Equal(bright, Contrast());
    }

    [Fact]
    public void ADeviceWithNoKeysNeverGoesDark()
    {
        Keypad.Declare();
        string home = _rig.Shown;
        _rig.Pass(601_000);
        Assert.Equal((home, true), (_rig.Shown, Glass.Backlight));
    }

    // Each key takes 10 ms, and brings another.
    private sealed class Greedy(KeyBench bench) : Widget
    {
        public override void Redraw()
        {
        }

        public override bool Handle(Key key)
        {
            bench.Now += 10;
            bench.Keys.Post(key);
            return true;
        }
    }
}
