using System;

namespace nanoDisplays.Simulator
{
    /// <summary>An OLED controller and its glass, mounted so that the commands A1 C8 show the picture upright.</summary>
    public sealed partial class SimulatedOled : SimulatedDisplay
    {
        private readonly OledChip _chip;
        private readonly int _columns;
        private readonly int _glassLeft;
        private readonly int _glassWiring;

        // How many scan lines lie before the glass's first.
        private readonly int _glassFirstLine;
        private readonly bool _needsInternalReference;

        // In the order of the upright glass: segment remap decides where a write lands, not how RAM is shown.
        private readonly byte[] _ram;
        private readonly bool[] _written;

        private bool _on;
        private bool _pump;
        private long _pumpSince;
        private bool _allOn;
        private bool _inverse;
        private bool _remap;
        private bool _scanReversed;
        private bool _internalReference;
        private bool _fadedOut;
        private bool _zoom;

        // Some SH1106 panels go dark on DB until the next AF, so this one does, and the SH1107 with it.
        private bool _awaitsDisplayOn;
        private int _failedWritesWhenLit;
        private int _multiplex;
        private int _offset;
        private int _startLine;
        private int _comPins;
        private int _precharge;
        private int _deselect;
        private int _clock;

        /// <summary>One of the usual panels: 128x64, 128x32, 96x16, 72x40, 64x48 or 64x32, or for an SH1107 128x128 or 64x128. Other sizes are centred and wired like 128x64.</summary>
        public SimulatedOled(int width = 128, int height = 64, OledChip chip = OledChip.Ssd1306)
            : this(width, height, chip, (128 - width) / 2, false)
        {
            bool sh1106 = chip == OledChip.Sh1106;
            switch (width + "x" + height)
            {
                case "96x16":
                    _glassLeft -= 16;
                    _glassWiring = 0;
                    break;
                case "128x32" when sh1106:
                    _glassFirstLine = 16;
                    break;
                case "128x32" when chip == OledChip.Ssd1305:
                    _glassLeft = 4;
                    break;
                case "128x32":
                    _glassWiring = 0;
                    break;
                case "72x40":
                    _glassFirstLine = sh1106 ? 12 : 0;
                    _needsInternalReference = !sh1106;
                    break;
                case "64x32" when sh1106:
                    _glassLeft = 32;
                    break;
            }
        }

        /// <summary>Any glass.</summary>
        /// <param name="width">Up to 128 dots.</param>
        /// <param name="height">Up to 64 dots; 128 for an SH1107.</param>
        /// <param name="chip">The controller.</param>
        /// <param name="firstColumn">Which of 128 columns is at the left edge. An SH1106 has two more on either side.</param>
        /// <param name="sequentialRows">Whether the rows are wired in order, rather than from alternate sides.</param>
        /// <param name="needsInternalReference">Whether the module lacks a reference resistor, and is dim without the controller's own source.</param>
        public SimulatedOled(int width, int height, OledChip chip, int firstColumn, bool sequentialRows, bool needsInternalReference = false)
            : base(width, height)
        {
            int ramRows = chip == OledChip.Sh1107 ? 128 : 64;
            int spare = chip is OledChip.Sh1106 or OledChip.Ssd1305 ? 2 : 0;
            if (width < 1 || width > 128 || height < 1 || height > ramRows || firstColumn < -spare || firstColumn > 128 + spare - width)
            {
                throw new ArgumentException("The glass must lie within 128x" + ramRows + ".");
            }

            _chip = chip;
            _columns = 128 + (2 * spare);
            _glassLeft = firstColumn + spare;
            _glassWiring = sequentialRows ? 0x00 : 0x10;
            _needsInternalReference = needsInternalReference;
            _ram = new byte[_columns * ramRows / 8];
            _written = new bool[_ram.Length];
            Reset();
        }

        /// <summary>Whether the module supplies the panel voltage itself. An SSD1309 module always does.</summary>
        public bool HasExternalVcc { get; set; }

        /// <summary>Whether the display is on and its panel has a supply.</summary>
        public bool IsLit => _on && HasSupply && !_fadedOut && !_awaitsDisplayOn;

        /// <summary>Whether the charge pump or DC-DC converter is running. An SH1106's or SH1107's runs only while the display is on.</summary>
        public bool IsPumpOn => _pump && (_on || IsSolomon);

