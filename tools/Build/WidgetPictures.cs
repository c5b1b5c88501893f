using nanoDisplays.Cli;
using nanoDisplays.Cli.Preview;
using nanoDisplays.Widgets;

namespace nanoDisplays.Build;

/// <summary>A picture of each widget, for docs/widgets.md.</summary>
internal static class WidgetPictures
{
    internal static IEnumerable<(string Name, ModulePicture Picture)> All =>
    [
        ("field", OnLcd(lcd => new Field(lcd, 0, 0, 0, TextAlignment.Right).Show(215, " °C", 1))),
        ("marquee", OnLcd(lcd => new Marquee(lcd, 0, 0).Show("The back door is open"))),
        ("progressbar", OnLcd(lcd => new ProgressBar(lcd, 0, 0).Show(64))),
        ("bigdigits", OnLcd(lcd => new BigDigits(lcd, 0, 0).Show(215, "°C", 1))),
        ("textconsole", OnLcd(lcd => new TextConsole(lcd).Write("Joining the network"))),
        ("menu", OnLcd(lcd => new Menu(lcd, ["Heating", "Water", "Timer"]).Down())),
        ("settingsmenu", OnLcd(lcd => new SettingsMenu(lcd, Settings()).Down())),
        ("pages", OnLcd(lcd => Paged(lcd, new Field(lcd, 0, 0)).Show("Boiler"))),
        ("label", OnOled(canvas => new Label(canvas, 0, 0, 0, 0, MoreFonts.Bold12).Show("Heating", Icons.Large(Icon.Flame)))),
        ("reading", OnOled(canvas => new Reading(canvas, 0, 0, 100, MoreFonts.Digits20, "°C", "Boiler").Show(585, 1))),
        ("bar", OnOled(canvas => new Bar(canvas, 0, 10, 0, 12).Show(64))),
        ("gauge", OnOled(canvas => new Gauge(canvas, 0, 0, 0, 0).Show(64))),
        ("plot", OnOled(canvas => Wave(new Plot(canvas, 0, 0, 0, 0, PlotStyle.Filled, characters: 2).Add))),
        ("chart", OnOled(canvas => Wave(new Chart(canvas, 0, 0, 0, 0).Add))),
        ("statusbar", OnOled(canvas => Status(new StatusBar(canvas)))),
        ("pixelsettingsmenu", OnOled(canvas => new PixelSettingsMenu(canvas, Settings()).Down())),
        ("qrcode", OnOled(canvas => new QrCode(canvas, 48, 0, 32, border: 1).Show("http://192.168.4.1"))),
        ("tank", OnOled(canvas => new Extensions.Tank(canvas, 50, 0, 28, 0).Show(67))),
    ];

    private static Setting[] Settings() => [Setting.OnOff("Heating", true), Setting.Number("Target", 215, 50, 300, 5, 1, "°C"), Setting.Choice("Mode", 0, "auto"), Setting.Command("Restart")];

    private static Field Paged(Display lcd, Field field)
    {
        _ = new Pages(lcd, new PageIndicator(lcd, 13, 0), [field], [], []);
        return field;
    }

    private static void Wave(Action<double> add) => Enumerable.Range(0, 128).ToList().ForEach(i => add(50 + Math.Round(9 * Math.Sin(i / 11.0), 2) + (i / 16.0)));

    private static void Status(StatusBar bar)
    {
        bar.ShowTitle("Living room");
        bar.ShowSignal(3);
        bar.ShowBattery(80);
    }

    private static ModulePicture OnOled(Action<Canvas> draw)
    {
        var canvas = new Canvas(128, 32);
        draw(canvas);
        return ModulePicture.Oled(new Picture(128, 32, canvas.GetPixel));
    }

    private static ModulePicture OnLcd(Action<Display> draw)
    {
        Module module = Module.Find("amc1602");
        var wires = new Wires(module, module.Address);
        using Display lcd = wires.Connect(module.ClockHz).Display;
        draw(lcd);
        lcd.Initialize();
        return ModulePicture.Of(wires.Glass);
    }
}
