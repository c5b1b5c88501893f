using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Run.Sensors;
using nanoDisplays.Simulator;
using nanoDisplays.Widgets;

namespace nanoDisplays.Build;

/// <summary>The Thermostat sample with an emulated board's bus and pins. The knob raises its target, and a second start must find that in the EEPROM.</summary>
internal static class ThermostatProgram
{
    internal const string Name = "Thermostat";

    private const int EepromAddress = 0x50;

    private static readonly WiredModule s_module = new("gme12864", "");

    internal static string Run(Emulator board)
    {
        (int a, int b, int button) = (board.FirstPin, board.FirstPin + 1, board.FirstPin + 2);
        PinEdge[] edges =
        [
            .. Contacts.Turn(a, b, 1_500_000, 1), .. Contacts.Press(button, 1_800_000, 100_000),
            .. Enumerable.Range(0, 3).SelectMany(click => Contacts.Turn(a, b, 2_200_000 + (click * 300_000), 1)), .. Contacts.Press(button, 3_200_000, 100_000),
        ];
        var eeprom = new Eeprom();
        List<BoardEvent> first = board.Run(Compile(board), Bench(7, eeprom) with { Edges = edges });
        foreach (BusWrite write in first.OfType<BusWrite>().Where(write => write.Address == EepromAddress))
        {
            eeprom.Write(write.Bytes, write.Time);
        }

        List<BoardEvent> second = board.Run(Compile(board), Bench(4, eeprom));
        if (first.Concat(second).OfType<PrintedLine>().FirstOrDefault(line => line.Text != "#edges" && !line.Text.StartsWith("#heap", StringComparison.Ordinal)) is PrintedLine unexpected)
        {
            return $"Test failed,{Name},it printed: {unexpected.Text}";
        }

        SimulatedDisplay glass = s_module.Play(second);
        return glass.ToString() == HomePage(target: 230) && glass.GetBreaches() is []
            ? $"Test passed,{Name},"
            : $"Test failed,{Name},{glass.GetBreaches().FirstOrDefault()} after the restart it shows\n{glass}";
    }

    // The sensor is an SHT3x at 21.0 degrees.
    private static Setup Bench(int seconds, Eeprom eeprom) =>
        new(seconds) { Devices = new Dictionary<int, int[]> { [0x3C] = [], [0x44] = [0x60, 0x8D, 0], [EepromAddress] = [] }, Eeprom = [.. eeprom.Memory] };

    private static DeviceBuild Compile(Emulator board)
    {
        DeviceProject sample = SampleProgram.All.Single(sample => sample.Name == Name).Project;
        DeviceBuild build = board.NewBuild(Name);
        string source = Path.Combine(build.Folder, "Program.cs");
        File.WriteAllText(source, File.ReadAllText(Path.Combine(sample.Folder, "Program.cs"))
            .Replace("Esp32Board.WithPins(sda: 21, scl: 22, Esp32Chip.Esp32)", $"Stm32Board.{board.Bus}")
            .Replace("AddKnob(14, 15)", $"AddKnob({board.FirstPin}, {board.FirstPin + 1})")
            .Replace("AddButton(27,", $"AddButton({board.FirstPin + 2},")
            .Replace("OpenPin(26,", $"OpenPin({board.FirstPin + 3},"));
        build.Compile(sample with
        {
            IsProgram = false,
            Sources = [source, Path.Combine(sample.Folder, "Sht3x.cs")],
            Projects = [.. sample.Projects.Where(library => library.Name != "nanoDisplays.Boards.Esp32"), Repository.Libraries.Single(library => library.Name == "nanoDisplays.Boards.Stm32")],
            Assemblies = [.. sample.Assemblies.Where(assembly => !assembly.Name.EndsWith("Esp32", StringComparison.Ordinal))],
        });
        build.RefuseStandIns();
        build.CompileHost("""static class Host { static void Main() { System.Console.WriteLine("#edges"); Thermostat.Program.Main(); } }""");
        return build;
    }

    private static string HomePage(int target)
    {
        Wires wires = s_module.Wire();
        using Display display = wires.Connect(400_000).Display;
        using var keys = new Keys();
        Setting temperature = Setting.Reading("Temperature", 1, "°C");
        temperature.Show(21);
        var app = new App(display, keys);
        app.AddPage(temperature, Setting.Number("Target", target, 50, 300, 5, 1, "°C"));
        app.RunOnce(0);
        return wires.Glass.ToString();
    }
}
