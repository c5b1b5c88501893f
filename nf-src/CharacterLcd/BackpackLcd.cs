namespace nanoDisplays
{
    /// <summary>An HD44780 in 4-bit mode behind a port expander, where each byte written sets eight outputs.</summary>
    public abstract class BackpackLcd : LcdDisplay
    {
        // Four bytes for an address and for each of 40 cells, and one before each part to set up RS.
        private const int BufferLength = 2 + (4 * 41);

        // The datasheet's 37 us, for the chips 2.7 times slower that its own waits allow for.
        private const int ByteMicroseconds = 100;

        private readonly BackpackPins _pins;
        private readonly byte[] _buffer = new byte[BufferLength];
        private readonly int _first;
        private int _length;
        private bool _backlight = true;
        private bool _sentBacklight;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The way to the backpack, which the driver then owns.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        /// <param name="pins">The backpack's wiring; null for <see cref="BackpackPins.Common"/>.</param>
        /// <param name="register">A byte that begins each write, such as the number of the expander's output register; -1 for none.</param>
        protected BackpackLcd(DisplayBus bus, LcdPanel panel, LcdRom rom, BackpackPins pins, int register = -1)
            : base(bus, panel, rom)
        {
            _pins = pins ?? BackpackPins.Common;
            _buffer[0] = (byte)register;
            _length = _first = register < 0 ? 0 : 1;
        }

        /// <summary>Whether the backlight is on, as it is at first.</summary>
        public bool Backlight
        {
            get => _backlight;
            set
            {
                CheckOpen();
                _backlight = value;
            }
        }

        private bool Lights => _backlight && !IsPoweredDown;

        private int Idle => _sentBacklight ? _pins.BacklightOn : _pins.BacklightOff;

        /// <inheritdoc/>
        protected override void Probe()
        {
            _sentBacklight = Lights;
            Put(Idle);
            SendBuffer();
        }

        /// <summary>Three lone nibbles of 3 reach 8-bit mode from any state, even from half-way through a byte.</summary>
        protected override void SetUpInterface(int functionSet) => Resynchronize(0x233, functionSet);

        /// <summary>Like the start-up, but with a nibble of 8 after each 3, so that a healthy controller stays on two lines.</summary>
        protected override void RepairInterface(int functionSet)
        {
            Probe();
            Resynchronize((functionSet & Instruction.TwoLines) != 0 ? 0x28338 : 0x233, functionSet);
        }

        /// <inheritdoc/>
        protected override void SendChanges()
        {
            if (Lights != _sentBacklight)
            {
                Probe();
            }

            base.SendChanges();
        }

        /// <inheritdoc/>
        protected override void Transmit(int instruction, byte[] data, int offset, int count)
        {
            int padding = Padding(ByteMicroseconds);
            int lines = Idle;
            byte[] buffer = _buffer;
            byte[] nibbles = _pins.Nibbles;
            int enable = _pins.Enable;
            int room = (Bus.WriteLimit < BufferLength ? Bus.WriteLimit : BufferLength) - 4;
            for (int i = -1; i < count; i++)
            {
                // RS must settle before E rises.
                if (i <= 0)
                {
                    lines |= i == 0 ? _pins.RegisterSelect : 0;
                    Put(lines);
                }

                int value = i < 0 ? instruction : data[offset + i];
                int at = _length;
                if (at > room)
                {
                    SendBuffer();
                    at = _length;
                }

                // PutNibble is written out, since its six calls for each character took a third of a screen's time.
                buffer[at] = (byte)(lines | nibbles[value >> 4] | enable);
                buffer[at + 1] = (byte)(lines | nibbles[value >> 4]);
                buffer[at + 2] = (byte)(lines | nibbles[value & 15] | enable);
                buffer[at + 3] = (byte)(lines | nibbles[value & 15]);
                _length = at + 4;
                if (padding > 0)
                {
                    Pad(lines, padding);
                }
            }

            SendBuffer();
        }

        // A first 3 may complete an unknown instruction, so a long wait follows it. Then come the nibbles, lowest first.
        private void Resynchronize(int nibbles, int functionSet)
        {
            PutNibble(3);
            SendBuffer();
            Wait(5000);
            for (; nibbles != 0; nibbles >>= 4)
            {
                PutNibble(nibbles & 15);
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
        private void PutNibble(int nibble)
        {
            int lines = Idle | _pins.Nibbles[nibble];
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
            _length = _first;
        }
    }
}
