using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Run;
using nanoDisplays.Simulator;

namespace nanoDisplays.Build;

/// <summary>A module on an emulated board's wires, and the text that its glass must end up showing.</summary>
internal sealed record WiredModule(string Panel, string Text, int? Address = null)
{
    // SpiDevice.Create sends these. The reset pulse or the start-up that follows undoes them, and the models have no reset pin.
    private static readonly byte[] s_dummyBytes = [0, 0, 0xFF, 0xFF];

    /// <summary>Plays the writes into a simulated module, and says what is wrong with it, if anything.</summary>
    internal string? Judge(IEnumerable<BoardEvent> events)
    {
        SimulatedDisplay glass = Play(events);
        Wires expected = Wire();
        using Display display = expected.Connect(Module.Find(Panel).ClockHz).Display;
        display.Write(Text);
        display.Initialize();
        if (glass.ToString() != expected.Glass.ToString())
        {
            return $"{Panel} shows\n{glass}";
        }

        return glass.GetBreaches().FirstOrDefault()?.ToString();
    }

    /// <summary>The module after these events.</summary>
    internal SimulatedDisplay Play(IEnumerable<BoardEvent> events)
    {
        Module module = Module.Find(Panel);
        Wires wires = Wire();
        BusWrite[] dummies = [.. events.OfType<BusWrite>().Where(write => write.Address == Workbench.Spi).Zip(s_dummyBytes).TakeWhile(pair => pair.First.Bytes[^1] == pair.Second).Select(pair => pair.First)];
        foreach (BoardEvent happened in events.Where(other => !dummies.Contains(other)))
        {
            wires.WaitUntil(happened.Time);
            if (happened is PrintedLine { Text: "#unplugged" })
            {
                wires.Glass.PowerCycle();
            }
            else if (happened is BusWrite write && Reaches(write, module, wires))
            {
                // A shift register has no D/C pin.
                int first = module.Wiring == Wiring.ShiftRegister ? 1 : 0;
                using SimulatedBus bus = wires.BusTo(module.Wiring == Wiring.I2c ? write.Address : module.Address, write.ClockHz);
                bus.Write(write.Bytes, first, write.Bytes.Length - first);
            }
        }

        return wires.Glass;
    }

    internal Wires Wire() => new(Module.Find(Panel), Address ?? Module.Find(Panel).Address);

    private static bool Reaches(BusWrite write, Module module, Wires wires) => module.Wiring switch
    {
        Wiring.I2c => wires.Has(write.Address),
        Wiring.Gpio => write.Address == Workbench.Gpio,
        _ => write.Address == Workbench.Spi,
    };
}
