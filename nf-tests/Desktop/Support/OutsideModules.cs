using nanoDisplays.Extensions;

namespace nanoDisplays.Tests;

/// <summary>The controller, wiring and transport of nf-tests/Extensions, as modules for the tests that every panel must pass.</summary>
internal static class OutsideModules
{
    internal static Module[] All { get; } =
    [
        new("ch1116-96x16", 0x3C, 400_000, () => new SimulatedOled(96, 16, OledChip.Sh1106), bus => new Ch1116(bus, OledPanel.Size96x16)),
        new("bytewise-16x2", 0x3E, 100_000, () => new SimulatedLcd(16, 2, LcdChip.Aip31068), bus => new ByteAtATimeLcd(bus, LcdPanel.Size16x2)),
        new("bridged-96x16", 0x3C, 400_000, () => new SimulatedOled(96, 16), bus => new Ssd1306(new Bridge(bus), OledPanel.Size96x16)),
    ];

    // The far end of the serial line.
    private sealed class Bridge(DisplayBus display) : BridgeBus(2)
    {
        public override BusStatus Write(byte[] buffer, int offset, int count)
        {
            Assert.Contains((char)buffer[offset], "CD");
            return display.WriteFramed(buffer[offset] == 'D', buffer[offset..(offset + count)], count - 1);
        }

        public override void Wait(int microseconds) => display.Wait(microseconds);
    }
}
