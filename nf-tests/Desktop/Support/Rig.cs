using nanoDisplays.Cli.Preview;

namespace nanoDisplays.Tests;

/// <summary>A driver on its simulated module.</summary>
internal sealed class Rig
{
    internal Rig(string panel, int clockHz = 0, bool initialize = true)
    {
        Module = Find(panel);
        Wires = new Wires(Module, Module.Address);
        Restart(clockHz);
        if (initialize)
        {
            Display.Initialize();
        }
    }

    internal static string[] OtherWirings => ["ssd1306-96x16-spi", "ssd1309-128x32-spi", "sh1107-64x128-spi", "ssd1306-96x16-tca9548a-5", "rw1063-16x2-tca9548a", .. OutsideModules.All.Select(module => module.Name)];

    internal Module Module { get; }

    internal Wires Wires { get; }

    internal SimulatedDisplay Glass => Wires.Glass;

    internal SimulatedBus Bus { get; private set; }

    internal Display Display { get; private set; }

    /// <summary>All that a viewer can tell.</summary>
    internal string View => string.Join('\n', Glass.GetLines()) + Glass switch
    {
        // Where sending VCOMH would blink, a level that was lost unnoticed stays lost, and the brightness with it.
        SimulatedOled oled when Display is Sh1106 or Sh1107 or Extensions.Ch1116 => $"\n{oled.Contrast}",
        SimulatedOled oled => $"\n{oled.Brightness} {oled.ScrollFramesPerStep}",
        SimulatedLcd lcd => $"\n{lcd.BacklightColor} {lcd.Contrast} {lcd.CursorBlinks} {Convert.ToHexString([.. Enumerable.Range(0, lcd.Columns * lcd.Height).Select(CellRow)])}",
        SimulatedSsd1327 grey => $"\n{grey.Contrast} {grey.GetGray(0, 1)}",
        SimulatedSt7565 lcd => $"\n{lcd.Contrast}",
        SimulatedPcd8544 lcd => $"\n{lcd.Contrast}",
        _ => throw new InvalidOperationException(),
    };

    internal static TheoryData<string> Names(Func<string, bool> wanted) => [.. Module.All.Select(module => module.Name).Concat(OtherWirings).Where(wanted)];

    internal static Module Find(string name) => Array.Find(OutsideModules.All, module => module.Name == name) ?? Module.Find(name);

    internal static bool IsOled(string name) => Find(name).CreateGlass() is SimulatedOled;

    internal static bool HasPixels(string name) => Find(name).CreateGlass() is not SimulatedLcd;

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
        (Display, SimulatedBus[] buses) = Wires.Connect(clockHz == 0 ? Module.ClockHz : clockHz);
        Bus = buses[0];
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
