using Microsoft.CodeAnalysis.CSharp;
using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Build;

/// <summary>A project of nf-samples, the panel that it is written for, and the flash that its whole deployment may take.</summary>
internal sealed record SampleProgram(string Name, string Panel, int Budget)
{
    // All that a Nucleo F091 has.
    internal const int SmallestBoard = 69_632;

    // The other boards have 768 KB or more, so their samples' budgets only guard against accidents.
    private const int Spare = 24 << 10;

    internal static IReadOnlyList<SampleProgram> All { get; } =
    [
        new("Esp32Oled", "gme12864", 122_144 + Spare),
        new("Esp32Lcd", "amc1602", 93_892 + Spare),
        new("Stm32Oled", "nb-104-0085", 96_912 + Spare),
        new("Stm32Lcd", "amc0802", SmallestBoard),
        new("SharedBus", "amc2002", 69_276 + Spare),
        new("DeepSleep", "gme12864", 122_144 + Spare),
        new("Esp32SelfTest", "gme12864", 138_044 + Spare),
        new("Stm32SelfTest", "gme12864", 112_868 + Spare),
        new("Thermostat", "gme12864", 384 << 10),
        new("AlarmClock", "amc1602", 384 << 10),
        new("WifiSetUp", "gme12864", 384 << 10),
        new("Gallery", "gme12864", 384 << 10),
    ];

    internal DeviceProject Project => DeviceProject.Load(Repository.At($"nf-samples/{Name}/nanoDisplays.Samples.{Name}.nfproj"));

    /// <summary>What the glass must come to show, or its last rows if the first has the time of day.</summary>
    internal string ExpectedGlass => File.ReadAllText(Repository.At($"nf-tests/Samples/{Name}.txt"));

    /// <summary>Compiles the sample as a library, under a program that runs its Main on a simulated module.</summary>
    internal void CompileOnBench(DeviceBuild build)
    {
        build.Compile(Project with { IsProgram = false });
        build.Compile(Repository.Libraries.Single(library => library.Name == "nanoDisplays.Simulator"));
        SimulatedDisplay model = Module.Find(Panel).CreateGlass();
        string glass = model is SimulatedLcd lcd ? $"SimulatedLcd({lcd.Columns}, {lcd.Rows})" : $"SimulatedOled({model.Width}, {model.Height})";
        bool chibiOs = Name.StartsWith("Stm32", StringComparison.Ordinal) || Project.Projects.Any(project => project.Name == "nanoDisplays.Boards.Stm32");
        string main = $$"""
            static class Host
            {
                static void Main() => nanoDisplays.SampleTests.Bench.Run(
                    "{{Name}}", {{Name}}.Program.Main, new nanoDisplays.Simulator.{{glass}}, {{SymbolDisplay.FormatLiteral(ExpectedGlass, quote: true)}}, {{(chibiOs ? "true" : "false")}});
            }
            """;
        build.CompileHost(main, File.ReadAllText(Repository.At("nf-tests/Samples/Bench.cs")));
    }
}
