using nanoDisplays.Cli;
using nanoDisplays.Cli.Preview;
using nanoDisplays.Widgets;

namespace nanoDisplays.Build;

/// <summary>Makes the pictures in docs/images.</summary>
internal static class DocPictures
{
    private static readonly (string File, string Preview)[] s_previews =
    [
        ("two-displays", "two-displays --panel gme12864"),
        ("hello-oled", "hello --panel gme12864"),
        ("hello-lcd", "hello --panel amc1602"),
        ("dashboard-oled", "dashboard --panel nb-104-0085"),
        ("dashboard-lcd", "dashboard --panel amc1602"),
        ("console-oled", "console --panel gme12864"),
        ("console-lcd", "console --panel pcf8574-20x4 --frames 4"),
        ("menu-oled", "menu --panel gme12864"),
        ("menu-lcd", "menu --panel amc1602"),
        ("custom-characters", "custom-characters --panel amc1602"),
        ("scrolling", "scrolling --panel amc2002"),
        ("thermostat-64", "thermostat --panel gme12864"),
        ("thermostat-32", "thermostat --panel nb-104-0085"),
        ("battery-64", "battery --panel gme12864"),
        ("battery-32", "battery --panel nb-104-0085"),
        ("wifi-64", "wifi --panel gme12864"),
        ("wifi-32", "wifi --panel nb-104-0085"),
        ("settings-oled", "settings --panel gme12864"),
        ("settings-lcd", "settings --panel amc1602"),
        ("selftest", "selftest --panel nb-104-0085"),
    ];

    internal static int Write(string root)
    {
        string PathOf(string file) => Path.Combine(root, $"docs/images/{file}.png");
        var files = new OutputFiles();
        files.Add(PathOf("shapes"), () => Png(Shapes()));
        files.Add(PathOf("fonts"), () => Png(FontSpecimens()));
        files.Add(PathOf("icons"), () => Png(IconSheet()));
        WidgetPictures.All.ToList().ForEach(widget => files.Add(PathOf($"widget-{widget.Name}"), () => ModulePicture.ToPng(widget.Picture)));
        foreach ((int count, string panel) in ((int[])[1, 2, 4]).SelectMany(count => ((string[])["gme12864", "nb-104-0085", "amc1602"]).Select(panel => (count, panel))))
        {
            files.Add(PathOf($"app-{count}-{panel}"), () => ModulePicture.ToPng(ValuePage(count, panel)));
        }

        files.Write();
        string[] run =
        [
            "run", Repository.At("nf-samples/Thermostat/nanoDisplays.Samples.Thermostat.nfproj"), "--panel", "gme12864", "--sensor", "sht3x",
            "--script", Repository.At("nf-samples/Thermostat/demo.txt"), "--gif", Path.Combine(root, "docs/images/run.gif"),
        ];
        return TutorialPictures.Write(PathOf) | Cli.Program.Run(run, TextWriter.Null, Console.Error) | s_previews.Max(picture => Cli.Program.Run(["preview", .. picture.Preview.Split(' '), "--png", PathOf(picture.File)], TextWriter.Null, Console.Error));
    }

    private static byte[] Png(Canvas canvas) => ModulePicture.ToPng(ModulePicture.Oled(new Picture(canvas.Width, canvas.Height, canvas.GetPixel)));

    private static ModulePicture ValuePage(int count, string panel)
    {
        Module module = Module.Find(panel);
        var wires = new Wires(module, module.Address);
        using Display display = wires.Connect(module.ClockHz).Display;
        using var keys = new Keys();
        Setting[] values = [Setting.Reading("Outside", 1, "°C"), Setting.Number("Target", 215, 50, 300, 5, 1, "°C"), Setting.Number("Fan", 40, 0, 100, unit: "%"), Setting.OnOff("Heating", true)];
        values[0].Show(-12.5);
        var app = new App(display, keys);
        app.AddPage(values[..count]);
        app.RunOnce(0);
        return ModulePicture.Of(wires.Glass);
    }

    // The example in docs/oled.md.
    private static Canvas Shapes()
    {
        var canvas = new Canvas(128, 64);
        canvas.DrawRoundedRectangle(0, 0, 128, 64, radius: 6);
        canvas.FillCircle(22, 22, radius: 14);
        canvas.FillRectangle(22, 22, 28, 18, DrawMode.Xor);
        canvas.DrawTriangle(56, 39, 70, 8, 84, 39);
        canvas.DrawArc(104, 26, radius: 17, startAngle: 135, sweepAngle: 270);
        canvas.DrawLine(104, 26, 113, 16);
        canvas.DrawText(64, 48, " Inverse ", DrawMode.Inverse, TextAlignment.Center);
        return canvas;
    }

    private static Canvas IconSheet()
    {
        Icon[] icons = Enum.GetValues<Icon>();
        var canvas = new Canvas(3 * 96, (icons.Length + 2) / 3 * 18);
        foreach (Icon icon in icons)
        {
            (int x, int y) = ((int)icon % 3 * 96, ((int)icon / 3 * 18) + 1);
            canvas.DrawBitmap(x + 1, y, Icons.Large(icon));
            canvas.DrawBitmap(x + 19, y + 8, Icons.Small(icon));
            canvas.DrawText(x + 29, y + 8, $"{icon}");
        }

        return canvas;
    }

    private static Canvas FontSpecimens()
    {
        (Font Font, string Text)[] lines =
        [
            (Fonts.Tiny, "Tiny: the quick brown fox jumps"), (Font.Default, "Default: Café 21.5 °C"), (Fonts.Proportional8, "Proportional8: Łódź, Plzeň"),
            (Fonts.Square8, "Square8: 0123456"), (Fonts.European10, "European10: Αθήνα Київ"), (MoreFonts.Text12, "Text12: Plzeň, Київ."),
            (MoreFonts.Bold12, "Bold12: Łódź, Muş"), (Fonts.Large16, "Large16: 5 €"), (MoreFonts.Heading18, "Heading18: Café"), (MoreFonts.Digits20, "09:05:48"),
            (Fonts.Digits24, "-21.5°C"), (MoreFonts.Digits32, "3,7kW"),
        ];
        var canvas = new Canvas(144, lines.Sum(line => line.Font.Height + 2));
        int y = 0;
        foreach ((Font font, string text) in lines)
        {
            canvas.Font = font;
            canvas.DrawText(0, y, text);
            y += font.Height + 2;
        }

        return canvas;
    }
}
