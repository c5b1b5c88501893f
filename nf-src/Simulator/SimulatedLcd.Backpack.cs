namespace nanoDisplays.Simulator
{
    // A PCF8574 has no control bytes: each byte sets eight outputs, and the LCD takes four of them as E falls.
    public sealed partial class SimulatedLcd
    {
        private int[] _dataPins = { 4, 5, 6, 7 };
        private int _rsMask = 1;
        private int _rwMask = 2;
        private int _enableMask = 4;
        private int _backlightMask = 8;
        private bool _backlightActiveLow;
        private int _outputs;

        // The first half of a byte in 4-bit mode, or -1.
        private int _highNibble;

        /// <summary>Whether the backlight is on. Only a backpack can switch it off.</summary>
        public bool Backlight => _chip != LcdChip.Pcf8574 || ((_outputs & _backlightMask) != 0) != _backlightActiveLow;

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

        internal override void Receive(int value)
        {
            if (_chip != LcdChip.Pcf8574)
            {
                base.Receive(value);
                return;
            }

            int before = _outputs;
            _outputs = value;
            if ((value & ~before & _enableMask) != 0 && ((value ^ before) & _rsMask) != 0)
            {
                Report(BreachKind.SetupTime, "RS changed as E rose");
            }

            if ((before & ~value & _enableMask) != 0)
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
