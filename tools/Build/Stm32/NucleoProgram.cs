using System.Globalization;
using System.Text.RegularExpressions;
using nanoDisplays.Cli;
using nanoDisplays.Simulator;

namespace nanoDisplays.Build;

/// <summary>A program that counts seconds on an LCD, and must go on doing so within the Nucleo F091's RAM.</summary>
/// <param name="Name">What it is reported as.</param>
/// <param name="Source">Its one file.</param>
/// <param name="Module">The LCD, and its first row.</param>
internal sealed partial record NucleoProgram(string Name, string Source, WiredModule Module)
{
    internal const int LeastFree = 800;

    private const int Seconds = 120;
    private const string OutOfMemory = "#exception FA000000";

    internal static IReadOnlyList<NucleoProgram> All { get; } =
    [
        new("NucleoCounter", "nf-tests/Samples/NucleoCounter.cs", new WiredModule("amc1602", "Counter")),
        new("Stm32Lcd", "nf-samples/Stm32Lcd/Program.cs", new WiredModule("amc0802", "Seconds")),
        new("NucleoAccents", "nf-tests/Samples/NucleoCounter.cs", new WiredModule("amc1602", "Durée à Malmö")),
        new("Stm32LcdAccents", "nf-samples/Stm32Lcd/Program.cs", new WiredModule("amc0802", "Durée à Malmö")),
    ];

    /// <summary>Each needs the same packages as the sample for that board.</summary>
    internal DeviceProject Project => SampleProgram.All.Single(sample => sample.Name == "Stm32Lcd").Project with { Name = Name, Sources = [Repository.At(Source)] };

    /// <summary>The bytes that were free, and the heap's size, after each garbage collection.</summary>
    internal static IEnumerable<(int Free, int Total)> Heaps(IEnumerable<BoardEvent> events) => events.OfType<PrintedLine>()
        .Select(line => TextFile.Words(line.Text)).Where(words => words is ["#heap", _, _])
        .Select(words => (int.Parse(words[1], CultureInfo.InvariantCulture), int.Parse(words[2], CultureInfo.InvariantCulture)));

    /// <summary>Runs it through an unplugging, and gives the result as the test launcher would.</summary>
    internal string Run(Emulator board)
    {
        DeviceBuild build = board.NewBuild(Name);
        string source = Path.Combine(build.Folder, "Program.cs");
        File.WriteAllText(source, Literal().Replace(File.ReadAllText(Repository.At(Source)), $"\"{Module.Text}\""));
        build.Compile(Project with { Sources = [source] });
        build.RefuseStandIns();
        var setup = new Setup(Seconds) { Devices = new Dictionary<int, int[]> { [0x3C] = [] }, Orders = [(40, "unplugged"), (45, "plugged")] };
        List<BoardEvent> events = board.Run(build, setup);
        if (Judge(events) is string wrong)
        {
            return $"Test failed,{Name},{wrong}";
        }

        (int free, int total) = Heaps(events).Min();
        return $"Test passed,{Name},at least {free} of {total} bytes of heap free";
    }

    /// <summary>Says what is wrong, if anything. The drivers catch exceptions and try again, so the right glass is not enough.</summary>
    internal string? Judge(List<BoardEvent> events)
    {
        string[] said = [.. events.OfType<PrintedLine>().Select(line => line.Text)];
        if (said.Contains(OutOfMemory))
        {
            return "it ran out of memory";
        }

        if (Array.Find(said, text => !text.StartsWith('#') || text.StartsWith("#exception", StringComparison.Ordinal)) is string unexpected)
        {
            return $"it printed: {unexpected}";
        }

        int free = Heaps(events).DefaultIfEmpty().Min().Free;
        if (free < LeastFree)
        {
            return $"only {free} bytes of heap were free";
        }

        // A turn of the loop takes a second and a flush.
        var glass = (SimulatedLcd)Module.Play(events);
        string[] rows = glass.GetLines();
        bool counted = int.TryParse(rows[1], CultureInfo.InvariantCulture, out int count) && count is > Seconds * 3 / 4 and < Seconds;
        if (!counted || rows[0] != Module.Text.PadRight(glass.Columns)[..glass.Columns])
        {
            return $"the glass shows\n{glass}";
        }

        return glass.GetBreaches().FirstOrDefault()?.ToString();
    }

    // The first row is each program's only string.
    [GeneratedRegex("\"\\w+\"")]
    private static partial Regex Literal();
}
