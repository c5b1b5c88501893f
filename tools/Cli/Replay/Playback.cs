using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Replay;

/// <summary>Sends a capture's writes to a simulated module.</summary>
internal static class Playback
{
    /// <summary>The glass afterwards, and whether a usual set-up had to stand in for one that the capture missed.</summary>
    internal static (SimulatedDisplay Glass, bool SetUpAssumed) Play(Capture capture, int address, Module module, Func<SimulatedDisplay> createGlass)
    {
        List<TraceWrite> writes = capture.Writes.FindAll(write => write.Address == address && write.Acknowledged);
        if (!capture.StartsAtPowerOn && writes.Exists(write => write.Bytes.Length > 0))
        {
            SimulatedDisplay running = createGlass();
            using var bus = new SimulatedBus(running, module.Address, module.ClockHz);
            module.CreateDriver(bus).Initialize();
            running.JoinLate();
            Send(writes, running);
            if (!running.HasSeenSetUp)
            {
                return (running, true);
            }
        }

        SimulatedDisplay glass = createGlass();
        Send(writes, glass);
        return (glass, false);
    }

    private static void Send(List<TraceWrite> writes, SimulatedDisplay glass)
    {
        foreach (TraceWrite write in writes)
        {
            // The address has been chosen, and a glass hears every write of its bus.
            using var bus = new SimulatedBus(glass, clockHz: write.ClockHz) { MaxWriteLength = int.MaxValue };
            while (bus.Microseconds < write.Microseconds)
            {
                bus.Wait((int)Math.Min(write.Microseconds - bus.Microseconds, int.MaxValue));
            }

            bus.Write(write.Bytes, 0, write.Bytes.Length);
        }
    }
}
