using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Replay;

/// <summary>A simulated module that has been sent a capture's writes.</summary>
internal sealed class Playback
{
    // Which of the export's bytes first caused each breach.
    private readonly Dictionary<Breach, int> _causes = [];

    private Playback(Wires wires, bool setUpAssumed) => (Wires, SetUpAssumed) = (wires, setUpAssumed);

    internal Wires Wires { get; }

    /// <summary>Whether a usual set-up had to stand in for one that the capture missed.</summary>
    internal bool SetUpAssumed { get; }

    internal static Playback Of(Capture capture, int clockHz, Func<Wires> create)
    {
        var fresh = new Playback(create(), setUpAssumed: false);
        IEnumerable<TraceWrite> writes = capture.Writes.Where(write => fresh.Wires.Has(write.Address) && write.Acknowledged);
        if (capture.Export is not null && capture.AddressesOf(traffic => traffic.Delivered > 0).Any(fresh.Wires.Has))
        {
            var running = new Playback(create(), setUpAssumed: true);
            running.Wires.Connect(clockHz).Display.Initialize();
            running.Wires.Glass.JoinLate();
            running.Send(writes.TakeWhile(_ => !running.Wires.Glass.HasSeenSetUp));
            if (!running.Wires.Glass.HasSeenSetUp)
            {
                return running;
            }
        }

        fresh.Send(writes);
        return fresh;
    }

    /// <summary>Each breach, at the file's own time or line.</summary>
    internal string[] Warnings(Capture capture)
    {
        Dictionary<int, string> places = capture.Export?.PlacesOf(_causes.Values.ToHashSet()) ?? [];
        return [.. Wires.Glass.GetBreaches().Select(breach => capture.Export is null
            ? $"{breach}"
            : $"at {places.GetValueOrDefault(_causes.GetValueOrDefault(breach, -1), "the end")}: {$"{breach}".Split(": ", 2)[1]}")];
    }

    private void Send(IEnumerable<TraceWrite> writes)
    {
        foreach (TraceWrite write in writes)
        {
            Wires.WaitUntil(write.Microseconds);
            long start = Wires.Now;
            using SimulatedBus bus = Wires.BusTo(write.Address, write.ClockHz);
            bus.MaxWriteLength = int.MaxValue;
            bus.Write(write.Bytes, 0, write.Bytes.Length);
            foreach (Breach breach in Wires.Glass.GetBreaches().Skip(_causes.Count))
            {
                // A byte is judged once it has arrived, and the address comes first.
                int arrived = (int)Math.Round((breach.Microseconds - start) / 1e6 * write.ClockHz / AnalyserExport.BitsPerByte) - 1;
                _causes[breach] = write.BytesBefore + Math.Clamp(arrived - 1, 0, Math.Max(0, write.Bytes.Length - 1));
            }
        }
    }
}
