using nanoDisplays.Widgets;
using static nanoDisplays.Widgets.Key;

namespace nanoDisplays.Tests;

/// <summary>Each kind of setting, and the rules that keep a value safe.</summary>
[Collection(nameof(KeyBench))]
public sealed class SettingTests : IDisposable
{
    private readonly KeyBench _bench = new();
    private Rig _rig;
    private SettingsMenu _menu;

    public static TheoryData<string> Panels => ["amc0802", "amc1602", "pcf8574-20x4", "nb-104-0085", "gme12864"];

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(new Key[0], Counterclockwise, 0, 1, 0)]
    [InlineData(new Key[0], Clockwise, 5, 1, 5)]
    [InlineData(new Key[0], Down, 0, 1, 5)]
    [InlineData(new Key[0], Down, 2, 5, 0)]
    [InlineData(new[] { Up, Down }, Down, 0, 1, 0)]
    [InlineData(new[] { Up }, Down, 0, 1, 0)]
    [InlineData(new[] { Down }, Counterclockwise, 0, 1, 0)]
    [InlineData(new[] { Down }, Down, 2, 5, 3)]
    [InlineData(new[] { Up }, Up, 4, 3, 1)]
    public void ANumberGoesRoundOnlyIfNoKeyCouldTurnItBack(Key[] declared, Key key, int from, int times, int stored)
    {
        Keypad.Declare(declared);
        Setting heat = Setting.Number("Heat", from, 0, 5);
        Show("amc1602", heat);
        Press([Select, .. Enumerable.Repeat(key, times), Select]);
        Assert.Equal(stored, heat.Value);
    }

    [Theory]
    [InlineData(6000, 250, 40, 40)]
    [InlineData(6000, 110, 40, 40)]
    [InlineData(6000, 0, 40, 40)]
    [InlineData(6000, 20, 1000, 4000)]
    [InlineData(1000, 20, 500, 1000)]
    [InlineData(101, 20, 101, 101)]
    [InlineData(100, 20, 40, 40)]
    public void StepsGrowWithSpeedAlone(int max, int gap, int least, int most)
    {
        Show("amc1602", Setting.Number("Hz", 0, 0, max));
        Press(Select);
        _bench.Give(_menu, Clockwise, 40, gap);
        int reached = _menu.EditedValue;
        Assert.InRange(reached, least, most);
        _bench.Give(_menu, Counterclockwise, 3);
        Assert.Equal(reached - 3, _menu.EditedValue);
    }

    [Fact]
    public void ARangeOfMillionsIsCrossedInSecondsAndSetToTheUnit()
    {
        const int Wanted = 7_074_321;
        Show("amc1602", Setting.Number("Hz", 1_000_000, 1_000_000, 30_000_000));
        Press(Select);
        for (int keys = 0; _menu.EditedValue != Wanted && keys < 2000; keys++)
        {
            _bench.Give(_menu, _menu.EditedValue < Wanted ? Clockwise : Counterclockwise, 1, 20);
        }

        Assert.Equal(Wanted, _menu.EditedValue);
        Assert.InRange(_bench.Now, 0, 20_000);
    }

    [Fact]
    public void TurningThePageCancelsAnEditAndRedrawingDoesNot()
    {
        Setting heat = Setting.Number("Heat", 1, 0, 5);
        Show("amc1602", heat);
        var pages = new Pages(_rig.Display, null, [_menu], []);
        Press(Select, Clockwise);
        pages.Redraw();
        Assert.Equal(2, _menu.EditedValue);
        pages.Next();
        pages.Next();
        Press(Select);
        Assert.Equal((1, 1), (heat.Value, _menu.EditedValue));
    }

    [Fact]
    public void TheProgramsWordsReplaceOurs()
    {
        Words.Current = new Words { On = "Ein", Off = "Aus", Back = "Retour", Yes = "Ja", No = "Nein" };
        Show("pcf8574-20x4", Setting.Submenu("Mehr", Setting.OnOff("Licht", true), Setting.OnOff("Ton"), Setting.Command("Reset", "Alle Werte wirklich verwerfen?")));
        Assert.Equal(">Licht           Ein| Ton             Aus| Reset| Retour", Press(Select));
        Assert.Equal("Alle Werte wirklich|verwerfen?||[Nein]", Press(Down, Down, Select));
        Assert.Null(_menu.Select());
        Assert.EndsWith("[Ja]", Press(Select, Down));
        Assert.Equal("Reset", _menu.Select().Name);
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void LongChoicesLookDifferent(string panel)
    {
        Show(panel, Setting.Choice("Blind", 0, "Living room south window left", "Living room south window right"));
        Assert.NotEqual(Press(Select), Press(Down));
    }

    [Fact]
    public void ValuesAndRangesAreKeptValid()
    {
        Setting day = Setting.Number("Day", 31, 1, 31);
        Assert.Equal((false, 31, false), (day.TrySet(255), day.Value, Setting.Date("D", 2026, 1, 1).TrySet(20260230)));
        Show("amc1602", day);
        Press(Select);
        day.SetRange(1, 28);
        Assert.Equal((28, 28), (day.Value, _menu.EditedValue));
        day.Wraps = true;
        Assert.StartsWith("*Day           1", Press(Clockwise));
        Assert.Throws<ArgumentException>(() => day.SetRange(2, 1));
        Assert.Throws<InvalidOperationException>(() => day.Show(1));
    }

    [Theory]
    [InlineData(21.46, "21.5 V")]
    [InlineData(-0.04, " 0.0 V")]
    [InlineData(double.NaN, " -- V")]
    [InlineData(double.NegativeInfinity, " ## V")]
    public void AReadingCannotBeEdited(double value, string shown)
    {
        Setting volts = Setting.Reading("Cell", 1, " V");
        Show("amc1602", volts);
        Assert.EndsWith(" -- V|", Press());
        volts.Show(7);
        volts.Show(value);
        Assert.EndsWith(shown + "|", Press(Select, Up));
        Assert.False(_menu.IsEditing);
    }

    [Fact]
    public void TheMarkFollowsItsEntryThroughChanges()
    {
        Setting[] nets = [.. "abcd".Select(name => Setting.Command($"{name}"))];
        Setting list = Setting.Submenu("Nets", nets[..3]);
        Show("amc1602", Setting.Command("Scan"), list);
        Press(Down, Select, Down);
        list.SetEntries(nets[3], nets[2], nets[1]);
        nets[2].IsVisible = false;
        Assert.Equal(">b| < Back", Press());
        list.SetEntries(Setting.Command("x"), Setting.Command("y"), Setting.Command("b"));
        Assert.Equal("b", _menu.Current.Name);
        _menu.SetEntries(Setting.Submenu("New", nets[1]));
        Assert.StartsWith(">New", Press());
        Assert.StartsWith(">New", Press(Select, Down, Select));
        Assert.Throws<ArgumentException>(() => list.SetEntries(nets[1]));
    }

    [Fact]
    public void ThePartsOfATimeAndADateGoRoundByThemselves()
    {
        Setting time = Setting.Time("At", 23, 59), date = Setting.Date("On", 2028, 1, 31);
        Show("amc0802", time, date);
        Assert.Equal("*At| [00]:59", Press(Select, Clockwise));
        Assert.Equal("*At| 00:[00]", Press(Select, Clockwise));
        Assert.Equal(">On|28-01-31", Press(Select, Clockwise));
        Assert.Equal("*On|-[02]-29", Press(Select, Select, Clockwise));
        Press(Clockwise, Select, Select);
        Assert.Equal((0, 20280331), (time.Value, date.Value));
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void ANameTakesAKnob109ClicksAndPresses(string panel)
    {
        Setting name = Setting.Text("Name", "", 12);
        Show(panel, name);
        string ring = Words.Current.Characters + "\n";
        int count = 1;
        string shown = Press(Select);
        foreach ((char from, char to) in "AGarden-42".Zip("Garden-42\n"))
        {
            int clicks = ring.IndexOf(to) - ring.IndexOf(from);
            foreach (Key key in Enumerable.Repeat(clicks > 0 ? Clockwise : Counterclockwise, Math.Abs(clicks)).Append(Select))
            {
                Assert.NotEqual(shown, shown = Press(key));
                count++;
            }
        }

        Assert.Equal(("Garden-42", 109), (name.TextValue, count));
    }

    [Fact]
    public void APasswordIsMaskedAndCanBeCorrectedOrDropped()
    {
        Setting secret = Setting.Password("Key", "ab😀", 4);
        Show("amc1602", secret);
        Assert.Equal(">Key        ****|", Press());
        Assert.Equal("Key|**[Del]", Press(Select, Down, Select));
        Press(Down, Select);
        Assert.Equal("ab😀", secret.TextValue);
        Press(Select, Down, Select, Up, Select);
        Assert.Equal("ab", secret.TextValue);
        Assert.Throws<ArgumentException>(() => secret.TextValue = "abcde");
    }

    [Theory]
    [InlineData("amc1602")]
    [InlineData("gme12864")]
    public void ALongNameCrawlsToItsEndWithoutBeingCopiedAtEachStep(string panel)
    {
        Show(panel, Setting.Command(new string('a', 3000) + " the end"));
        string start = Press();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Array.ForEach(new int[2985], _ => _menu.Step());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000);
        Array.ForEach(new int[5], _ => _menu.Step());
        Assert.NotEqual(start, Press());
    }

    private void Show(string panel, params Setting[] entries)
    {
        _rig = new Rig(panel);
        _menu = _rig.Display is OledDisplay oled ? new PixelSettingsMenu(oled.Canvas, entries) : new SettingsMenu(_rig.Display, entries);
    }

    // Returns the glass.
    private string Press(params Key[] keys)
    {
        Array.ForEach(keys, key => _menu.Handle(key));
        _rig.Display.Flush();
        return string.Join('|', _rig.Glass.GetLines().Select(line => line.TrimEnd()));
    }
}
