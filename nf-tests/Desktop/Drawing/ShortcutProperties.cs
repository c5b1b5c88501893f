using CsCheck;
using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>Each shortcut that is taken for speed must end in the pixels of the long way.</summary>
public class ShortcutProperties
{
    [Fact]
    public void AClearedAndRedrawnFrameReachesTheGlass() => Property.Holds(Gen.Select(Gen.Bool, Gen.Select(DrawCall.Any, Gen.Int[0, 5]).Array[1, 10]), 300, given =>
    {
        var glass = new SimulatedOled();
        var oled = new Ssd1306(new SimulatedBus(glass), OledPanel.Gme12864, secondBuffer: given.Item1);
        oled.Initialize();
        foreach ((DrawCall call, int dice) in given.Item2)
        {
            if (dice % 2 == 0)
            {
                oled.Clear();
            }

            call.Apply(oled.Canvas, new Picture(128, 64, (_, _) => false));
            oled.WriteField(dice, dice, 9, dice == 1 ? "x" : null);
            if (dice > 1)
            {
                oled.Flush();
                Assert.Equal(Rig.Dots(oled.Canvas), glass.ToString());
            }
        }
    });

    [Fact]
    public void WidgetsThatMoveOrSkipCellsEqualARedraw() => Property.Holds(Gen.Select(Gen.Int[0, 2], Gen.Bool, Gen.Int[0, 2999].Array[1, 30]), 400, given =>
    {
        var rig = new Rig(given.Item2 ? "gme12864" : "pcf8574-20x4");
        Display display = rig.Display;
        (display as OledDisplay)?.GridFont = given.Item3[0] % 2 == 0 ? Font.Default : Fonts.European10;
        Widget widget = given.Item1 switch
        {
            0 => new Menu(display, [.. Enumerable.Range(0, 9).Select(i => $"Item {i * i}")], 2, 1, 12, 3),
            1 => new TextConsole(display, 2, 1, 12, 3),
            _ => new BigDigits(display, 2, 1, 14),
        };
        foreach (int dice in given.Item3)
        {
            (widget as Menu)?.Index = (((Menu)widget).Index + (dice % 3 == 0 ? 8 : 1)) % 9;
            (widget as TextConsole)?.Write($"line {dice} " + (dice % 3 == 0 ? "\n" : "wraps round"));
            (widget as BigDigits)?.Show(dice % 5 == 0 ? dice - 1500 : 90 + (dice % 20), dice % 7 == 0 ? 1 : 0);
            display.Flush();
            string shown = rig.Glass.ToString();
            widget.Redraw();
            display.Flush();
            Assert.Equal(rig.Glass.ToString(), shown);
        }
    });

    [Fact]
    public void AChartEqualsOneDrawnAValueAtATime() => Property.Holds(Gen.Select(Gen.Int[-5, 20], Gen.Bool, Gen.Int[-9, 9].Array[1, 40]), 400, given =>
    {
        (int left, bool automatic, int[] dice) = given;
        double[] values = [.. dice.Select(value => value == 9 ? double.NaN : value * 0.5)];
        var canvas = new Canvas(30, 20);
        Chart chart = automatic ? new Chart(canvas, left, 3, 16, 14) : new Chart(canvas, left, 3, 16, 14, -3, 3);
        Array.ForEach(values, chart.Add);
        chart.Redraw();
        double[] known = [.. values.TakeLast(16).Where(double.IsFinite)];
        Assert.True(!automatic || known.Length == 0 || (chart.Min, chart.Max) == (known.Min(), known.Max()));

        int Row(double value) => 3 + (chart.Min == chart.Max ? 7 : 13 - (int)((Math.Clamp((value - chart.Min) / (chart.Max - chart.Min), 0, 1) * 13) + 0.5));
        var expected = new Canvas(30, 20);
        foreach (int i in Enumerable.Range(0, values.Length).TakeLast(16).Where(i => double.IsFinite(values[i])))
        {
            int row = Row(values[i]);
            int before = i > 0 && double.IsFinite(values[i - 1]) ? Row(values[i - 1]) : row;
            expected.DrawLine(left + 16 - values.Length + i, row, left + 16 - values.Length + i, before + Math.Sign(row - before));
        }

        Assert.Equal(Rig.Dots(expected), Rig.Dots(canvas));
    });
}
