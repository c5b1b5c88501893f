using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Replay;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Run;

/// <summary>The panel and its wires, which outlive any one start of the program. Lock it to use it.</summary>
internal sealed class Workbench(Module module, int address)
{
    /// <summary>The address that stands for an SPI transfer, whose first byte is the level of the D/C pin as in a trace.</summary>
    internal const int Spi = 0;

    private readonly Wires _wires = new(module, address);
    private readonly SortedSet<int> _unanswered = [];
    private long _flushBytes;
    private long _flushMicroseconds;
    private bool _answered;

    /// <summary>Is told of each write that was answered: its time, clock, address and bytes.</summary>
    internal event Action<TraceWrite>? Writing;

    /// <summary>Is told when the glass may have come to rest on another picture.</summary>
    internal event Action? Shown;

    internal SimulatedDisplay Glass => _wires.Glass;

    internal bool IsPlugged { get; private set; } = true;

    internal bool IsFlushing => _flushBytes > 0;

    internal long Now => _wires.Now;

    internal (int Count, long Bytes, long Microseconds) LastFlush { get; private set; }

    /// <summary>What to say if the program would be quicker at another speed, or null.</summary>
    internal string? SpeedAdvice { get; private set; }

    /// <summary>What to say if the program never reached the panel, or null.</summary>
    internal string? Hint => this switch
    {
        _ when _answered || _unanswered.Count == 0 => null,
        _ when module.IsSpi => _unanswered.Contains(Spi) ? null : "the panel is on SPI, and the program wrote only to I2C. Leave -spi out of its name.",
        _ when _unanswered.Contains(Spi) => "the program wrote to SPI. Add -spi to the panel's name.",
        _ when _unanswered.Contains(address) && _wires.IsCutOff => $"the panel is on channel {module.Channel} of the multiplexer. End its name with another channel, as in -tca9548a-3.",
        _ when _unanswered.Contains(address) => null,
        _ when _unanswered.Contains(Wires.MultiplexerAddress) => "the program wrote to a multiplexer at 0x70. Add -tca9548a to the panel's name.",
        _ => $"the panel is at 0x{address:X2}, and the program wrote only to {string.Join(", ", _unanswered.Take(4).Select(other => $"0x{other:X2}"))}. Change its address, or give --address {_unanswered.Min:X2}.",
    };

    /// <summary>Lets time pass. A scrolling picture is looked at ten times a second on the way.</summary>
    internal void WaitUntil(long time)
    {
        while (Now < time)
        {
            bool scrolling = Shown is not null && Glass is SimulatedOled { ScrollFramesPerStep: > 0 };
            _wires.WaitUntil(scrolling ? Math.Min(time, Now + 100_000 - (Now % 100_000)) : time);
            if (scrolling && Now % 100_000 == 0)
            {
                Shown?.Invoke();
            }
        }
    }

    internal bool Transfer(int to, int clockHz, byte[] bytes)
    {
        long start = Now;
        int reached = to == Spi ? address : to;
        using SimulatedBus bus = _wires.BusTo(reached, clockHz);
        bus.MaxWriteLength = int.MaxValue;
        bus.IsConnected &= IsPlugged && (to == Spi) == module.IsSpi;
        bool answers = bus.Write(bytes, 0, bytes.Length) == BusStatus.Ok && bus.IsConnected;
        if (answers)
        {
            Writing?.Invoke(new TraceWrite(start, reached, clockHz, bytes));
        }
        else
        {
            _unanswered.Add(to);
        }

        if (answers && to == address && clockHz > 100_000 && Glass is SimulatedLcd { HasBackpack: false })
        {
            SpeedAdvice = "above 100 kHz this LCD needs a write for each byte, and takes three times as long: give the board WithSpeed(I2cBusSpeed.StandardMode)";
        }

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
}
