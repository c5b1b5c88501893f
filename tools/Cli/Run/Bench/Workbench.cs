using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Replay;
using nanoDisplays.Cli.Run.Sensors;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Run;

/// <summary>The panel and all else that is wired to the board, which outlive any one start of the program. Lock it to use it.</summary>
internal sealed class Workbench
{
    /// <summary>The address that stands for an SPI transfer, whose first byte is the level of the D/C pin as in a trace.</summary>
    internal const int Spi = 0;

    /// <summary>These stand for a state of an LCD's pins, on GPIO and behind a shift register.</summary>
    internal const int Gpio = -1;
    internal const int ShiftRegister = -2;

    private const int MostWarnings = 50;

    private readonly Module _module;
    private readonly int _address;
    private readonly Wires _wires;
    private readonly List<string> _warnings = [];
    private Dictionary<Breach, int> _oldBreaches = [];
    private readonly List<long> _restarts = [];
    private long _flushBytes;
    private long _flushMicroseconds;

    internal Workbench(Module module, int address, IEnumerable<string> sensors)
    {
        (_module, _address, _wires) = (module, address, new Wires(module, address));
        Sensors = new SensorBus(sensors, other => module.Wiring == Wiring.I2c && _wires.Has(other));
        Pins = new BenchPins(Agenda);
        Hints = new BenchHints(module, address, _wires);
    }

    /// <summary>Is told of each write that the panel answered: its time, clock, address and bytes.</summary>
    internal event Action<TraceWrite>? Writing;

    /// <summary>Is told when the glass may have come to rest on another picture.</summary>
    internal event Action? Shown;

    internal SimulatedDisplay Glass => _wires.Glass;

    internal Agenda Agenda { get; } = new();

    internal SensorBus Sensors { get; }

    internal BenchPins Pins { get; }

    /// <summary>What is on drive I:, by path. A deleted file is null.</summary>
    internal Dictionary<string, byte[]?> Files { get; } = [];

    internal BenchHints Hints { get; private set; }

    internal IEnumerable<string> Warnings => _warnings;

    internal IEnumerable<Breach> Breaches => Glass.GetBreaches().Where(breach => !Hints.Drawing.HasWrongKind && breach.Count > _oldBreaches.GetValueOrDefault(breach));

    internal bool IsPlugged { get; private set; } = true;

    internal bool IsFlushing => _flushBytes > 0;

    internal long Now => _wires.Now;

    internal (int Count, long Bytes, long Microseconds) LastFlush { get; private set; }

    internal static Wiring WiringOf(int address) => address switch
    {
        Spi => Wiring.Spi,
        Gpio => Wiring.Gpio,
        ShiftRegister => Wiring.ShiftRegister,
        _ => Wiring.I2c,
    };

    internal void Warn(string line)
    {
        if (_warnings.Count < MostWarnings && !_warnings.Contains(line))
        {
            _warnings.Add(line);
        }
    }

    /// <summary>Forgets what was wrong with an earlier program.</summary>
    internal void ClearWarnings()
    {
        _warnings.Clear();
        _oldBreaches = Glass.GetBreaches().ToDictionary(breach => breach, breach => breach.Count);
        Hints = new BenchHints(_module, _address, _wires);
    }

    internal void PlanRestart(long time)
    {
        _restarts.Add(time);

        // The clock stops at whatever is on the agenda.
        Agenda.Add(time, () => { });
    }

    /// <summary>Says once that a planned restart has come.</summary>
    internal bool TakeRestart() => _restarts.RemoveAll(time => time <= Now) > 0;

    /// <summary>After Main has returned, lets time pass until the next restart, and says whether there is one before the end.</summary>
    internal bool WaitForRestart(long end)
    {
        if (_restarts.Exists(time => time < end))
        {
            WaitUntil(_restarts.Min());
        }

        return TakeRestart();
    }

    /// <summary>Lets time pass, and what is planned happen.</summary>
    internal void WaitUntil(long time)
    {
        while (Agenda.Next <= time && Agenda.Next < Hosting.Scheduler.Never)
        {
            Pass(Agenda.Next);
            Agenda.DoNext();
        }

        Pass(time);
    }

    /// <summary>Says whether the transfer was acknowledged. If not, what was to be read stays as it is, as on a board.</summary>
    internal bool Transfer(int to, int clockHz, byte[] written, byte[] read)
    {
        if (Sensors.At(to) is not ISensor sensor)
        {
            bool answered = WriteToPanel(to, clockHz, written);
            Array.Fill(read, answered ? (byte)0xFF : (byte)0);
            Hints.NoteTransfer(to, clockHz, written.Length, read.Length, answered);
            return answered;
        }

        bool isBusy = sensor.IsBusy(Now);
        Pass(Now + ((isBusy ? 1 : 1 + written.Length + read.Length) * 9_000_000L / clockHz));
        if (isBusy)
        {
            return false;
        }

        if (written.Length > 0)
        {
            sensor.Write(written, Now);
        }

        byte[]? answer = read.Length > 0 ? sensor.Read(Now, read.Length) : [];
        answer?.Concat(Enumerable.Repeat((byte)0xFF, read.Length)).Take(read.Length).ToArray().CopyTo(read, 0);
        return answer is not null;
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
        if (plugged != IsPlugged)
        {
            IsPlugged = plugged;
            CutPower();
        }
    }

    /// <summary>Takes the panel's power for a moment.</summary>
    internal void CutPower()
    {
        Glass.PowerCycle();
        Hints.NotePower(isBack: IsPlugged);
        Shown?.Invoke();
    }

    // A scrolling picture is looked at ten times a second on the way.
    private void Pass(long time)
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

    private bool WriteToPanel(int to, int clockHz, byte[] bytes)
    {
        long start = Now;
        int reached = WiringOf(to) == Wiring.I2c ? to : _address;
        using SimulatedBus bus = _wires.BusTo(reached, clockHz);
        bus.MaxWriteLength = int.MaxValue;
        bus.IsConnected &= IsPlugged && WiringOf(to) == _module.Wiring;
        bool answers = bus.Write(bytes, 0, bytes.Length) == BusStatus.Ok && bus.IsConnected;
        if (answers)
        {
            Writing?.Invoke(new TraceWrite(start, reached, clockHz, bytes));
        }

        if (_wires.Has(reached))
        {
            _flushBytes += bus.BytesOnWire;
            _flushMicroseconds += Now - start;
        }

        return answers;
    }
}
