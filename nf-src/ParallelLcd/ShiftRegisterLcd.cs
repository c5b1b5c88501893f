namespace nanoDisplays
{
    /// <summary>Drives an HD44780 behind a 74HC595, as on Adafruit's backpack in SPI mode.</summary>
    public sealed class ShiftRegisterLcd : BackpackLcd
    {
        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">A <see cref="ShiftRegisterBus"/>, or a simulated one. The driver then owns it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        /// <param name="pins">Which of Q0 to Q7 goes where; null for Adafruit's wiring.</param>
        public ShiftRegisterLcd(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.A00, BackpackPins pins = null)
            : base(bus, panel, rom, pins ?? new BackpackPins(rs: 1, enable: 2, d4: 6, d5: 5, d6: 4, d7: 3, backlight: 7))
        {
        }
    }
}
