using System;

namespace nanoDisplays.Simulator
{
    /// <summary>A character LCD controller and its glass, with 5x8 dots to a cell.</summary>
    public sealed partial class SimulatedLcd : SimulatedDisplay
    {
        private readonly LcdChip _chip;
        private readonly bool _split;

        // The second controller of a 40x4.
        private readonly SimulatedLcd _lower;
        private readonly CharacterRom _rom = new CharacterRom();
        private readonly byte[] _ddram = new byte[128];
        private readonly byte[] _cgram = new byte[64];

        /// <summary>Describes the module.</summary>
        /// <param name="columns">The cells in a row.</param>
        /// <param name="rows">1, 2 or 4. A 40x4 has two controllers, whose enables are outputs 1 and 2 of a PCF8574 or of GPIO.</param>
        /// <param name="chip">The controller.</param>
        /// <param name="split">Whether a single row is wired as two half-length lines.</param>
        public SimulatedLcd(int columns = 16, int rows = 2, LcdChip chip = LcdChip.Rw1063, bool split = false)
            : base(columns * 5, rows * 8)
        {
            bool hasTwo = columns == 40 && rows == 4 && (chip is LcdChip.Pcf8574 or LcdChip.Gpio);
            if (columns < 1 || columns > (rows == 4 && !hasTwo ? 20 : 40) || (rows != 1 && rows != 2 && rows != 4))
            {
                throw new ArgumentException("The glass must have 1 or 2 rows of up to 40 cells, or 4 of up to 20.");
            }

            Columns = columns;
            Rows = rows;
            _chip = chip;
            _split = split;
            if (chip == LcdChip.Mcp23008)
            {
                _expander = new Mcp23008();
                WireBackpack(1, 0, 2, 3, 4, 5, 6, 7);
            }
            else if (chip == LcdChip.ShiftRegister)
            {
                WireBackpack(1, 0, 2, 6, 5, 4, 3, 7);
            }

            if (hasTwo)
            {
                _lower = new SimulatedLcd(40, 2, chip) { Whole = this, _rwMask = 0 };
                _enableMask = 2;
            }

            // R/W is grounded, unless a PCF8574 has an output to spare for it.
            if (chip != LcdChip.Pcf8574 || hasTwo)
            {
                _rwMask = 0;
            }

            Reset();
        }

        /// <summary>The cells in a row.</summary>
        public int Columns { get; }

        /// <summary>The number of rows.</summary>
        public int Rows { get; }

        /// <summary>Whether the ROM is the European A02 rather than the Japanese A00.</summary>
        public bool HasEuropeanRom { get; set; }

        /// <summary>Whether an ST7032 runs on 5 V, where its booster would exceed the 7 V that the chip allows.</summary>
        public bool HasFiveVolts { get; set; }

        /// <summary>Whether the display is on and has contrast.</summary>
        public bool IsOn => (_control & 4) != 0 && (_chip != LcdChip.St7032 || _follower);

        /// <summary>The contrast register of an ST7032.</summary>
        public int Contrast { get; private set; }

        /// <summary>Whether the cursor's cell blinks. The underline cursor shows in <see cref="GetPixel"/>.</summary>
        public bool CursorBlinks => IsOn && (_control & 1) != 0;

        internal override bool IsDriven => IsOn;

        internal override int RatedHz => _chip switch
        {
            LcdChip.Pcf8574 => 100_000,
            LcdChip.Mcp23008 => 1_700_000,
            _ => 400_000,
        };

        private int LineLength => _twoLines ? 40 : 80;

        /// <inheritdoc/>
        public override bool GetPixel(int x, int y)
        {
            if (x < 0 || x >= Width || y < 0 || y >= Height)
            {
                return false;
            }

            if (_lower != null && y >= 16)
            {
                return _lower.GetPixel(x, y - 16);
            }

            // The tall font's last three rows are driven on the top of the second row.
            bool tall = _tall && !_twoLines;
            int row = tall && y < 11 ? y : y & 7;
            int address = AddressAt(x / 5, tall && y < 11 ? 0 : y >> 3);
            if (address < 0)
            {
                return false;
            }

            int code = _ddram[address];
            int bits = code < 16 ? _cgram[GlyphAddress(code) + row] : _rom.Row(CharacterRom.Decode(code, HasEuropeanRom), row);
            bool underline = (_control & 2) != 0 && !_inCgram && address == _address && row == (tall ? 10 : 7);
            return underline || ((bits >> (4 - (x % 5))) & 1) != 0;
        }

        /// <summary>The text that a viewer reads, a string per row. A custom glyph that looks like no character is ▒.</summary>
        public override string[] GetLines()
        {
            string[] lines = new string[Rows];
            char[] line = new char[Columns];
            for (int row = 0; row < Rows; row++)
            {
                for (int column = 0; column < Columns; column++)
                {
                    int address = AddressAt(column, row);
                    int code = address < 0 ? ' ' : _ddram[address];
                    char c = code < 16 ? _rom.Recognize(_cgram, GlyphAddress(code)) : CharacterRom.Decode(code, HasEuropeanRom);

                    // After a kana, the ring that serves as a degree sign is the handakuten that it was drawn as.
                    line[column] = c == '°' && column > 0 && line[column - 1] >= 0xFF66 ? 'ﾟ' : c;
                }

                lines[row] = new string(line);
            }

            _lower?.GetLines().CopyTo(lines, 2);
            return lines;
        }

        private int GlyphAddress(int code) => _tall && !_twoLines ? (code & 6) * 8 : (code & 7) * 8;

        // The DDRAM address that a cell shows, or -1 if it shows nothing.
        private int AddressAt(int column, int row)
        {
            int line = row & 1;
            int place = column + ((row >> 1) * Columns);
            if (_split && column >= Columns / 2)
            {
                line = 1;
                place -= Columns / 2;
            }

            return !IsOn || (line == 1 && !_twoLines) ? -1 : (line * 0x40) + ((place + _shift) % LineLength);
        }
    }
}
