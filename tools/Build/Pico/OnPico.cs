using System.Globalization;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Runs the device tests, whole programs and the benchmark on the emulated Raspberry Pi Pico.</summary>
internal sealed class OnPico
{
    private static readonly BenchmarkProgram s_benchmark = new("pico/bench", "PicoTiming", OfficialPackages.Installed.Find);

    private readonly PicoEmulator _pico = new();

    internal int Test() => _pico.Test([.. FirmwareProgram.On(_pico, onlyI2c: false), ("Conversions", () => PicoConversions.Run(_pico))]);

    /// <summary>Prints each workload's milliseconds and the processor's share, the same for Iot.Device or a commit, and their ratio.</summary>
    internal int Bench(string? commit)
    {
        DeviceBuild[] builds = commit is null ? [s_benchmark.WithPeer(), s_benchmark.OnFirmware()] : [s_benchmark.Alone(), s_benchmark.OnCommit(commit)];
        List<Timed>[] runs = Task.WhenAll(builds.Select(build => Task.Run(() => Times(build)))).GetAwaiter().GetResult();
        if (commit is null)
        {
            runs = [[.. runs[0], .. runs[1]]];
        }

        foreach (Timed ours in runs[0].Where(timed => !timed.IsPeer))
        {
            Timed? other = runs[^1].Find(timed => timed.Name == ours.Name && timed.IsPeer == commit is null);
            Console.WriteLine(other is null ? $"{ours.Name} {ours} - - -" : FormattableString.Invariant($"{ours.Name} {ours} {other} {other.Milliseconds / ours.Milliseconds:F2}"));
        }

        return 0;
    }

    private List<Timed> Times(DeviceBuild build)
    {
        var setup = new Setup(3600) { Devices = ((int[])[0x27, 0x3C, 0x3D, 0x3E, 0x3F]).ToDictionary(address => address, _ => Array.Empty<int>()) };
        PrintedLine[] lines = [.. Progress.Of(Path.GetFileName(build.Folder), () => _pico.Run(build, setup)).OfType<PrintedLine>()];
        if (!lines.Any(line => line.Text == "bench done"))
        {
            throw new UserError($"the benchmark did not finish:\n{string.Join('\n', lines.Select(line => line.Text))}");
        }

        List<Timed> times = [];
        foreach ((PrintedLine start, PrintedLine end) in lines.Zip(lines.Skip(1)))
        {
            if (TextFile.Words(start.Text) is ["time", string name, string side, string count])
            {
                double elapsed = end.Time - start.Time;
                times.Add(new Timed(name, side == "peer", elapsed / 1000 / int.Parse(count, CultureInfo.InvariantCulture), (end.Busy - start.Busy) / elapsed));
            }
        }

        return times;
    }

    private sealed record Timed(string Name, bool IsPeer, double Milliseconds, double ProcessorShare)
    {
        public override string ToString() => FormattableString.Invariant($"{Milliseconds:F2} {ProcessorShare * 100:F0}%");
    }
}
