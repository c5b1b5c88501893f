namespace nanoDisplays
{
    /// <summary>Drives an HD44780 behind a PCF8574 backpack, usually at 0x27 or 0x3F. The backpack is rated for 100 kHz.</summary>
    public sealed class Pcf8574Lcd : BackpackLcd
    {
        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The way to the backpack, which the driver then owns.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        /// <param name="pins">The backpack's wiring; null for <see cref="BackpackPins.Common"/>.</param>
        public Pcf8574Lcd(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.A00, BackpackPins pins = null)
            : base(bus, panel, rom, pins)
        {
        }

        /// <inheritdoc cref="BackpackLcd.Backlight"/>
        public new bool Backlight
        {
            get => base.Backlight;
            set => base.Backlight = value;
        }

        /// <inheritdoc/>
        protected override string Advice => "It is at 0x20 to 0x27, or 0x38 to 0x3F.";
    }
}
