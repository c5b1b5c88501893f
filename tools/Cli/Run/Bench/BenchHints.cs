using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Run.Sensors;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Run;

/// <summary>Watches the traffic of one run, and says why the program may not be getting what it expects.</summary>
internal sealed class BenchHints(Module module, int address, Wires wires)
{
    // A program that tries more addresses than this is scanning the bus.
    private const int MostTried = 8;

    private readonly SortedSet<int> _unanswered = [];
    private readonly SortedSet<int> _unread = [];
    private bool _answered;
    private bool _tooFast;
    private (long Time, bool WrittenSince)? _powerLoss;

    internal DrawingHints Drawing { get; } = new(module, address, wires);

    internal IEnumerable<string> All => new[] { MissedPanel, Drawing.WrongPanel, Drawing.NoFlush, MissedSensor, DarkPanel }.OfType<string>();

    /// <summary>What to say if the program would be quicker at another speed, or null.</summary>
    internal string? Speed => _tooFast ? "above 100 kHz this LCD needs a write for each byte, and takes three times as long: give the board WithSpeed(I2cBusSpeed.StandardMode)" : null;

    private bool IsDark => !wires.Glass.IsDriven;

    private string? MissedPanel => this switch
    {
        _ when _answered || !_unanswered.Except(Sensors).Any() => null,
        _ when _unanswered.Any(other => Workbench.WiringOf(other) == module.Wiring) && module.Wiring != Wiring.I2c => null,
        _ when _unanswered.Contains(Workbench.Gpio) => "the program drives an LCD on GPIO. Take a panel such as hd44780-16x2.",
        _ when _unanswered.Contains(Workbench.ShiftRegister) => "the program drives an LCD behind a 74HC595. Take a panel such as 74hc595-16x2.",
        _ when module.Wiring == Wiring.Gpio => "the panel is on GPIO, and the program has no GpioLcdBus.",
        _ when module.Wiring == Wiring.ShiftRegister => "the panel is behind a 74HC595, and the program has no ShiftRegisterBus.",
        _ when module.IsSpi => "the panel is on SPI, and the program wrote only to I2C. Leave -spi out of its name.",
        _ when _unanswered.Contains(Workbench.Spi) => "the program wrote to SPI. Add -spi to the panel's name.",
        _ when _unanswered.Contains(address) && wires.IsCutOff => $"the panel is on channel {module.Channel} of the multiplexer. End its name with another channel, as in -tca9548a-3.",
        _ when _unanswered.Contains(address) => null,
        _ when _unanswered.Contains(Wires.MultiplexerAddress) => "the program wrote to a multiplexer at 0x70. Add -tca9548a to the panel's name.",
        _ => $"the panel is at 0x{address:X2}, and the program wrote only to {List(_unanswered.Except(Sensors))}. Change its address, or give --address {_unanswered.Except(Sensors).Min():X2}.",
    };

    // A backpack can be at an AHT20's address.
    private int[] Sensors => [.. _unanswered.Where(other => !wires.Has(other) && Workbench.WiringOf(other) == Wiring.I2c)
        .Where(other => _unread.Contains(other) || _answered || (SensorBus.KindAt(other) is not null && !(other == 0x38 && wires.Glass is SimulatedLcd { HasBackpack: true })))];

    private string? MissedSensor => Sensors is [int first, ..] and { Length: <= MostTried } && (_unread.Overlaps(Sensors) || Sensors.Any(other => SensorBus.KindAt(other) is not null))
        ? $"nothing is at {List(Sensors)}, so the program reads no value there. " + (Sensors.FirstOrDefault(other => SensorBus.KindAt(other) is not null) is int known and > 0
            ? $"Add a sensor with --sensor {SensorBus.KindAt(known)}@{known:X2}."
            : $"--sensor adds a bme280, an sht3x or an aht20, as in --sensor sht3x@{first:X2}; for another chip, use made-up values under #if SIMULATED.")
        : null;

    // SelfRepair takes a number of flushes, so a program that is writing gets some time.
    private string? DarkPanel => _powerLoss is var (time, writtenSince) && IsDark && (!writtenSince || wires.Now - time > 3_000_000)
        ? "the panel lost its power while no write failed, so the driver does not know. It comes back if the display has SelfRepair = true and the program goes on calling Flush."
        : null;

    internal void NoteTransfer(int to, int clockHz, int written, int read, bool answered)
    {
        if (!answered)
        {
            _unanswered.Add(to);
            _unread.UnionWith(read > 0 ? [to] : []);
            return;
        }

        _answered |= written > 1 || module.Wiring != Wiring.I2c;
        _tooFast |= to == address && clockHz > 100_000 && wires.Glass is SimulatedLcd { HasBackpack: false };
        _powerLoss = _powerLoss is var (time, _) && IsDark ? (time, true) : null;
    }

    /// <summary>The panel has its power back after losing it, or has none just now.</summary>
    internal void NotePower(bool isBack) => _powerLoss = isBack ? (wires.Now, false) : null;

    private static string List(IEnumerable<int> addresses) => string.Join(", ", addresses.Take(4).Select(other => $"0x{other:X2}"));
}
