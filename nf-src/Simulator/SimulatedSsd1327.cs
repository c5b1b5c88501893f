using System;

namespace nanoDisplays.Simulator
{
    /// <summary>An SSD1327 and its glass, mounted so that A0 51 shows the picture upright. Any grey but 0 counts as lit.</summary>
    public sealed class SimulatedSsd1327 : SimulatedDisplay
    {
        private const int Size = 128;
        private const int Pairs = Size / 2;

        // In the order of the segments: the remap decides where a write lands, not how RAM is shown.
        private readonly byte[] _ram = new byte[Pairs * Size];
        private readonly bool[] _written = new bool[Pairs * Size];

        // The command being received. It outlives a stop condition.
        private readonly int[] _command = new int[16];
        private int _received;
        private bool _locked;
        private bool _on;
        private int _mode;
        private int _remap;
        private int _startLine;
        private int _offset;
        private int _multiplex;
        private int _column;
        private int _firstColumn;
        private int _lastColumn;
        private int _row;
        private int _firstRow;
        private int _lastRow;

        /// <summary>A glass in the middle of the segments and on the last commons, as the usual 128x128, 128x96 and 96x96 are.</summary>
        public SimulatedSsd1327(int width = 128, int height = 128)
            : base(width, height)
        {
            if (width < 1 || width > Size || height < 1 || height > Size)
            {
                throw new ArgumentException("The glass must lie within 128x128.");
            }

            Reset();
        }

        /// <summary>The contrast register.</summary>
        public int Contrast { get; private set; }

        internal override bool IsDriven => _on;

        /// <inheritdoc/>
        public override bool GetPixel(int x, int y) => GetGray(x, y) != 0;

        /// <summary>The grey that a viewer sees, 0 to 15.</summary>
        public int GetGray(int x, int y)
        {
            int row = x >= 0 && x < Width && y >= 0 && y < Height && _on ? RowAt(y) : -1;
            if (row < 0 || _mode == 0xA6)
            {
                return 0;
            }

            int segment = SegmentAt(x);
            int gray = (_ram[(row * Pairs) + (segment >> 1)] >> ((segment & 1) * 4)) & 15;
            return _mode switch
            {
                0xA5 => 15,
                0xA7 => 15 - gray,
                _ => gray,
            };
        }

        /// <inheritdoc/>
        public override string[] GetLines() => SimulatedDots.LinesOf(this);

        internal override void Reset()
        {
            FillWithJunk(_ram);
            Array.Clear(_written, 0, _written.Length);
            _on = _locked = false;
            _received = _remap = _startLine = _offset = _column = _firstColumn = _row = _firstRow = 0;
            _lastColumn = Pairs - 1;
            _lastRow = Size - 1;
            _multiplex = Size;
            _mode = 0xA4;
            Contrast = 0x7F;
        }

        internal override void Scramble()
        {
            FillWithJunk(_ram);
            _on = Noise(2) == 0;
            _locked = Noise(2) == 0;
            _mode = 0xA4 + Noise(4);
            _remap = Noise(128);
            _startLine = Noise(Size);
            _offset = Noise(Size);
            _multiplex = 16 + Noise(113);
            _column = _firstColumn = Noise(32);
            _row = _firstRow = Noise(64);
            _command[0] = 0x15;
            _received = _locked ? 0 : Noise(2);
            Contrast = Noise(256);
        }

        internal override void Accept(bool data, int value)
        {
            if (_locked && (data || (_received == 0 && value != 0xFD)))
            {
                return;
            }

            if (data)
            {
                Store(value);
                return;
            }

            _command[_received++] = value;
            if (_received > ArgumentCount(_command[0]))
            {
                _received = 0;
                Execute(_command[0], _command[1]);
            }
        }

