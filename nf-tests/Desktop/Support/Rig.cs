namespace nanoDisplays.Tests;

/// <summary>A driver on its simulated module.</summary>
internal sealed class Rig
{
    internal Rig(string panel, int clockHz = 0, bool initialize = true)
    {
        Module = Module.Find(panel);
        Glass = Module.CreateGlass();
        Restart(clockHz);
        if (initialize)
        {
            Display.Initialize();
        }
    }

    internal Module Module { get; }

    internal SimulatedDisplay Glass { get; }

    internal SimulatedBus Bus { get; private set; }

    internal Display Display { get; private set; }

    /// <summary>All that a viewer can tell.</summary>
    internal string View => string.Join('\n', Glass.GetLines()) + Glass switch
    {
        SimulatedOled oled => $"\n{oled.Brightness} {oled.ScrollFramesPerStep}",
        SimulatedLcd lcd => $"\n{lcd.Backlight} {lcd.Contrast} {lcd.CursorBlinks} {Convert.ToHexString([.. Enumerable.Range(0, lcd.Columns * lcd.Height).Select(CellRow)])}",
        _ => throw new InvalidOperationException(),
    };

    internal static TheoryData<string> Names(Func<string, bool> wanted) => [.. Module.All.Select(module => module.Name).Where(wanted)];

    internal static bool IsOled(string name) => Module.Find(name).CreateGlass() is SimulatedOled;

    internal static string Dots(Bitmap bitmap) => new Picture(bitmap.Width, bitmap.Height, bitmap.GetPixel).ToString();

    /// <summary>The writes that an action makes, in hex, a line each.</summary>
    internal static string Sent(SimulatedBus bus, Action action)
    {
        List<string> writes = [];
        bus.Observer = (_, _, buffer, offset, count) => writes.Add(BitConverter.ToString(buffer, offset, count).Replace('-', ' '));
        action();
        bus.Observer = null;
        return string.Join('\n', writes);
    }

    internal string Sent(Action action) => Sent(Bus, action);

    /// <summary>A new bus and driver on the same glass, as after a restart of the board.</summary>
    internal void Restart(int clockHz = 0)
    {
        Bus = new SimulatedBus(Glass, Module.Address, clockHz == 0 ? Module.ClockHz : clockHz);
        Display = Module.CreateDriver(Bus);
    }

    internal long MicrosecondsOf(Action action)
    {
        long before = Bus.Microseconds;
        action();
        return Bus.Microseconds - before;
    }

    internal long BytesOf(Action action)
    {
        long before = Bus.BytesOnWire;
        action();
        return Bus.BytesOnWire - before;
    }

    private byte CellRow(int index)
    {
        int columns = Glass.Width / 5;
        int bits = 0;
        for (int x = 0; x < 5; x++)
        {
            bits = (bits << 1) | (Glass.GetPixel((index % columns * 5) + x, index / columns) ? 1 : 0);
        }

        return (byte)bits;
    }
}
