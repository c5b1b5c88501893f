using System;

namespace nanoDisplays.Simulator
{
    /// <summary>The 84x48 LCD of the Nokia 5110. It is taken to have had its reset pulse, and is blank at a contrast of 40 or less.</summary>
    public sealed class SimulatedPcd8544 : SimulatedDisplay
    {
        private const int Columns = 84;
        private const int Banks = 6;
        private const int FaintestVop = 41;

        // The datasheet's D and E bits.
        private const int Blank = 0;
        private const int AllOn = 1;
        private const int Inverse = 5;

        private readonly byte[] _ram = new byte[Columns * Banks];
        private readonly bool[] _written = new bool[Columns * Banks];
        private bool _poweredDown;
        private bool _vertical;
        private bool _extended;
        private int _mode;
        private int _x;
        private int _y;

        /// <summary>Makes the module, with junk in its RAM.</summary>
        public SimulatedPcd8544()
            : base(Columns, Banks * 8)
        {
            Reset();
        }

        /// <summary>The operating voltage register.</summary>
        public int Contrast { get; private set; }

        internal override int RatedSpiHz => 4_000_000;

        internal override bool IsDriven => !_poweredDown && _mode != Blank;

        /// <inheritdoc/>
        public override bool GetPixel(int x, int y)
        {
            if (x < 0 || x >= Width || y < 0 || y >= Height || !IsDriven || Contrast < FaintestVop)
            {
                return false;
            }

            return _mode == AllOn || (((_ram[((y >> 3) * Columns) + x] >> (y & 7)) & 1) != 0) != (_mode == Inverse);
        }

        /// <inheritdoc/>
        public override string[] GetLines() => SimulatedDots.LinesOf(this);

        internal override void Reset()
        {
            FillWithJunk(_ram);
            Array.Clear(_written, 0, _written.Length);
            _poweredDown = true;
            _vertical = _extended = false;
            _mode = _x = _y = Contrast = 0;
        }

        internal override void Scramble()
        {
            FillWithJunk(_ram);
            _poweredDown = Noise(2) == 0;
            _vertical = Noise(2) == 0;
            _extended = Noise(2) == 0;
            _mode = Noise(8) & 5;
            _x = Noise(Columns);
            _y = Noise(Banks);
            Contrast = Noise(91);
        }

        internal override void Accept(bool data, int value)
        {
            if (data)
            {
                Store(value);
            }
            else if ((value & 0xF8) == 0x20)
            {
                _poweredDown = (value & 4) != 0;
                _vertical = (value & 2) != 0;
                _extended = (value & 1) != 0;
                HasSeenSetUp |= _extended;
            }
            else if (value != 0 && !(_extended ? ExecuteExtended(value) : ExecuteBasic(value)))
            {
                Report(BreachKind.InvalidCommand, "the " + (_extended ? "extended" : "basic") + " instruction set has no " + Hex(value));
            }
        }

        internal override string WhyDark()
        {
            if (!IsDriven)
            {
                return _poweredDown ? "the chip is powered down: send 20" : "the display is blank: send 20, then 0C";
            }

            if (Contrast < FaintestVop)
            {
                return "the contrast is too low: send 21, then about BC, then 20";
            }

            return IsBlank() ? "the display is on, but every pixel of its RAM is clear" : null;
        }

        private bool ExecuteExtended(int value)
        {
            if (value < 0x80)
            {
                // The temperature coefficient and the bias, which the picture does not show.
                return (value & 0xFC) == 0x04 || (value & 0xF8) == 0x10;
            }

            Contrast = value & 0x7F;
            if (Contrast > 90)
            {
                Report(BreachKind.PowerSequence, "a contrast above 90 (DA) drives the glass with more than 8.5 V");
            }

            return true;
        }

        private bool ExecuteBasic(int value)
        {
            if (value >= 0x80 && value < 0x80 + Columns)
            {
                _x = value - 0x80;
            }
            else if (value >= 0x40 && value < 0x40 + Banks)
            {
                _y = value - 0x40;
            }
            else if ((value & 0xFA) == 0x08)
            {
                Show(value & 5);
            }
            else
            {
                return false;
            }

            return true;
        }

        private void Show(int mode)
        {
            for (int i = 0; mode > AllOn && _mode == Blank && i < _written.Length; i++)
            {
                if (!_written[i])
                {
                    Report(BreachKind.LitBeforeWritten, "display on (0C) before its RAM was written");
                    break;
                }
            }

            _mode = mode;
        }

        private void Store(int value)
        {
            _ram[(_y * Columns) + _x] = (byte)value;
            _written[(_y * Columns) + _x] = true;
            if (_vertical)
            {
                _y = (_y + 1) % Banks;
                _x = _y == 0 ? (_x + 1) % Columns : _x;
            }
            else
            {
                _x = (_x + 1) % Columns;
                _y = _x == 0 ? (_y + 1) % Banks : _y;
            }
        }
    }
}
