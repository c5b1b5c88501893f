using nanoDisplays.Cli.Preview;

namespace nanoDisplays.Build;

/// <summary>A method of nf-tests/Firmware/Programs.cs, which runs through the firmware's own I2C, SPI and GPIO.</summary>
/// <param name="Name">The method.</param>
/// <param name="Says">All that it must print, apart from its orders to the emulator. The firmware prints every exception, caught or not.</param>
/// <param name="Modules">The displays.</param>
internal sealed record FirmwareProgram(string Name, string Says, params WiredModule[] Modules)
{
    private const string Hello = "Café\n21.5 °C";
    private const int Thermometer = 0x48;

    internal static IReadOnlyList<FirmwareProgram> All { get; } =
    [
        new("Gme12864", "", new WiredModule("gme12864", Hello)),
        new("Nb1040085", "", new WiredModule("nb-104-0085", Hello)),
        new("Amc0802", "", new WiredModule("amc0802", Hello)),
        new("Amc1602", "", new WiredModule("amc1602", Hello)),
        new("Amc2002", "", new WiredModule("amc2002", Hello)),
        new("Backpack", "", new WiredModule("pcf8574-20x4", Hello)),
        new("Spi", "", new WiredModule("gme12864-spi", Hello)),
        new("Gpio", "", new WiredModule("hd44780-16x2", Hello)),
        new("ShiftRegister", "", new WiredModule("74hc595-20x4", Hello)),
        new("St7567OnI2c", "", new WiredModule("st7567-128x64", Hello)),
        new("St7567OnSpi", "", new WiredModule("st7567-128x64-spi", Hello)),
        new("Nokia5110", "", new WiredModule("pcd8544-84x48-spi", Hello)),
        new("SharedBus", "", new WiredModule("amc2002", "Greenhouse\n21.5 °C")),
        new("TwoThreads", "", new WiredModule("gme12864", "1039"), new WiredModule("amc1602", "2039", 0x3D)),
        new("DrawingWhileFlushing", "", new WiredModule("gme12864", "OK")),
        new("Multiplexer", "", new WiredModule("amc1602-tca9548a-1", "Left 21.5"), new WiredModule("amc1602-tca9548a-6", "Right")),
        new("Unplugged", "True False False True", new WiredModule("gme12864", "Back")),
        new("LineHeldLow", "True False False found 0 True", new WiredModule("amc1602", "Free")),
        new("Absent", @"found 60 72 .* Message: No display at 0x3D on I2C bus (0: it did not answer|1: not acknowledged)\. Check power, SDA, SCL and pull-ups\. Try 0x3C, 0x3D or a reset pulse\. +\+{4} .*", new WiredModule("gme12864", Hello)),
        new("Knob", "", new WiredModule("gme12864", "40 20 2"))
        {
            Edges = [.. Contacts.Turn(0, 1, 10_000, 40), .. Contacts.Turn(1, 0, 1_100_000, 20), .. Contacts.Press(2, 300_000, 80_000), .. Contacts.Press(2, 900_000, 80_000)],
        },
        new("Buttons", @".*Message: GPIO 999 cannot be a key: it does not exist .*", new WiredModule("amc1602", "SBS held"))
        {
            Edges = [.. Contacts.Press(1, 10_000, 60_000), .. Contacts.Press(1, 300_000, 900_000), .. Contacts.Press(1, 1_400_000, 300_000), .. Contacts.Press(0, 2_000_000, 2_000_000)],
        },
        new("Noise", ".*ObjectDisposedException.*", new WiredModule("amc1602", "SD-S"))
        {
            Edges = [.. Contacts.Press(0, 20_000, 1_000), .. Contacts.Press(0, 100_000, 4_000), .. Contacts.Press(1, 200_000, 30_000), .. Contacts.Press(0, 400_000, 900_000), .. Contacts.Press(1, 2_600_000, 80_000)],
        },
        new("Heater", "", new WiredModule("amc1602", "5 far"))
        {
            Edges = [.. Contacts.Turn(1, 0, 10_000, 1), .. Enumerable.Range(1, 5).SelectMany(click => Contacts.Turn(0, 1, click * 250_000, 1)), .. Contacts.Turn(0, 1, 2_100_000, 40)],
        },
        new("MenuStep", "", new WiredModule("gme12864", "Target")) { Edges = [.. Contacts.Press(0, 50_000, 80_000)] },
    ];

    /// <summary>What happens to the pins, counted from the board's first, once the program has printed #edges.</summary>
    internal PinEdge[] Edges { get; init; } = [];

    private static DeviceProject Project => DeviceProject.Load(Repository.At("nf-tests/Firmware/nanoDisplays.FirmwareTests.nfproj"));

    /// <summary>Those that a board can run, by name.</summary>
    internal static IEnumerable<(string Name, Func<string> Run)> On(Emulator board, bool onlyI2c) =>
        All.Where(program => !onlyI2c || program.Modules.All(module => Module.Find(module.Panel).Wiring == Wiring.I2c)).Select(program => (program.Name, new Func<string>(() => program.Run(board))))
            .Append((ThermostatProgram.Name, () => ThermostatProgram.Run(board)));

    /// <summary>Runs it, and gives the result as the test launcher would.</summary>
    internal string Run(Emulator board)
    {
        DeviceBuild build = board.NewBuild(Name);
        build.Compile(Project);
        build.RefuseStandIns();
        build.CompileHost($$"""
            using nanoDisplays.FirmwareTests;
            static class Host { static void Main() { Programs.Use(nanoDisplays.Stm32Board.{{board.Bus}}, {{board.FirstPin}}); Programs.{{Name}}(); } }
            """);
        Wires[] wires = [.. Modules.Select(module => module.Wire())];
        Dictionary<int, int[]> devices = Enumerable.Range(0, 128).Where(address => wires.Any(wire => wire.Has(address))).ToDictionary(address => address, _ => Array.Empty<int>());

        // An LM75 at 21.5 degrees.
        devices[Thermometer] = [21, 0x80];
        List<BoardEvent> events = board.Run(build, new Setup(20) { Devices = devices, Edges = [.. Edges.Select(edge => edge with { Pin = board.FirstPin + edge.Pin })] });
        return Judge(events) is string wrong ? $"Test failed,{Name},{wrong}" : $"Test passed,{Name},{Delay(events)}";
    }

    internal string? Judge(List<BoardEvent> events)
    {
        string said = string.Join(' ', events.OfType<PrintedLine>().Select(line => line.Text).Where(text => !text.StartsWith('#')));
        return System.Text.RegularExpressions.Regex.IsMatch(said, $"^{Says} ?Done\\.$")
            ? Modules.Select(module => module.Judge(events)).FirstOrDefault(wrong => wrong is not null)
            : $"it printed: {said}";
    }

    private string Delay(List<BoardEvent> events) => events.OfType<PrintedLine>().Where(line => line.Text is "#edges" or "#shown").ToArray() is [PrintedLine start, PrintedLine shown]
        ? FormattableString.Invariant($"{(shown.Time - start.Time - Edges[0].Microseconds) / 1000.0:F1} ms from the edge to the last byte")
        : "";
}
