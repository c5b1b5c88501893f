namespace nanoDisplays
{
    /// <summary>Drives an HD44780 behind a PCF8574 backpack, usually at 0x27 or 0x3F. The backpack is rated for 100 kHz.</summary>
    public sealed class Pcf8574Lcd : LcdDisplay
    {
        // Four bytes for an address and for each of 40 cells, and one before each part to set up RS.
        private const int BufferLength = 2 + (4 * 41);

        // The datasheet's 37 us, for the chips 2.7 times slower that its own waits allow for.
        private const int ByteMicroseconds = 100;

        private readonly BackpackPins _pins;
        private readonly byte[] _buffer = new byte[BufferLength];
        private int _length;
        private bool _backlight = true;
        private bool _sentBacklight;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The way to the backpack, which the driver then owns.</param>
        /// <param name="panel">The glass.</param>
        /// <param name="rom">The controller's character set.</param>
        /// <param name="pins">The backpack's wiring; null for <see cref="BackpackPins.Common"/>.</param>
        public Pcf8574Lcd(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.A00, BackpackPins pins = null)
            : base(bus, panel, rom)
        {
            _pins = pins ?? BackpackPins.Common;
        }

        /// <summary>Whether the backlight is on, as it is at first.</summary>
        public bool Backlight
        {
            get => _backlight;
            set => _backlight = Open(value);
        }

        internal override int LongestGap => 1;

        internal override string Advice => "A PCF8574 is at 0x20 to 0x27, a PCF8574A at 0x38 to 0x3F.";

        private bool Lights => _backlight && Wanted != Wish.PoweredDown;

        private int Idle => _sentBacklight ? _pins.BacklightOn : _pins.BacklightOff;

        internal override void Probe()
        {
            _sentBacklight = Lights;
            Put(Idle);
            SendBuffer();
        }

        // Three lone nibbles of 3 reach 8-bit mode from any state, even from half-way through a byte.
        internal override void SetUpInterface(int functionSet) => Resynchronize(0x233, functionSet);

        // Those would take a healthy controller through one-line mode. With an 8 after each 3 it stays on two lines.
        internal override void RepairInterface(int functionSet)
        {
            Probe();
            Resynchronize((functionSet & Instruction.TwoLines) != 0 ? 0x28338 : 0x233, functionSet);
        }

        internal override void SendChanges()
        {
            if (Lights != _sentBacklight)
            {
                Probe();
            }

            base.SendChanges();
        }

        internal override void Transmit(int instruction, byte[] data, int offset, int count)
        {
            int padding = Padding(ByteMicroseconds);
            int lines = Idle;
            for (int i = -1; i < count; i++)
            {
                // RS must settle before E rises.
                if (i <= 0)
                {
                    lines |= i == 0 ? _pins.RegisterSelect : 0;
                    Put(lines);
                }

                int value = i < 0 ? instruction : data[offset + i];
                PutNibble(value >> 4, lines);
                PutNibble(value & 15, lines);
                Pad(lines, padding);
            }

            SendBuffer();
        }

        // A first 3 may complete an unknown instruction, so a long wait follows it. Then come the nibbles, lowest first.
        private void Resynchronize(int nibbles, int functionSet)
        {
            PutNibble(3, Idle);
            SendBuffer();
            Wait(5000);
            for (; nibbles != 0; nibbles >>= 4)
            {
                PutNibble(nibbles & 15, Idle);
                Pad(Idle, Padding(2 * ByteMicroseconds));
            }

            Transmit(functionSet, null, 0, 0);
        }

        // How many idle bytes of 9 clocks fill a time, besides the two that the next nibble takes.
        private int Padding(int microseconds) => (((Bus.ClockHz / 1000 * microseconds) + 8999) / 9000) - 2;

        private void Pad(int lines, int count)
        {
            while (count-- > 0)
            {
                Put(lines);
            }
        }

        // The LCD takes the nibble as E falls.
        private void PutNibble(int nibble, int lines)
        {
            lines |= _pins.Nibbles[nibble];
            Put(lines | _pins.Enable);
            Put(lines);
        }

        private void Put(int outputs)
        {
            if (_length == BufferLength || _length >= Bus.WriteLimit)
            {
                SendBuffer();
            }

            _buffer[_length++] = (byte)outputs;
        }

        private void SendBuffer()
        {
            Send(Bus, _buffer, _length);
            _length = 0;
        }
    }
}
