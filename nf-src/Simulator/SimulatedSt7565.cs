using System;

namespace nanoDisplays.Simulator
{
    /// <summary>An ST7565 or ST7567 and its glass. The glass is blank if the drive voltage is far too low, and black if it is far too high.</summary>
    public sealed class SimulatedSt7565 : SimulatedDisplay
    {
        private const int Columns = 132;

        // Eight of pixels and one of icons.
        private const int Pages = 9;

        // Rough limits for the RMS voltage on a dark dot. The common modules' makers set 1.05 to 1.95 V.
        private const double FaintestVolts = 0.9;
        private const double BlackestVolts = 2.1;

        private readonly byte[] _ram = new byte[Columns * Pages];
        private readonly bool[] _written = new bool[Columns * Pages];
        private readonly int _firstColumn;
        private readonly bool _uprightAdc;
        private readonly bool _uprightScan;

        private long _resetUntil;
        private bool _on;
        private bool _allOn;
        private bool _inverse;
        private bool _adc;
        private bool _scan;
        private bool _biasOneSeventh;
        private int _power;
        private int _ratio;
        private int _startLine;
        private int _page;
        private int _column;

        // The two-byte command whose second byte is due, or 0.
        private int _pending;

        /// <summary>Describes how the glass is wired. By default it is as on the JLX12864 and ENH DG128064I.</summary>
        /// <param name="width">Up to 132 dots.</param>
        /// <param name="height">Up to 64 dots.</param>
        /// <param name="firstColumn">The RAM column at the left edge when upright.</param>
        /// <param name="reverseColumns">Whether A1 is upright, rather than A0.</param>
        /// <param name="reverseRows">Whether C8 is upright, rather than C0.</param>
        public SimulatedSt7565(int width = 128, int height = 64, int firstColumn = 4, bool reverseColumns = true, bool reverseRows = false)
            : base(width, height)
        {
            if (width < 1 || firstColumn < 0 || firstColumn + width > Columns || height < 1 || height > 64)
            {
                throw new ArgumentException("The glass must lie within 132x64.");
            }

            _firstColumn = firstColumn;
            _uprightAdc = reverseColumns;
            _uprightScan = reverseRows;
            Reset();
        }

        /// <summary>The electronic volume register.</summary>
        public int Contrast { get; private set; }

        internal override int RatedSpiHz => 20_000_000;

        internal override bool IsDriven => _on && _power == 7;

        // V0 by the datasheet's formula, and the share of it that a dark dot sees at a duty of 1/65.
        private double Volts => (3.0 + (0.5 * _ratio)) * (99 + Contrast) / 162 * 2.1 * (_biasOneSeventh ? 0.188 : 0.166);

        /// <inheritdoc/>
        public override bool GetPixel(int x, int y)
        {
            if (x < 0 || x >= Width || y < 0 || y >= Height || !IsDriven || Volts < FaintestVolts)
            {
                return false;
            }

            int line = LineAt(y);
            return _allOn || Volts > BlackestVolts || (((_ram[IndexOf(x, line)] >> (line & 7)) & 1) != 0) != _inverse;
        }

        /// <inheritdoc/>
        public override string[] GetLines() => SimulatedDots.LinesOf(this);

        internal override void Reset()
        {
            FillWithJunk(_ram);
            Array.Clear(_written, 0, _written.Length);
            _on = _allOn = _inverse = _adc = _biasOneSeventh = false;
            _power = _pending = 0;
            ResetByCommand();
        }

        internal override void Scramble()
        {
            FillWithJunk(_ram);
            _on = Noise(2) == 0;
            _allOn = Noise(2) == 0;
            _inverse = Noise(2) == 0;
            _adc = Noise(2) == 0;
            _scan = Noise(2) == 0;
            _biasOneSeventh = Noise(2) == 0;
            _power = Noise(8);
            _ratio = Noise(8);
            _startLine = Noise(64);
            _page = Noise(8);
            _column = Noise(Columns);
            _pending = Noise(2) == 0 ? 0x81 : 0;
            Contrast = Noise(64);
        }

