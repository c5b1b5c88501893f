using nanoDisplays.Samples;

namespace nanoDisplays.Cli.Preview;

/// <summary>A sample's name, how many frames make a telling picture of it, and its screen.</summary>
internal sealed record Sample(string Name, int Frames, Func<IReadOnlyList<Display>, string, Screen> Create, bool NeedsTwo = false)
{
    internal static IReadOnlyList<Sample> All { get; } =
    [
        new("hello", 1, (displays, _) => new HelloScreen(displays[0])),
        new("message", 1, (displays, message) => new MessageScreen(displays[0], message)),
        new("counter", 1, (displays, _) => new CounterScreen(displays[0])),
        new("dashboard", 140, (displays, _) => new DashboardScreen(displays[0])),
        new("scrolling", 8, (displays, _) => new ScrollingScreen(displays[0])),
        new("custom-characters", 3, (displays, _) => new CustomCharactersScreen(displays[0])),
        new("two-displays", 100, (displays, _) => new TwoDisplaysScreen(displays[0], displays[1]), NeedsTwo: true),
        new("selftest", 1, (displays, _) => new SelfTestScreen(displays[0])),
        new("console", 9, (displays, _) => new ConsoleScreen(displays[0])),
        new("menu", 3, (displays, _) => new MenuScreen(displays[0])),
        new("settings", 1, (displays, _) => new SettingsScreen(displays[0])),
        new("thermostat", 1, (displays, _) => OnWideCanvas(displays[0], oled => new ThermostatScreen(oled))),
        new("battery", 120, (displays, _) => OnWideCanvas(displays[0], oled => new BatteryScreen(oled))),
        new("wifi", 1, (displays, _) => OnWideCanvas(displays[0], oled => new WifiScreen(oled))),
    ];

    internal static string Names => string.Join(", ", All.Select(sample => sample.Name));

    internal static Sample Find(string name) => All.FirstOrDefault(sample => sample.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UserError($"unknown sample {TextFile.Quote(name)}. Known samples: {Names}");

    private static Screen OnWideCanvas(Display display, Func<PixelDisplay, Screen> create) =>
        display is PixelDisplay { Canvas.Width: 128 } oled ? create(oled) : new MessageScreen(display, "Needs a 128 px OLED");
}
