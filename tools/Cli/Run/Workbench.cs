using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Replay;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Run;

/// <summary>The panel and its wires, which outlive any one start of the program. Lock it to use it.</summary>
internal sealed class Workbench(Module module, int address)
{
    private readonly SortedSet<int> _unanswered = [];
    private long _flushBytes;
    private long _flushMicroseconds;
    private bool _answered;

    /// <summary>Is told of each write that starts: its time, clock, address and bytes.</summary>
    internal event Action<TraceWrite>? Writing;

    /// <summary>Is told when the glass may have come to rest on another picture.</summary>
    internal event Action? Shown;

    internal SimulatedDisplay Glass { get; } = module.CreateGlass();

    internal bool IsPlugged { get; private set; } = true;

    internal bool IsFlushing => _flushBytes > 0;

    internal long Now => Bus(1).Microseconds;

    internal (int Count, long Bytes, long Microseconds) LastFlush { get; private set; }

    /// <summary>What to say if the program never reached the panel, or null.</summary>
    internal string? Hint => _answered || _unanswered.Count == 0 || _unanswered.Contains(address) ? null
        : $"the panel is at 0x{address:X2}, and the program wrote only to {string.Join(", ", _unanswered.Take(4).Select(other => $"0x{other:X2}"))}. Change its address, or give --address {_unanswered.Min:X2}.";

    /// <summary>Lets time pass. A scrolling picture is looked at ten times a second on the way.</summary>
    internal void WaitUntil(long time)
    {
        while (Now < time)
        {
            bool scrolling = Shown is not null && Glass is SimulatedOled { ScrollFramesPerStep: > 0 };
            long step = Math.Min(time - Now, scrolling ? 100_000 - (Now % 100_000) : int.MaxValue);
            Bus(1).Wait((int)step);
            if (scrolling && Now % 100_000 == 0)
            {
                Shown?.Invoke();
            }
        }
    }

    internal bool Transfer(int to, int clockHz, byte[] bytes)
    {
        long start = Now;
        bool answers = to == address && IsPlugged;
        SimulatedBus bus = Bus(clockHz);
        bus.IsConnected = answers;
        if (answers)
        {
            Writing?.Invoke(new TraceWrite(start, to, clockHz, bytes));
        }
        else
        {
            _unanswered.Add(to);
        }

        bus.Write(bytes, 0, bytes.Length);
        _answered |= answers && bytes.Length > 1;
        _flushBytes += bus.BytesOnWire;
        _flushMicroseconds += Now - start;
        return answers;
    }

    internal void EndFlush()
    {
        if (_flushBytes > 0)
        {
            LastFlush = (LastFlush.Count + 1, _flushBytes, _flushMicroseconds);
            _flushBytes = _flushMicroseconds = 0;
            Shown?.Invoke();
        }
    }

    /// <summary>Pulls the cable, power and all, or puts it back.</summary>
    internal void Plug(bool plugged)
    {
        IsPlugged = plugged;
        Glass.PowerCycle();
    }

    private SimulatedBus Bus(int clockHz) => new(Glass, address, clockHz) { MaxWriteLength = int.MaxValue };
}
