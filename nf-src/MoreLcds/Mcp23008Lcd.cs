namespace nanoDisplays
{
    /// <summary>Drives an HD44780 behind Adafruit's MCP23008 backpack, at 0x20 to 0x27.</summary>
    public sealed class Mcp23008Lcd : BackpackLcd
    {
        private const int DirectionRegister = 0x00;
        private const int ConfigurationRegister = 0x05;
        private const int PortRegister = 0x09;
        private const int AllOutputs = 0x00;

        // Every byte of a write then goes to the same register.
        private const int SequentialOperationOff = 0x20;

        private readonly DisplayBus _bus;
        private readonly byte[] _setting = new byte[2];

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The way to the backpack, which the driver then owns.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        /// <param name="pins">The backpack's wiring; null for Adafruit's.</param>
        public Mcp23008Lcd(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.A00, BackpackPins pins = null)
            : base(bus, panel, rom, pins ?? new BackpackPins(1, 2, 3, 4, 5, 6, 7), PortRegister)
        {
            _bus = bus;
        }

        /// <inheritdoc/>
        protected override string Advice => "An MCP23008 is at 0x20 to 0x27.";

        /// <summary>The pins are inputs after reset. They get their levels before they become outputs.</summary>
        protected override void Probe()
        {
            Set(ConfigurationRegister, SequentialOperationOff);
            base.Probe();
            Set(DirectionRegister, AllOutputs);
        }

        private void Set(byte register, byte value)
        {
            _setting[0] = register;
            _setting[1] = value;
            Send(_bus, _setting, 2);
        }
    }
}
