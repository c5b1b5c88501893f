using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Build;

/// <summary>A module on the Pico's wires, and the text that its glass must end up showing.</summary>
internal sealed record PicoModule(string Panel, string Text, int? Address = null)
{
    /// <summary>Plays the writes into a simulated module, and says what is wrong with it, if anything.</summary>
    internal string? Judge(IEnumerable<PicoEvent> events)
    {
        Module module = Module.Find(Panel);
        Wires wires = Wire();
        foreach (PicoEvent happened in events)
        {
            wires.WaitUntil(happened.Time);
            if (happened is PicoLine { Text: "#unplugged" })
            {
                wires.Glass.PowerCycle();
            }
            else if (happened is PicoWrite write && (module.IsSpi ? write.Address == 0 : wires.Has(write.Address)))
            {
                using SimulatedBus bus = wires.BusTo(module.IsSpi ? module.Address : write.Address, write.ClockHz);
                bus.Write(write.Bytes, 0, write.Bytes.Length);
            }
        }

        Wires expected = Wire();
        using Display display = expected.Connect(module.ClockHz).Display;
        display.Write(Text);
        display.Initialize();
        return wires.Glass.ToString() == expected.Glass.ToString() ? wires.Glass.GetBreaches().FirstOrDefault()?.ToString() : $"{Panel} shows\n{wires.Glass}";
    }

    internal Wires Wire() => new(Module.Find(Panel), Address ?? Module.Find(Panel).Address);
}

/// <summary>A method of nf-tests/Pico/Programs.cs, which runs through the firmware's own I2C, SPI and GPIO.</summary>
/// <param name="Name">The method.</param>
/// <param name="Says">All that it must print, apart from its orders to the emulator. The firmware prints every exception, caught or not.</param>
/// <param name="Modules">The displays.</param>
internal sealed record PicoProgram(string Name, string Says, params PicoModule[] Modules)
{
    private const string Hello = "Café\n21.5 °C";
    private const int Thermometer = 0x48;

    internal static IReadOnlyList<PicoProgram> All { get; } =
    [
        new("Gme12864", "", new PicoModule("gme12864", Hello)),
        new("Nb1040085", "", new PicoModule("nb-104-0085", Hello)),
        new("Amc0802", "", new PicoModule("amc0802", Hello)),
        new("Amc1602", "", new PicoModule("amc1602", Hello)),
        new("Amc2002", "", new PicoModule("amc2002", Hello)),
        new("Backpack", "", new PicoModule("pcf8574-20x4", Hello)),
        new("Spi", "", new PicoModule("gme12864-spi", Hello)),
        new("SharedBus", "", new PicoModule("amc2002", "Greenhouse\n21.5 °C")),
        new("TwoThreads", "", new PicoModule("gme12864", "1039"), new PicoModule("amc1602", "2039", 0x3D)),
        new("Multiplexer", "", new PicoModule("amc1602-tca9548a-1", "Left 21.5"), new PicoModule("amc1602-tca9548a-6", "Right")),
        new("Unplugged", "True False False True", new PicoModule("gme12864", "Back")),
        new("LineHeldLow", "True False False found 0 True", new PicoModule("amc1602", "Free")),
        new("Absent", @"found 60 72 .* Message: No display at 0x3D on I2C bus 0: it did not answer\. Check power, SDA, SCL and pull-ups\. Try 0x3C, 0x3D or a reset pulse\. +\+{4} .*", new PicoModule("gme12864", Hello)),
        new("Knob", "", new PicoModule("gme12864", "40 20 2"))
        {
            Edges = [.. Contacts.Turn(14, 15, 10_000, 40), .. Contacts.Turn(15, 14, 1_100_000, 20), .. Contacts.Press(16, 300_000, 80_000), .. Contacts.Press(16, 900_000, 80_000)],
        },
        new("Buttons", @".*Message: The firmware refuses GPIO 99 .*", new PicoModule("amc1602", "SBS held"))
        {
            Edges = [.. Contacts.Press(15, 10_000, 60_000), .. Contacts.Press(15, 300_000, 900_000), .. Contacts.Press(15, 1_400_000, 300_000), .. Contacts.Press(14, 2_000_000, 2_000_000)],
        },
        new("MenuStep", "", new PicoModule("gme12864", "Target")) { Edges = [.. Contacts.Press(14, 50_000, 80_000)] },
    ];

    /// <summary>What happens to the pins once the program has printed #edges.</summary>
    internal PinEdge[] Edges { get; init; } = [];

    private static DeviceProject Project => DeviceProject.Load(Repository.At("nf-tests/Pico/nanoDisplays.PicoTests.nfproj"));

    /// <summary>Runs it, and gives the result as the test launcher would.</summary>
    internal string Run(PicoEmulator pico)
    {
        var build = new DeviceBuild(Repository.FreshFolder($"pico/{Name}"), OfficialPackages.Installed.Find);
        build.Compile(Project);
        if (build.StandIns.Count > 0)
        {
            throw new Cli.UserError($"the firmware needs the official {string.Join(", ", build.StandIns)} in {OfficialPackages.Installed.Folder} (NF_PACKAGES)");
        }

        build.CompileHost($"static class Host {{ static void Main() => nanoDisplays.PicoTests.Programs.{Name}(); }}");
        Wires[] wires = [.. Modules.Select(module => module.Wire())];
        Dictionary<int, int[]> devices = Enumerable.Range(0, 128).Where(address => wires.Any(wire => wire.Has(address))).ToDictionary(address => address, _ => Array.Empty<int>());

        // An LM75 at 21.5 degrees.
        devices[Thermometer] = [21, 0x80];
        List<PicoEvent> events = pico.Run(build, seconds: 20, devices, Edges);
        return Judge(events) is string wrong ? $"Test failed,{Name},{wrong}" : $"Test passed,{Name},{Delay(events)}";
    }

    internal string? Judge(List<PicoEvent> events)
    {
        string said = string.Join(' ', events.OfType<PicoLine>().Select(line => line.Text).Where(text => !text.StartsWith('#')));
        return System.Text.RegularExpressions.Regex.IsMatch(said, $"^{Says} ?Done\\.$")
            ? Modules.Select(module => module.Judge(events)).FirstOrDefault(wrong => wrong is not null)
            : $"it printed: {said}";
    }

    private string Delay(List<PicoEvent> events) => events.OfType<PicoLine>().Where(line => line.Text is "#edges" or "#shown").ToArray() is [PicoLine start, PicoLine shown]
        ? FormattableString.Invariant($"{(shown.Time - start.Time - Edges[0].Microseconds) / 1000.0:F1} ms from the edge to the last byte")
        : "";
}