        /// <summary>The contrast register.</summary>
        public int Contrast { get; private set; }

        /// <summary>A rough brightness from 0 to 1, for pictures and for telling dimmer from brighter. It is no photometric model.</summary>
        public double Brightness
        {
            get
            {
                if (!IsLit)
                {
                    return 0;
                }

                if (_needsInternalReference && !_internalReference)
                {
                    return 0.05;
                }

                int precharge = PrechargeClocks > 15 ? 15 : PrechargeClocks;
                int deselect = DeselectPercent > 83 ? 83 : DeselectPercent;
                return (Contrast + 40) / 295.0 * (precharge + 45) / 60 * (deselect - 29) / 54;
            }
        }

        internal override bool IsDriven => IsLit;

        internal override int RatedSpiHz => IsSolomon && _chip != OledChip.Ssd1305 ? 10_000_000 : 4_000_000;

        private bool IsSolomon => _chip is not (OledChip.Sh1106 or OledChip.Sh1107);

        // SH1107 modules light whether a driver switches the converter on or off, so they are taken to have their own.
        private bool HasSupply => _pump || HasOwnSupply;

        private bool HasOwnSupply => HasExternalVcc || _chip is OledChip.Ssd1305 or OledChip.Ssd1309 or OledChip.Sh1107;

        // It has the charge pump, fading and zoom.
        private bool IsSsd1306Or1315 => _chip is OledChip.Ssd1306 or OledChip.Ssd1315;

        private int ColumnMask => _columns > 128 ? 0xFF : 0x7F;

        private int PrechargeClocks => _chip switch
        {
            OledChip.Sh1106 or OledChip.Sh1107 => _precharge & 15,
            OledChip.Ssd1315 => (_precharge >> 4) * 2,
            _ => _precharge >> 4,
        };

        // VCOMH in hundredths of the panel voltage.
        private int DeselectPercent => _chip switch
        {
            OledChip.Sh1106 or OledChip.Sh1107 => (430_000 + (6415 * _deselect) + 5000) / 10_000,
            OledChip.Ssd1305 or OledChip.Ssd1309 => _deselect <= 0x34 ? 64 + (14 * _deselect / 0x34) : 78 + (6 * (_deselect - 0x34) / 8),
            _ => 65 + (6 * (_deselect >> 4)),
        };

        /// <inheritdoc/>
        public override bool GetPixel(int x, int y)
        {
            CatchUp();
            return x >= 0 && x < Width && y >= 0 && y < Height && Shows(x, RamRow(y));
        }

        /// <inheritdoc/>
        public override string[] GetLines()
        {
            CatchUp();
            string[] lines = new string[Height];
            char[] line = new char[Width];
            for (int y = 0; y < lines.Length; y++)
            {
                int row = RamRow(y);
                for (int x = 0; x < line.Length; x++)
                {
                    line[x] = Shows(x, row) ? '#' : '.';
                }

                lines[y] = new string(line);
            }

            return lines;
        }

        internal override void Reset()
        {
            FillWithJunk(_ram);
            Array.Clear(_written, 0, _written.Length);
            _on = _allOn = _inverse = _remap = _scanReversed = _internalReference = _fadedOut = _zoom = _awaitsDisplayOn = _locked = _scrolling = false;
            _pump = !IsSolomon;
            _pumpSince = Time.Nanoseconds;
            _offset = _startLine = _column = _page = _firstColumn = _firstPage = _pageModeColumn = _received = _areaTop = _raised = 0;
            _scrollFrames = _rowsPerStep = 0;
            _areaRows = 64;
            _multiplex = IsSh1107 ? 128 : 64;
            _lastColumn = _columns - 1;
            _lastPage = 7;
            _mode = PageMode;
            _comPins = 0x10;
            _precharge = 0x22;
            _deselect = _chip switch
            {
                OledChip.Sh1106 or OledChip.Sh1107 => 0x35,
                OledChip.Ssd1305 or OledChip.Ssd1309 => 0x34,
                _ => 0x20,
            };
            _clock = 0x80;
            Contrast = 0x7F;
        }

