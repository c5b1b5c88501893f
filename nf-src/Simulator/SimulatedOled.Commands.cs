namespace nanoDisplays.Simulator
{
    // Opcodes stay numbers here, to be read beside the datasheet's table rather than beside the drivers' names.
    public sealed partial class SimulatedOled
    {
        private const int HorizontalMode = 0;
        private const int VerticalMode = 1;
        private const int PageMode = 2;

        // The command being received. It outlives a stop condition, as on the chips.
        private readonly int[] _command = new int[8];
        private int _received;
        private bool _locked;
        private int _mode;
        private int _column;
        private int _page;
        private int _firstColumn;
        private int _lastColumn;
        private int _firstPage;
        private int _lastPage;
        private int _pageModeColumn;

        internal override void Accept(bool data, int value)
        {
            if (_scrolling)
            {
                CatchUp();
            }

            if (data)
            {
                Store(value);
                return;
            }

            if (_locked && _received == 0 && value != 0xFD)
            {
                return;
            }

            _command[_received++] = value;
            if (_received > ArgumentCount(_command[0]))
            {
                _received = 0;
                Notice(_command[0]);
                if (!Execute(_command[0], _command[1]))
                {
                    Report(BreachKind.InvalidCommand, "this controller has no command " + Hex(_command[0]));
                }
            }
        }

        // Returns false if the controller has no such command.
        private bool Execute(int opcode, int argument) => _chip switch
        {
            OledChip.Sh1107 => ExecuteSh1107(opcode, argument),
            OledChip.Sh1106 => ExecuteShared(opcode, argument) || ExecuteSh1106(opcode, argument),
            _ => ExecuteShared(opcode, argument) || ExecuteSolomon(opcode, argument),
        };

        private int ArgumentCount(int opcode)
        {
            if (IsSh1107 && opcode is 0xDA or 0xDC)
            {
                return opcode == 0xDC ? 1 : 0;
            }

            if (opcode == 0x81 || opcode == 0xA8 || opcode == 0xD3 || opcode == 0xD5 || opcode == 0xD9 || opcode == 0xDA || opcode == 0xDB)
            {
                return 1;
            }

            return opcode switch
            {
                _ when !IsSolomon => opcode == 0xAD ? 1 : 0,
                0x26 or 0x27 or 0x91 or 0x92 or 0x93 when _chip == OledChip.Ssd1305 => 4,
                0x29 or 0x2A when _chip == OledChip.Ssd1305 => 5,
                0x82 or 0xAD or 0xD8 when _chip == OledChip.Ssd1305 => 1,
                0x20 => 1,
                0x21 or 0x22 or 0xA3 => 2,
                0x26 or 0x27 => _chip == OledChip.Ssd1309 ? 7 : 6,
                0x29 or 0x2A => _chip == OledChip.Ssd1306 ? 5 : 7,
                0x2C or 0x2D when _chip == OledChip.Ssd1315 => 6,
                0x2C or 0x2D when _chip == OledChip.Ssd1309 => 7,
                0x23 or 0x8D or 0xAD or 0xD6 => IsSsd1306Or1315 ? 1 : 0,
                0xDC or 0xFD => _chip == OledChip.Ssd1309 ? 1 : 0,
                _ => 0,
            };
        }

        private bool ExecuteShared(int opcode, int argument)
        {
            if (opcode < 0x20 || (opcode & 0xF8) == 0xB0)
            {
                // Real chips are reported to obey these in any mode.
                CheckMode(_mode == PageMode, "page and column start (B0-B7, 00-1F) are for page addressing mode");
                _page = opcode >= 0xB0 ? opcode & 7 : _page;
                if (opcode < 0x20)
                {
                    int column = opcode < 0x10 ? (_column & 0xF0) | opcode : (_column & 15) | ((opcode & 15) << 4);
                    _column = _pageModeColumn = column & ColumnMask;
                }

                return true;
            }

            if ((opcode & 0xC0) == 0x40)
            {
                _startLine = opcode & 63;
                _raised = 0;
                return true;
            }

            switch (opcode)
            {
                case 0x81:
                    CheckArgument(argument != 0 || _chip != OledChip.Ssd1315, "contrast (81) starts at 01");
                    Contrast = argument;
                    break;
                case 0xA0 or 0xA1:
                    _remap = opcode == 0xA1;
                    break;
                case 0xA4 or 0xA5:
                    _allOn = opcode == 0xA5;
                    break;
                case 0xA6 or 0xA7:
                    _inverse = opcode == 0xA7;
                    break;
                case 0xA8:
                    _multiplex = CheckArgument((argument & 63) >= 15 || _chip == OledChip.Sh1106, "multiplex ratio (A8) starts at 0F") ? (argument & 63) + 1 : _multiplex;
                    break;
                case 0xAE:
                    _on = false;
                    break;
                case 0xAF:
                    SwitchOn();
                    break;
                case 0xC0 or 0xC8:
                    _scanReversed = opcode == 0xC8;
                    break;
                case 0xD3:
                    _offset = argument & 63;
                    break;
                case 0xD5:
                    _clock = argument;
                    break;
                case 0xD9:
                    CheckArgument((argument & 15) != 0 && argument >> 4 != 0, "a pre-charge phase (D9) cannot be 0");
                    _precharge = argument;
                    break;
                case 0xDA:
                    CheckArgument((argument & 0x20) == 0 || _chip != OledChip.Sh1106, "COM pins (DA) are 02 or 12");
                    _comPins = argument & (_chip == OledChip.Sh1106 ? 0x10 : 0x30);
                    break;
                case 0xDB:
                    SetDeselectLevel(argument);
                    break;
                default:
                    return opcode == 0xE3;
            }

            return true;
        }

        private bool ExecuteSh1106(int opcode, int argument)
        {
            if (opcode != 0xAD)
            {
                return (opcode & 0xFC) == 0x30 || opcode == 0xE0 || opcode == 0xEE;
            }

            if (_on)
            {
                Report(BreachKind.PowerSequence, "DC-DC (AD) set while the display is on");
            }

            SetPump((argument & 1) != 0);
            return true;
        }

        // The SSD1306 takes 23, AD and D6 as its later revisions do.
        private bool ExecuteSolomon(int opcode, int argument)
        {
            switch (opcode)
            {
                case 0x20:
                    _mode = CheckArgument((argument & 3) != 3, "there is no addressing mode (20) 3") ? argument & 3 : _mode;
                    return true;
                case 0x21:
                    CheckMode(_mode != PageMode, "column address (21) is for horizontal or vertical addressing mode");
                    _column = _firstColumn = argument & ColumnMask;
                    _lastColumn = _command[2] & ColumnMask;
                    return true;
                case 0x22:
                    CheckMode(_mode != PageMode, "page address (22) is for horizontal or vertical addressing mode");
                    _page = _firstPage = argument & 7;
                    _lastPage = _command[2] & 7;
                    return true;
                case 0x23 when IsSsd1306Or1315:
                    _fadedOut = (argument & 0x30) == 0x20;
                    return true;
                case 0x8D when IsSsd1306Or1315:
                    SetPump((argument & 4) != 0);
                    return true;
                case 0xAD when IsSsd1306Or1315:
                    _internalReference = (argument & 0x10) != 0;
                    return true;
                case 0xD6 when IsSsd1306Or1315:
                    _zoom = (argument & 1) != 0;
                    return true;

                // Its colour banks, pulse widths and supply do not show, and its scrolling is not simulated.
                case 0x26 or 0x27 or 0x29 or 0x2A or 0x82 or 0x91 or 0x92 or 0x93 or 0xAD or 0xD8 when _chip == OledChip.Ssd1305:
                case 0xDC when _chip == OledChip.Ssd1309:
                    return true;
                case 0xFD when _chip == OledChip.Ssd1309:
                    _locked = (argument & 4) != 0;
                    return true;
                default:
                    return ExecuteScroll(opcode);
            }
        }

        private void Store(int value)
        {
            if (IsSh1107)
            {
                StoreSh1107(value);
                return;
            }

            if (_scrolling)
            {
                Report(BreachKind.WriteWhileScrolling, "RAM written while scrolling");
            }

            if (_column < _columns && !_locked)
            {
                int at = (_page * _columns) + (_remap ? _column : _columns - 1 - _column);
                _ram[at] = (byte)value;
                _written[at] = true;
            }

            if (_mode == PageMode)
            {
                _column = _column < _columns - 1 ? _column + 1 : _pageModeColumn;
            }
            else if (_mode == HorizontalMode ? NextColumn() : NextPage())
            {
                _ = _mode == VerticalMode ? NextColumn() : NextPage();
            }
        }

        // These return whether the pointer wrapped.
        private bool NextColumn()
        {
            bool wraps = _column == _lastColumn;
            _column = wraps ? _firstColumn : (_column + 1) & ColumnMask;
            return wraps;
        }

        private bool NextPage()
        {
            bool wraps = _page == _lastPage;
            _page = wraps ? _firstPage : (_page + 1) & 7;
            return wraps;
        }

        private void CheckMode(bool right, string rule)
        {
            if (!right)
            {
                Report(BreachKind.WrongAddressingMode, rule);
            }
        }

        // A command that ends in a no-op was cut short and is being flushed out, which is no breach.
        private bool CheckArgument(bool valid, string rule)
        {
            if (!valid && _command[ArgumentCount(_command[0])] != 0xE3)
            {
                Report(BreachKind.InvalidCommand, rule);
            }

            return valid;
        }
    }
}
