using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>A level that a pin is given, so long after the program has printed #edges.</summary>
internal sealed record PinEdge(long Microseconds, int Pin, bool High);

/// <summary>What is connected to a board, and for how many of its seconds a program may run.</summary>
internal sealed record Setup(int Seconds)
{
    /// <summary>The I2C addresses that answer, and what each gives when it is read.</summary>
    internal IReadOnlyDictionary<int, int[]> Devices { get; init; } = new Dictionary<int, int[]>();

    /// <summary>The memory of an EEPROM at 0x50, if that is one of the devices.</summary>
    internal int[] Eeprom { get; init; } = [];

    internal PinEdge[] Edges { get; init; } = [];

    /// <summary>For an STM32: what happens to the wiring, such as "unplugged", and in which second.</summary>
    internal (int Second, string Order)[] Orders { get; init; } = [];
}

/// <summary>Runs assemblies on a board's own firmware.</summary>
/// <param name="name">The board's folder under artifacts.</param>
/// <param name="variable">The environment variable that names the firmware.</param>
/// <param name="wanted">What that must be.</param>
internal abstract class Emulator(string name, string variable, string wanted)
{
    private readonly MetadataProcessor _processor = MetadataProcessor.Of(ExternalTool.Require("NF_MDP")[0]);

    internal string Name => name;

    /// <summary>The property of Stm32Board for the bus that is emulated.</summary>
    internal abstract string Bus { get; }

    /// <summary>The first of three pins in a row that suit buttons.</summary>
    internal abstract int FirstPin { get; }

    protected string Firmware { get; } = Environment.GetEnvironmentVariable(variable) is string file && File.Exists(file)
        ? Path.GetFullPath(file)
        : throw new UserError($"set {variable} to {wanted}; docs/maintaining.md says where to get it");

    /// <summary>A build against the official packages, in a fresh folder of this board's.</summary>
    internal DeviceBuild NewBuild(string program) => new(Repository.FreshFolder($"{name}/{program}"), OfficialPackages.Installed.Find);

    /// <summary>Runs a program until it ends or its time is up. The loader's lines are left out, unless it fails.</summary>
    internal List<BoardEvent> Run(DeviceBuild build, Setup setup)
    {
        string printed = Emulate(build.Folder, build.Convert(_processor), setup);
        File.WriteAllText(Path.Combine(build.Folder, "events.txt"), printed);
        List<BoardEvent> events = [.. printed.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(BoardEvent.Parse)];
        if (!events.Exists(happened => happened is PrintedLine))
        {
            throw new UserError($"{Firmware} printed nothing. It must be a firmware with debug output, as the official ones are");
        }

        return events[(events.FindIndex(happened => happened is PrintedLine { Text: "Ready." }) + 1)..];
    }

    /// <summary>Runs the device tests beside some whole programs, prints the outcome, and returns the exit code.</summary>
    internal int Test(IEnumerable<(string Name, Func<string> Run)> programs)
    {
        if (Environment.GetEnvironmentVariable("NF_PROGRAMS") is { Length: > 0 } only)
        {
            string[] outcomes = [.. programs.Where(program => TextFile.Words(only).Contains(program.Name)).Select(program => Progress.Of(program.Name, program.Run))];
            Array.ForEach(outcomes, Console.WriteLine);
            return outcomes.Length > 0 && outcomes.All(outcome => outcome.StartsWith("Test passed,", StringComparison.Ordinal)) ? 0 : 1;
        }

        var tests = new DeviceTestRun($"{name}/test");
        Task<List<BoardEvent>> running = Task.Run(() => Progress.Of($"the device tests on the {name}", () => Run(tests.Build, new Setup(3600))));
        List<string> results = [];
        foreach ((string program, Func<string> run) in programs)
        {
            results.Add(Progress.Of(program, run));
            if (results[^1].StartsWith("Test passed,", StringComparison.Ordinal))
            {
                Console.WriteLine(results[^1]);
            }
        }

        // Many tests expect an exception, and the firmware prints each with its stack.
        IEnumerable<string> lines = running.GetAwaiter().GetResult().OfType<PrintedLine>().Select(line => line.Text).Where(text => !text.Contains("++++", StringComparison.Ordinal));
        return tests.Report([.. lines, .. results], results.Count);
    }

    /// <summary>Returns a line for each event.</summary>
    protected abstract string Emulate(string folder, List<string> assemblies, Setup setup);
}
