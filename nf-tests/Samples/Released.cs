using System;
using nanoDisplays;
using nanoDisplays.Simulator;

// Is compiled against a released version's libraries, and then run on today's. It uses each member that OledDisplay
// declared then and inherits now, which nanoCLR finds by looking in the base classes.
internal sealed class Released : OledDisplay
{
    private string _calls = string.Empty;

    private Released(DisplayBus bus)
        : base(bus, OledPanel.Size128x32, true, 128, false)
    {
    }

    private static void Main()
    {
        var glass = new SimulatedOled(128, 32);
        var oled = new Released(new SimulatedBus(glass)) { GridFont = Font.Default, Rotation = Rotation.Degrees180, Mirrored = true, Inverted = true };
        oled.Canvas.DrawPixel(0, 0);
        oled.Initialize();
        bool shows = !glass.GetPixel(0, 31) && glass.GetPixel(0, 0);
        bool reads = oled.GridFont.Width == oled.CellWidth && oled.Rotation == Rotation.Degrees180 && oled.Mirrored && oled.Inverted;
        oled.Dispose();
        Console.WriteLine(shows && reads && oled._calls == "setup column supply dispose" ? "Test passed,Released," : "Test failed,Released," + oled._calls);
    }

    protected override void PutSetup(bool dark)
    {
        base.PutSetup(dark);
        Put(0x2E);
        _calls += "setup";
    }

    protected override int GetFirstColumn(bool flipped)
    {
        _calls += " column";
        return base.GetFirstColumn(flipped);
    }

    protected override void PutSupply(bool powered)
    {
        base.PutSupply(powered);
        Put(0x8D, 0x14);
        _calls += " supply";
    }

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        _calls += " dispose";
    }
}
