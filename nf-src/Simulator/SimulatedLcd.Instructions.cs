namespace nanoDisplays.Simulator
{
    public sealed partial class SimulatedLcd
    {
        private long _busyUntil;
        private long _startingUntil;
        private int _address;
        private int _shift;
        private int _control;
        private bool _inCgram;
        private bool _increment;
        private bool _shiftOnEntry;
        private bool _eightBits;
        private bool _twoLines;
        private bool _tall;
        private bool _extended;
        private bool _follower;

        internal override void Reset()
        {
            FillWithJunk(_ddram);
            FillWithJunk(_cgram);
            _busyUntil = _startingUntil = Time.Nanoseconds + 40_000_000;
            _address = _shift = _control = Contrast = 0;
            _inCgram = _shiftOnEntry = _twoLines = _tall = _extended = _follower = false;
            _increment = _eightBits = true;
            _expander?.Reset();
            _rgb?.Reset();
            _outputs = _chip switch
            {
                LcdChip.Mcp23008 or LcdChip.ShiftRegister => 0,
                LcdChip.Gpio => _backlightMask,
                _ => 0xFF,
            };
            _highNibble = -1;
            if (_lower != null)
            {
                _lower.Time = Time;
                _lower.Reset();
            }
        }

        internal override void Scramble()
        {
            FillWithJunk(_ddram);
            FillWithJunk(_cgram);
            _address = Noise(40);
            _shift = Noise(40);
            _control = Noise(8);
            _inCgram = Noise(2) == 0;
            _increment = Noise(2) == 0;
            _shiftOnEntry = Noise(2) == 0;
            _twoLines = Noise(2) == 0;
            _tall = _chip != LcdChip.St7032 && Noise(2) == 0;
            _extended = _chip == LcdChip.St7032 && Noise(2) == 0;
            _follower = Noise(2) == 0;
            Contrast = _chip == LcdChip.St7032 ? Noise(64) : 0;
            _rgb?.Reset();
            _eightBits = !HasBackpack || Noise(2) == 0;
            _highNibble = _eightBits || Noise(2) == 0 ? -1 : Noise(16);
            _lower?.Scramble(Noise(1000));
            if (_expander != null)
            {
                _expander.Scramble(this);
                _outputs = _expander.Outputs;
            }
        }

        internal override void Accept(bool data, int value)
        {
            if (IsBusy())
            {
                return;
            }

            bool slow = !data && value > 0 && value < 4;
            _busyUntil = Time.Nanoseconds + _chip switch
            {
                LcdChip.Rw1063 => slow ? 1_980_000 : 48_000,
                LcdChip.St7032 => slow ? 1_080_000 : 26_300,
                LcdChip.Aip31068 when data => 43_000,
                _ => slow ? 1_520_000 : 37_000,
            };
            if (data)
            {
                Store(value);
            }
            else if (_extended && ((value >= 0x40 && value < 0x80) || value >> 4 == 1))
            {
                ExecuteExtended(value);
            }
            else
            {
                Execute(value);
            }
        }

        private bool IsBusy()
        {
            bool busy = Time.Nanoseconds < _busyUntil;
            if (busy)
            {
                Report(BreachKind.Busy, Time.Nanoseconds < _startingUntil ? "byte lost: sent within 40 ms of power-on" : "byte lost: the controller was still busy");
            }

            return busy;
        }

        // The highest set bit names the instruction.
        private void Execute(int value)
        {
            if (value >= 0x40)
            {
                _inCgram = value < 0x80;
                _address = value & (_inCgram ? 0x3F : 0x7F);
            }
            else if (value >= 0x20)
            {
                SetFunction(value);
            }
            else if (value >= 0x18)
            {
                ShiftDisplay((value & 4) == 0);
            }
            else if (value >= 0x10)
            {
                Count((value & 4) != 0);
            }
            else if (value >= 0x08)
            {
                _control = value & 7;
                _wasOn |= (value & 4) != 0;
            }
            else if (value >= 0x04)
            {
                _increment = (value & 2) != 0;
                _shiftOnEntry = (value & 1) != 0;
            }
            else if (value != 0)
            {
                _address = _shift = 0;
                _inCgram = false;
                _increment |= value == 1;
                for (int i = 0; value == 1 && i < _ddram.Length; i++)
                {
                    _ddram[i] = 0x20;
                }
            }
        }

        private void SetFunction(int value)
        {
            HasSeenSetUp = true;
            _eightBits = (value & 0x10) != 0;
            _twoLines = (value & 0x08) != 0;
            _tall = _chip != LcdChip.St7032 && (value & 0x04) != 0;
            _extended = _chip == LcdChip.St7032 && (value & 0x01) != 0;
            if (!_eightBits && _chip == LcdChip.Rw1063)
            {
                Report(BreachKind.InvalidCommand, "function set must have DL = 1 over I2C");
            }
        }

        private void ExecuteExtended(int value)
        {
            switch (value >> 4)
            {
                case 5:
                    Contrast = (Contrast & 15) | ((value & 3) << 4);
                    if (HasFiveVolts && (value & 4) != 0)
                    {
                        Report(BreachKind.PowerSequence, "the booster doubles 5 V, and the chip allows 7 V");
                    }

                    break;
                case 6:
                    _follower = (value & 8) != 0;
                    break;
                case 7:
                    Contrast = (Contrast & 0x30) | (value & 15);
                    break;
            }
        }

        private void Store(int value)
        {
            CheckStore();
            (_inCgram ? _cgram : _ddram)[_address] = (byte)value;
            Count(_increment);
            if (_shiftOnEntry && !_inCgram)
            {
                ShiftDisplay(_increment);
            }
        }

        private void ShiftDisplay(bool left) => _shift = (_shift + (left ? 1 : LineLength - 1)) % LineLength;

        private void Count(bool up)
        {
            int lastCell = _twoLines ? 0x67 : 0x4F;
            int last = _inCgram ? 0x3F : lastCell;
            bool gap = _twoLines && !_inCgram;
            _address = _address switch
            {
                0x27 when up && gap => 0x40,
                0x40 when !up && gap => 0x27,
                0 when !up => last,
                _ when !up => _address - 1,
                _ => _address == last ? 0 : (_address + 1) & 0x7F,
            };
        }
    }
}
