namespace nanoDisplays.Simulator
{
    // A backpack has no control bytes: it sets eight outputs, and the LCD takes four of them as E falls.
    public sealed partial class SimulatedLcd
    {
        private readonly Mcp23008 _expander;
        private RgbBacklight _rgb;
        private int[] _dataPins = { 4, 5, 6, 7 };
        private int _rsMask = 1;
        private int _rwMask = 2;
        private int _enableMask = 4;
        private int _backlightMask = 8;
        private bool _backlightActiveLow;
        private int _outputs;

        // The first half of a byte in 4-bit mode, or -1.
        private int _highNibble;

        /// <summary>Whether the backlight is on. Only a backpack or an RGB backlight can switch it off.</summary>
        public bool Backlight => BacklightColor != 0;

        /// <summary>The light as 0xRRGGBB: white or black, unless <see cref="SimulatedBus.ShareBacklight"/> has fitted an RGB one.</summary>
        public int BacklightColor
        {
            get
            {
                if (_rgb != null)
                {
                    return _rgb.Color;
                }

                bool on = !HasBackpack || ((_outputs & _backlightMask) != 0) != _backlightActiveLow;
                return on ? 0xFFFFFF : 0;
            }
        }

        internal bool HasBackpack => _chip is LcdChip.Pcf8574 or LcdChip.Mcp23008 || HasNoAddress;

        internal bool HasNoAddress => _chip is LcdChip.Gpio or LcdChip.ShiftRegister;

        /// <summary>Wires the backpack's outputs, 0 to 7, in another way than the common one.</summary>
        public void WireBackpack(int rs, int rw, int enable, int d4, int d5, int d6, int d7, int backlight, bool backlightActiveLow = false)
        {
            _rsMask = 1 << rs;
            _rwMask = 1 << rw;
            _enableMask = 1 << enable;
            _dataPins = new[] { d4, d5, d6, d7 };
            _backlightMask = 1 << backlight;
            _backlightActiveLow = backlightActiveLow;
        }

        // A new bus to the same module finds the chip as it was.
        internal RgbBacklight FitRgbBacklight(int address) => _rgb = _rgb != null && _rgb.Address == address ? _rgb : new RgbBacklight(this, address);

        internal override void Start()
        {
            base.Start();
            _expander?.Start();
        }

        internal override void Receive(int value)
        {
            if (_expander != null)
            {
                _expander.Receive(value);
                SetOutputs(_expander.Outputs);
            }
            else if (HasBackpack)
            {
                SetOutputs(value);
            }
            else
            {
                base.Receive(value);
            }
        }

        private void SetOutputs(int value)
        {
            if (_lower != null)
            {
                _lower.Time = Time;
                _lower.SetOutputs(value);
            }

            int before = _outputs;
            _outputs = value;
            if ((value & ~before & _enableMask) != 0 && ((value ^ before) & _rsMask) != 0)
            {
                Report(BreachKind.SetupTime, "RS changed as E rose");
            }

            // A PCF8574 starts with every output high, so the first write must let E fall. That is no byte of the driver's.
            bool leavesReset = before == 0xFF && Time.Nanoseconds < _startingUntil;
            if ((before & ~value & _enableMask) != 0 && !leavesReset)
            {
                Latch(before);
            }
        }

        private void Latch(int outputs)
        {
            int nibble = 0;
            for (int i = 0; i < 4; i++)
            {
                nibble |= ((outputs >> _dataPins[i]) & 1) << i;
            }

            bool writing = (outputs & _rwMask) == 0;
            if (!_eightBits && _highNibble < 0)
            {
                _highNibble = writing && IsBusy() ? -1 : nibble;
                return;
            }

            // The four unconnected data lines are pulled up.
            int value = _eightBits ? (nibble << 4) | 15 : (_highNibble << 4) | nibble;
            _highNibble = -1;
            if (writing)
            {
                Accept((outputs & _rsMask) != 0, value);
            }
        }
    }
}