        internal override string WhyDark()
        {
            if (!_on)
            {
                return "the display is not switched on (AF)";
            }

            if (_mode == 0xA6)
            {
                return "A6 switches all pixels off on this controller: send A4";
            }

            return IsBlank() ? "the display is on, but every pixel of the RAM that it shows is unlit" : null;
        }

        private static int ArgumentCount(int opcode) => opcode switch
        {
            0x15 or 0x75 => 2,
            0x26 or 0x27 => 7,
            0xB8 => 15,
            0x81 or 0xA0 or 0xA1 or 0xA2 or 0xA8 or 0xAB or 0xB1 or 0xB3 or 0xB5 or 0xB6 or 0xBC or 0xBE or 0xD5 or 0xFD => 1,
            _ => 0,
        };

        private int SegmentAt(int x) => Size - 1 - ((Size - Width) / 2) - x;

        // The RAM row that a row of the glass shows, or -1 if it is not driven. The glass has the odd and even commons on opposite sides.
        private int RowAt(int y)
        {
            int line = Size - 1 - y;
            if ((_remap & 0x40) == 0)
            {
                line = (line >> 1) + ((line & 1) * Pairs);
            }

            int row = (((_remap & 0x10) != 0 ? _multiplex - 1 - line : line) + _offset) & (Size - 1);
            return row < _multiplex ? (row + _startLine) & (Size - 1) : -1;
        }

        private void Execute(int opcode, int argument)
        {
            switch (opcode)
            {
                case 0x15:
                    _column = _firstColumn = argument & (Pairs - 1);
                    _lastColumn = _command[2] & (Pairs - 1);
                    break;
                case 0x75:
                    _row = _firstRow = argument & (Size - 1);
                    _lastRow = _command[2] & (Size - 1);
                    break;
                case 0x81:
                    Contrast = argument;
                    break;
                case 0xA0:
                    _remap = argument;
                    break;
                case 0xA1:
                    _startLine = argument & (Size - 1);
                    break;
                case 0xA2:
                    _offset = argument & (Size - 1);
                    break;
                case >= 0xA4 and <= 0xA7:
                    _mode = opcode;
                    break;
                case 0xA8:
                    _multiplex = (argument & (Size - 1)) + 1;
                    break;
                case 0xAE or 0xAF:
                    HasSeenSetUp = true;
                    Switch(opcode == 0xAF);
                    break;
                case 0xFD:
                    _locked = (argument & 4) != 0;
                    break;
                case not (0x2E or 0x2F or 0xB2 or 0xB9 or 0xBB) when ArgumentCount(opcode) == 0:
                    Report(BreachKind.InvalidCommand, "this controller has no command " + Hex(opcode));
                    break;
            }
        }

        private void Switch(bool on)
        {
            for (int i = 0; on && !_on && i < Width * Height; i += 2)
            {
                int row = RowAt(i / Width);
                if (row >= 0 && !_written[(row * Pairs) + (SegmentAt(i % Width) >> 1)])
                {
                    Report(BreachKind.LitBeforeWritten, "display on (AF) before its RAM was written");
                    break;
                }
            }

            _on = on;
        }

        private void Store(int value)
        {
            int at = (_row * Pairs) + ((_remap & 1) != 0 ? Pairs - 1 - _column : _column);
            _ram[at] = (byte)((_remap & 2) != 0 ? (value >> 4) | (value << 4) : value);
            _written[at] = true;
            if ((_remap & 4) == 0)
            {
                _ = NextColumn() && NextRow();
            }
            else
            {
                _ = NextRow() && NextColumn();
            }
        }

        // These return whether the pointer wrapped.
        private bool NextColumn()
        {
            bool wraps = _column == _lastColumn;
            _column = wraps ? _firstColumn : (_column + 1) & (Pairs - 1);
            return wraps;
        }

        private bool NextRow()
        {
            bool wraps = _row == _lastRow;
            _row = wraps ? _firstRow : (_row + 1) & (Size - 1);
            return wraps;
        }
    }
}
