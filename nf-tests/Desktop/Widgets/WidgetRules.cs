using System.Reflection;
using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>What holds for every widget. They are found by reflection, so a new one fails here until it has an entry.</summary>
public class WidgetRules
{
    private static readonly Type[] s_types =
    [
        .. new[] { typeof(Widget), typeof(Pages), typeof(Chart), typeof(Label), typeof(QrCode), typeof(Extensions.Tank) }
            .SelectMany(type => type.Assembly.GetExportedTypes()).Where(type => type.IsSubclassOf(typeof(Widget)) && !type.IsAbstract),
    ];

    private readonly OledDisplay _oled = (OledDisplay)new Rig("gme12864").Display;

    public static TheoryData<string> All => [.. s_types.Select(type => type.Name)];

    public static TheoryData<string> WithNumbers => [.. s_types.Where(type => type.GetMethod("Show", [typeof(long), typeof(int)]) is not null).Select(type => type.Name)];

    private string Dots => Rig.Dots(_oled.Canvas);

    [Theory]
    [MemberData(nameof(All))]
    public void ItDrawsWithinItsAreaAndAChangeEqualsARedraw(string name)
    {
        (Widget widget, Action<int> show) = Create(name);
        foreach (int value in new[] { 3, 41, 42, 7, 88, 87 })
        {
            show(value);
            string shown = Dots;
            widget.Redraw();
            Assert.Equal(Dots, shown);
        }

        Assert.Contains('#', Dots);
        _oled.Canvas.FillRectangle(name == nameof(StatusBar) ? 0 : 6, name == nameof(StatusBar) ? 0 : 8, name == nameof(StatusBar) ? 128 : 54, 40, DrawMode.Clear);
        Assert.DoesNotContain('#', Dots);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void ItDrawsNothingWhileHiddenAndKeepsItsValue(string name)
    {
        (Widget widget, Action<int> show) = Create(name);
        show(3);
        widget.IsVisible = false;
        _oled.Clear();
        show(42);
        widget.Redraw();
        Assert.DoesNotContain('#', Dots);

        widget.IsVisible = true;
        var other = new WidgetRules();
        Action<int> visible = other.Create(name).Show;
        Array.ForEach([3, 42], visible);
        Assert.Equal(other.Dots, Dots);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void AnUnchangedValueDrawsNothingUntilTheDisplayIsClearedOrTurned(string name)
    {
        (Widget widget, Action<int> show) = Create(name);
        show(42);
        if (widget is not (Chart or Plot or TextConsole))
        {
            _oled.Canvas.FillRectangle(0, 0, 128, 64, DrawMode.Clear);
            show(42);
            Assert.DoesNotContain('#', Dots);
        }

        foreach (Action upset in new Action[] { _oled.Clear, _oled.Canvas.Clear, () => _oled.Rotation = Rotation.Degrees90 })
        {
            _oled.Canvas.FillRectangle(0, 0, 128, 128, DrawMode.Clear);
            upset();
            show(42);
            string shown = Dots;
            widget.Redraw();
            Assert.Equal(Dots, shown);
            Assert.Contains('#', shown);
        }
    }

    [Theory]
    [MemberData(nameof(WithNumbers))]
    public void EveryFormOfANumberGivesTheSamePicture(string name)
    {
        string After(string method, params object[] arguments)
        {
            var fresh = new WidgetRules();
            Widget widget = fresh.Create(name, wide: true).Widget;
            widget.GetType().InvokeMember(method, BindingFlags.InvokeMethod | BindingFlags.OptionalParamBinding, null, widget, arguments, System.Globalization.CultureInfo.InvariantCulture);
            return fresh.Dots;
        }

        Assert.Single(new[] { After("Show", 215L, 1), After("Show", 215UL, 1), After("Show", 21.54, 1) }.Distinct());
        Assert.Single(new[] { After("Show", 215L, "V", 1), After("Show", 215UL, "V", 1), After("Show", 21.54, "V", 1) }.Distinct());
        Assert.Equal(5, new[] { After("Show", 215L, 1), After("Show", 215L, "V", 1), After("Show", 215L, 0), After("ShowTime", 2, 15), After("Show", long.MinValue, 9) }.Distinct().Count());
        Assert.Equal(After("Show", long.MinValue, 9), After("Show", ulong.MaxValue, 9));
    }

    // Within the cells from (1, 1) to (9, 5), or those pixels, unless it is to be wide.
    private (Widget Widget, Action<int> Show) Create(string name, bool wide = false)
    {
        static (Widget, Action<int>) With<T>(T widget, Action<T, int> show)
            where T : Widget => (widget, value => show(widget, value));
        Canvas canvas = _oled.Canvas;
        Setting setting = Setting.Number("Fan", 0, 0, 99);
        var onPage = new Field(_oled, 1, 1, 9);
        return name switch
        {
            nameof(Field) => With(new Field(_oled, 1, 1, 9), (field, value) => field.Show(value)),
            nameof(BigDigits) => With(new BigDigits(_oled, 1, 1, wide ? 20 : 9), (digits, value) => digits.Show(value)),
            nameof(Marquee) => With(new Marquee(_oled, 1, 1, 9), (marquee, value) => marquee.Show($"{value} is too long")),
            nameof(Menu) => With(new Menu(_oled, [.. Enumerable.Range(0, 100).Select(i => $"{i}")], 1, 1, 9, 5), (menu, value) => menu.Index = value),
            nameof(ProgressBar) => With(new ProgressBar(_oled, 1, 1, 9), (bar, value) => bar.Show(value)),
            nameof(TextConsole) => With(new TextConsole(_oled, 1, 1, 9, 5), (console, value) => console.WriteLine($"{value}")),
            nameof(SettingsMenu) => With(new SettingsMenu(_oled, [setting], 1, 1, 9, 5), (_, value) => setting.Value = value),
            nameof(PixelSettingsMenu) => With(new PixelSettingsMenu(canvas, [setting], 6, 8, 54, 40), (_, value) => setting.Value = value),
            nameof(Pages) => With(new Pages(_oled, null, [onPage]), (_, value) => onPage.Show(value)),
            nameof(Chart) => With(new Chart(canvas, 6, 8, 54, 40), (chart, value) => chart.Add(value)),
            nameof(Plot) => With(new Plot(canvas, 6, 8, 54, 40, characters: 2), (plot, value) => plot.Add(value)),
            nameof(Label) => With(new Label(canvas, 6, 8, 54, 40), (label, value) => label.Show($"{value}")),
            nameof(Reading) => With(new Reading(canvas, 6, 8, wide ? 120 : 54, wide ? MoreFonts.Digits20 : MoreFonts.Digits32), (reading, value) => reading.Show(value)),
            nameof(Bar) => With(new Bar(canvas, 6, 8, 54, 40), (bar, value) => bar.Show(value)),
            nameof(Gauge) => With(new Gauge(canvas, 6, 8, 54, 40), (gauge, value) => gauge.Show(value)),
            nameof(StatusBar) => With(new StatusBar(canvas), (bar, value) => bar.ShowBattery(value)),
            nameof(QrCode) => With(new QrCode(canvas, 6, 8, 40), (code, value) => code.Show(new string('x', value / 2))),
            nameof(Extensions.Tank) => With(new Extensions.Tank(canvas, 6, 8, 54, 40), (tank, value) => tank.Show(value)),
            _ => throw new InvalidOperationException($"Add {name} to this test."),
        };
    }
}
