using System;

namespace nanoDisplays
{
    /// <summary>Drives an RW1063 or AC780S, as on the AMC0802B, AMC1602A and AMC2002C I2C modules.</summary>
    public sealed class Rw1063 : NativeI2cLcd
    {
        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The way to the display, at 0x3C to 0x3F, which the driver then owns.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        public Rw1063(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.A00)
            : base(bus, panel, rom, true, 40)
        {
            if (bus.Address < 0x3C || bus.Address > 0x3F)
            {
                throw new ArgumentException("An RW1063 is at 0x3C to 0x3F, not " + Errors.Hex(bus.Address) + ". For a backpack, use Pcf8574Lcd.");
            }
        }

        /// <inheritdoc/>
        protected override string Advice => "It needs 5 V and a level shifter.";
    }
}