        internal override void Accept(bool data, int value)
        {
            if (Time.Nanoseconds < _resetUntil)
            {
                Report(BreachKind.Busy, "byte lost: sent within 1 us of a reset (E2)");
            }
            else if (data)
            {
                Store(value);
            }
            else if (_pending != 0)
            {
                Contrast = _pending == 0x81 ? value & 63 : Contrast;
                _pending = 0;
            }
            else if (!ExecuteWithValue(value) && !Execute(value))
            {
                Report(BreachKind.InvalidCommand, "this controller has no command " + Hex(value));
            }
        }

        internal override string WhyDark()
        {
            if (!_on)
            {
                return "the display is not switched on (AF)";
            }

            if (_power != 7)
            {
                return "the power stages are not all on: send 2F";
            }

            if (Volts < FaintestVolts || Volts > BlackestVolts)
            {
                return "the drive voltage is far too " + (Volts < FaintestVolts ? "low: raise" : "high: lower") + " the regulator ratio (20 to 27) or the contrast (81)";
            }

            return IsBlank() ? "the display is on, but every pixel of the RAM that it shows is clear" : null;
        }

        private int LineAt(int y) => (_startLine + (_scan == _uprightScan ? y : Height - 1 - y)) & 63;

        private int IndexOf(int x, int line) => ((line >> 3) * Columns) + (_adc == _uprightAdc ? _firstColumn + x : Columns - 1 - _firstColumn - x);

        private void ResetByCommand()
        {
            _startLine = _page = _column = 0;
            _scan = false;
            _ratio = 4;
            Contrast = 0x20;
        }

        // The column stops at the end, and the page never advances.
        private void Store(int value)
        {
            if (_column < Columns && _page < Pages)
            {
                _ram[(_page * Columns) + _column] = (byte)value;
                _written[(_page * Columns) + _column] = true;
                _column++;
            }
        }

        // The commands that carry a value in their low bits.
        private bool ExecuteWithValue(int value)
        {
            switch (value >> 4)
            {
                case 0x0:
                    _column = (_column & 0xF0) | value;
                    return true;
                case 0x1:
                    _column = (_column & 15) | ((value & 15) << 4);
                    return true;
                case 0x2 when value < 0x28:
                    _ratio = value & 7;
                    return true;
                case 0x2:
                    _power = value & 7;
                    return true;
                case >= 0x4 and <= 0x7:
                    _startLine = value & 63;
                    return true;
                case 0xB:
                    _page = value & 15;
                    return true;
                case 0xC:
                    _scan = value >= 0xC8;
                    return true;
                default:
                    return false;
            }
        }

        private bool Execute(int value)
        {
            switch (value)
            {
                case 0x81 or 0xAC or 0xAD or 0xF8:
                    // The static indicator takes a second byte only when it is switched on, but drivers send a harmless 00 anyway.
                    _pending = value == 0xAC ? 0 : value;
                    break;
                case 0xA0 or 0xA1:
                    _adc = value == 0xA1;
                    break;
                case 0xA2 or 0xA3:
                    _biasOneSeventh = value == 0xA3;
                    break;
                case 0xA4 or 0xA5:
                    _allOn = value == 0xA5;
                    break;
                case 0xA6 or 0xA7:
                    _inverse = value == 0xA7;
                    break;
                case 0xAE or 0xAF:
                    HasSeenSetUp = true;
                    Switch(value == 0xAF);
                    break;
                case 0xE2:
                    HasSeenSetUp = true;
                    ResetByCommand();
                    _resetUntil = Time.Nanoseconds + 1000;
                    break;
                default:
                    return value is 0xE0 or 0xE3 or 0xEE;
            }

            return true;
        }

        private void Switch(bool on)
        {
            for (int i = 0; on && !_on && i < Width * Height; i++)
            {
                if (!_written[IndexOf(i % Width, LineAt(i / Width))])
                {
                    Report(BreachKind.LitBeforeWritten, "display on (AF) before its RAM was written");
                    break;
                }
            }

            _on = on;
        }
    }
}
