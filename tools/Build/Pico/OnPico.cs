using System.Globalization;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Runs the device tests, whole programs and the benchmark on the emulated Raspberry Pi Pico.</summary>
internal sealed class OnPico
{
    private static readonly BenchmarkProgram s_benchmark = new("pico/bench", "PicoTiming", OfficialPackages.Installed.Find);

    private readonly PicoEmulator _pico = new();

    internal int Test()
    {
        var tests = new DeviceTestRun("pico/test");
        Task<List<PicoEvent>> running = Task.Run(() => _pico.Run(tests.Build, seconds: 3600, new Dictionary<int, int[]>()));
        string[] programs = [.. PicoProgram.All.Select(program => program.Run(_pico)), PicoConversions.Run(_pico)];
        Array.ForEach(programs.Where(line => line.StartsWith("Test passed,", StringComparison.Ordinal)).ToArray(), Console.WriteLine);

        // Many tests expect an exception, and the firmware prints each with its stack.
        IEnumerable<string> lines = running.GetAwaiter().GetResult().OfType<PicoLine>().Select(line => line.Text).Where(text => !text.Contains("++++", StringComparison.Ordinal));
        return tests.Report([.. lines, .. programs], programs.Length);
    }

    /// <summary>Prints each workload's milliseconds and the processor's share, the same for Iot.Device or a commit, and their ratio.</summary>
    internal int Bench(string? commit)
    {
        DeviceBuild[] builds = commit is null ? [s_benchmark.WithPeer()] : [s_benchmark.Alone(), s_benchmark.OnCommit(commit)];
        List<Timed>[] runs = Task.WhenAll(builds.Select(build => Task.Run(() => Times(build)))).GetAwaiter().GetResult();
        foreach (Timed ours in runs[0].Where(timed => !timed.IsPeer))
        {
            Timed? other = runs[^1].Find(timed => timed.Name == ours.Name && timed.IsPeer == commit is null);
            Console.WriteLine(other is null ? $"{ours.Name} {ours} - - -" : FormattableString.Invariant($"{ours.Name} {ours} {other} {other.Milliseconds / ours.Milliseconds:F2}"));
        }

        return 0;
    }

    private List<Timed> Times(DeviceBuild build)
    {
        PicoLine[] lines = [.. _pico.Run(build, seconds: 3600, new Dictionary<int, int[]> { [0x3C] = [] }).OfType<PicoLine>()];
        if (!lines.Any(line => line.Text == "bench done"))
        {
            throw new UserError($"the benchmark did not finish:\n{string.Join('\n', lines.Select(line => line.Text))}");
        }

        List<Timed> times = [];
        foreach ((PicoLine start, PicoLine end) in lines.Zip(lines.Skip(1)))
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
