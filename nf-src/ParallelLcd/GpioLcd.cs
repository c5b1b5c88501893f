namespace nanoDisplays
{
    /// <summary>Drives an HD44780 that is wired straight to the board, as on the LCD Keypad Shield. Set <see cref="Display.SelfRepair"/> if noise may reach its wires.</summary>
    public sealed class GpioLcd : BackpackLcd
    {
        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">A <see cref="GpioLcdBus"/>, or a simulated one. The driver then owns it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        public GpioLcd(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.A00)
            : base(bus, panel, rom, BackpackPins.Common)
        {
        }
    }
}
