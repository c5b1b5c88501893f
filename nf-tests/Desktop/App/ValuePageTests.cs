using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

[Collection(nameof(KeyBench))]
public class ValuePageTests
{
    public static TheoryData<string> Panels => DialogTests.Panels;

    [Theory]
    [InlineData("amc0802", 1, "Temperat| -12.5°C")]
    [InlineData("amc1602", 2, "Temperat -12.5°C|Übertempera 35°C")]
    [InlineData("rw1063-20x4", 4, "Temperatur   -12.5°C|Übertemperatur  35°C|Lüfter  Dauerbetrieb|Gießen um      06:30")]
    public void ValuesStandBesideOrBelowTheirNames(string panel, int count, string expected)
    {
        using var rig = new AppRig(panel);
        Setting[] values = Greenhouse();
        values[0].Show(-12.5);
        rig.App.AddPage(values[..count]);
        Assert.Equal(expected, rig.Shown.Replace('\n', '|'));
    }

    [Fact]
    public void ValuesThatDoNotFitTakeTurns()
    {
        using var rig = new AppRig();
        rig.App.AddPage(Greenhouse());
        Assert.StartsWith("Temperat", rig.Shown);
        rig.Pass(3100);
        Assert.EndsWith("06:30", rig.Shown);
    }

    // A change draws only part of the page, which must come to the same as drawing all of it.
    [Theory]
    [MemberData(nameof(Panels))]
    public void AChangeLeavesNothingStale(string panel)
    {
        var random = new Random(1);
        for (int count = 1; count <= 4; count++)
        {
            using var rig = new AppRig(panel);
            Setting[] values = Greenhouse();
            rig.App.AddPage(values[..count]);
            for (int step = 0; step < 150; step++)
            {
                double[] kinds = [double.NaN, 1e30, random.Next(-99, 99) / 10.0, random.Next(200, 230) / 10.0, random.Next(200, 230) / 10.0, (random.NextDouble() - 0.5) * Math.Pow(10, step / 12)];
                values[0].Show(kinds[random.Next(kinds.Length)]);
                Setting other = values[random.Next(1, 4)];
                other.Value = random.Next(other.Min, other.Max + 1);
                string changed = rig.Shown;
                rig.App.ShowMessage("");
                rig.App.ShowMessage(null);
                Assert.Equal(rig.Shown, changed);
            }
        }
    }

    [Theory]
    [InlineData("gme12864")]
    [InlineData("nb-104-0085")]
    [InlineData("pcd8544-84x48-spi")]
    public void TheLastDigitAndTheUnitStayWhereTheyAre(string panel)
    {
        using var rig = new AppRig(panel);
        Setting reading = Greenhouse()[0];
        rig.App.AddPage(reading);
        Assert.Single(((double[])[11.5, 88.5, -12.5, 0.5]).Select(value =>
        {
            reading.Show(value);
            return string.Concat(rig.Shown.Split('\n').Select(row => row[(row.Length * 2 / 3)..]));
        }).Distinct());
    }

    [Fact]
    public void ACapitalUmlautIsTallerThanASmallOne()
    {
        int Height(string name)
        {
            using var rig = new AppRig("gme12864");
            rig.App.AddPage(Setting.Reading(name), Setting.Reading("Ä"));
            return rig.Shown.Split('\n')[..32].Count(row => row[..6].Contains('#'));
        }

        Assert.True(Height("Ü") > Height("ü"));
    }

    // A soft hyphen is invisible, and takes a row off the quick path.
    [Theory]
    [InlineData(128, 8)]
    [InlineData(84, 10)]
    public void AMenuRowLooksTheSameOnItsQuickPath(int width, int rowHeight)
    {
        List<string> Frames(string mark)
        {
            var canvas = new Canvas(width, 48) { DecimalSeparator = ',' };
            Setting[] entries = [.. Enumerable.Range(0, 20).Select(i => Setting.Number("Größe einer Pumpe 123"[..i] + mark, (i - 9) * i * i, -999, 9999, decimals: i % 3, unit: i % 2 == 0 ? "°C" : null))];
            var menu = new PixelSettingsMenu(canvas, entries) { RowHeight = rowHeight };
            return [.. Enumerable.Range(0, 80).Select(step =>
            {
                menu.Handle(step % 7 >= 5 ? Key.Select : step < 50 ? Key.Down : Key.Up);
                menu.Step();
                return Rig.Dots(canvas);
            })];
        }

        Assert.Equal(Frames("\u00AD"), Frames(""));
    }

    [Fact]
    public void FormatNeverCutsANumber()
    {
        char[] buffer = new char[4];
        string Text(int value) => new(buffer, 0, Setting.Number("N", value, -999, 999, decimals: 1, unit: "V").Format(buffer, ','));
        Assert.Equal(("21,5", "####"), (Text(215), Text(-215)));
    }

    private static Setting[] Greenhouse() =>
        [Setting.Reading("Temperatur", 1, "°C"), Setting.Number("Übertemperatur", 35, 0, 50, unit: "°C"), Setting.Choice("Lüfter", 1, "Aus", "Dauerbetrieb", "12"), Setting.Time("Gießen um", 6, 30)];
}
