using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Run;

/// <summary>Names two mistakes that leave a screen blank or wrong with no error: a driver for another panel, and drawing that is never flushed.</summary>
internal sealed class DrawingHints(Module module, int address, Wires wires)
{
    // In µs: how long drawing may wait for the first flush, and for a later one.
    private const long FirstPatience = 500_000;
    private const long LaterPatience = 5_000_000;

    private readonly HashSet<Driver> _drivers = [];
    private long? _unsentSince;
    private bool _hasSent;

    /// <summary>Whether Main has returned, so that no flush can come.</summary>
    internal bool HasEnded { get; set; }

    /// <summary>If so, all that the panel says of the traffic is beside the point.</summary>
    internal bool HasWrongKind => Misfit is Driver driver && driver.HasPixels == wires.Glass is SimulatedLcd;

    internal string? WrongPanel => Misfit is Driver driver
        ? $"the program has {driver.Name} for {Describe(driver)}, and the panel {module.Name} has {Describe(Of(wires.Glass))}. Change the driver or its panel in the program{OtherPanel(driver)}."
        : null;

    internal string? NoFlush => wires.Now - _unsentSince >= Patience
        ? $"the program has drawn something and not sent it. Nothing reaches the display until you call {(_drivers.Count == 0 ? "Initialize() once, and " : "")}Flush() after drawing."
        : null;

    private long Patience => (HasEnded, _hasSent) switch
    {
        (true, _) => 0,
        (_, true) => LaterPatience,
        _ => FirstPatience,
    };

    // With several displays, only the one on the panel counts.
    private Driver? Misfit => _drivers.Any(driver => Fits(driver, wires.Glass)) ? null : _drivers.FirstOrDefault(driver => driver.Address == address || module.Wiring != Wiring.I2c);

    internal void NoteDriver(Driver driver) => _drivers.Add(driver);

    internal void NoteUnsent(bool hasUnsent)
    {
        _hasSent |= !hasUnsent;
        _unsentSince = hasUnsent ? wires.Now : null;
    }

    private static Driver Of(SimulatedDisplay glass) => glass is SimulatedLcd lcd ? new("", 0, false, lcd.Columns, lcd.Rows) : new("", 0, true, glass.Width, glass.Height);

    // A canvas may have been turned.
    private static bool Fits(Driver driver, SimulatedDisplay glass) => Of(glass) is var panel && panel.HasPixels == driver.HasPixels
        && ((panel.Width, panel.Height) == (driver.Width, driver.Height) || (panel.HasPixels && (panel.Height, panel.Width) == (driver.Width, driver.Height)));

    private static string Describe(Driver driver) => $"{driver.Width}x{driver.Height} {(driver.HasPixels ? "pixels" : "characters")}";

    private static string OtherPanel(Driver driver) =>
        Module.All.FirstOrDefault(other => Fits(driver, other.CreateGlass()) && new Wires(other, other.Address).Connect(other.ClockHz).Display.GetType().Name == driver.Name) is Module fitting
            ? $", or give --panel {fitting.Name}"
            : "";
}
