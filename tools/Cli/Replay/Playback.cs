using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Replay;

/// <summary>Sends a capture's writes to a simulated module.</summary>
internal static class Playback
{
    /// <summary>The module afterwards, and whether a usual set-up had to stand in for one that the capture missed.</summary>
    internal static (Wires Wires, bool SetUpAssumed) Play(Capture capture, int clockHz, Func<Wires> create)
    {
        Wires fresh = create();
        List<TraceWrite> writes = capture.Writes.FindAll(write => fresh.Has(write.Address) && write.Acknowledged);
        if (!capture.StartsAtPowerOn && writes.Exists(write => write.Bytes.Length > 0))
        {
            Wires running = create();
            running.Connect(clockHz).Display.Initialize();
            running.Glass.JoinLate();
            Send(writes, running);
            if (!running.Glass.HasSeenSetUp)
            {
                return (running, true);
            }
        }

        Send(writes, fresh);
        return (fresh, false);
    }

    private static void Send(List<TraceWrite> writes, Wires wires)
    {
        foreach (TraceWrite write in writes)
        {
            wires.WaitUntil(write.Microseconds);
            using SimulatedBus bus = wires.BusTo(write.Address, write.ClockHz);
            bus.MaxWriteLength = int.MaxValue;
            bus.Write(write.Bytes, 0, write.Bytes.Length);
        }
    }
}
