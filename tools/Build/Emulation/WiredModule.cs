using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Build;

/// <summary>A module on an emulated board's wires, and the text that its glass must end up showing.</summary>
internal sealed record WiredModule(string Panel, string Text, int? Address = null)
{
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
        foreach (BoardEvent happened in events)
        {
            wires.WaitUntil(happened.Time);
            if (happened is PrintedLine { Text: "#unplugged" })
            {
                wires.Glass.PowerCycle();
            }
            else if (happened is BusWrite write && (module.IsSpi ? write.Address == 0 : wires.Has(write.Address)))
            {
                using SimulatedBus bus = wires.BusTo(module.IsSpi ? module.Address : write.Address, write.ClockHz);
                bus.Write(write.Bytes, 0, write.Bytes.Length);
            }
        }

        return wires.Glass;
    }

    internal Wires Wire() => new(Module.Find(Panel), Address ?? Module.Find(Panel).Address);
}