        internal override void Scramble()
        {
            FillWithJunk(_ram);
            bool solomon = IsSolomon;
            _on = Noise(2) == 0;
            _pump = !solomon || Noise(2) == 0;
            _allOn = Noise(2) == 0;
            _inverse = Noise(2) == 0;
            _remap = Noise(2) == 0;
            _scanReversed = Noise(2) == 0;
            _internalReference = false;
            _fadedOut = IsSsd1306Or1315 && Noise(2) == 0;
            _zoom = IsSsd1306Or1315 && Noise(2) == 0;
            bool hasArea = solomon && _chip != OledChip.Ssd1305;
            _areaTop = hasArea ? Noise(16) : 0;
            _areaRows = hasArea ? 16 + Noise(32) : 64;
            _locked = _chip == OledChip.Ssd1309 && Noise(2) == 0;
            _multiplex = 16 + Noise(49);
            _offset = Noise(64);
            _startLine = Noise(64);
            _comPins = Noise(4) << 4;
            _precharge = Noise(256);
            _deselect = Noise(4) << 4;
            _clock = Noise(256);
            Contrast = Noise(256);
            _mode = _chip switch
            {
                OledChip.Sh1106 => PageMode,
                OledChip.Sh1107 => PageMode - Noise(2),
                _ => Noise(3),
            };
            _column = _firstColumn = Noise(64);
            _lastColumn = solomon ? 64 + Noise(64) : _lastColumn;
            _page = _firstPage = Noise(4);
            _lastPage = 4 + Noise(4);
            _command[0] = solomon ? 0x26 : 0x81;
            _received = _locked ? 0 : Noise(2);
            _scrolling = solomon && Noise(2) == 0;
            _scrollFrames = 2;
            _scrollSince = Time.Nanoseconds;
        }

        // The COM pin that a scan line leaves the chip on.
        private static int Pin(int line, int wiring) => ((wiring & 0x10) == 0 ? line : (line >> 1) + ((line & 1) * 32)) ^ (wiring & 0x20);

        private bool Shows(int x, int row)
        {
            int column = RamColumn(x);
            return row >= 0 && column >= 0 && (_allOn || (((_ram[((row >> 3) * _columns) + column] >> (row & 7)) & 1) != 0) != _inverse);
        }

        // Which RAM row a row of the glass shows, or -1 if it is not driven.
        private int RamRow(int y)
        {
            if (IsSh1107)
            {
                return IsLit ? y : -1;
            }

            int pin = Pin(_glassFirstLine + Height - 1 - y, _glassWiring) ^ (_comPins & 0x20);
            int line = (_comPins & 0x10) == 0 ? pin : ((pin & 31) * 2) + (pin >> 5);
            int row = ((_scanReversed ? _multiplex - 1 - line : line) + _offset) & 63;
            if (row >= _multiplex || !IsLit)
            {
                return -1;
            }

            row >>= _zoom ? 1 : 0;

            // The start line rolls the vertical scroll area (A3), which is all 64 rows after reset.
            bool rolls = row >= _areaTop && row < _areaTop + _areaRows;
            return rolls ? (_areaTop + ((row - _areaTop + _raised + _startLine) % _areaRows)) & 63 : row;
        }

        // After a failed write a driver cannot know that the level has lasted, so it may send it once more.
        private void SetDeselectLevel(int level)
        {
            if (!IsSolomon && _on && level == _deselect && _failedWritesWhenLit == Time.FailedWrites)
            {
                Report(BreachKind.PowerSequence, "VCOMH (DB) sent unchanged to a lit panel, which makes it blink");
            }

            _deselect = level;
            _awaitsDisplayOn = !IsSolomon;
        }

        private void SwitchOn()
        {
            _failedWritesWhenLit = Time.FailedWrites;
            _awaitsDisplayOn = false;
            if (_on)
            {
                return;
            }

            _on = true;
            if (!HasOwnSupply && (!_pump || Time.Nanoseconds - _pumpSince < 100_000_000))
            {
                Report(BreachKind.PowerSequence, _pump ? "display on (AF) less than 100 ms after the panel supply" : "display on (AF) with the charge pump off");
            }

            for (int i = 0; i < Width * ((Height + 7) >> 3); i++)
            {
                int column = RamColumn(i % Width);
                if (column >= 0 && !_written[(i / Width * _columns) + column])
                {
                    Report(BreachKind.LitBeforeWritten, "display on (AF) before its RAM was written");
                    return;
                }
            }
        }

        private void SetPump(bool on)
        {
            if (on && !_pump)
            {
                _pumpSince = Time.Nanoseconds;
            }

            _pump = on;
        }
    }
}
