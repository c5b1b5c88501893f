namespace nanoDisplays.Simulator
{
    // What replay needs to explain a capture.
    public sealed partial class SimulatedLcd
    {
        private bool _wasOn;
        private bool _wroteOutsideRam;

        internal override string WhyDark()
        {
            if ((_control & 4) == 0)
            {
                return _wasOn ? "the display was switched off (08) and not on again (0C)" : "the display was never switched on (0C)";
            }

            if (!IsOn)
            {
                return "the voltage follower is off, so there is no contrast: send 39, then 6C";
            }

            if (!IsBlank())
            {
                return Backlight ? null : "the backlight is switched off, so the text is hard to see";
            }

            if (_wroteOutsideRam)
            {
                return "the text went to an address outside display RAM; the second row starts at 0x40";
            }

            for (int address = 0; address < _ddram.Length; address++)
            {
                if (_ddram[address] > ' ' && IsInRam(address))
                {
                    return address >= 0x40 && !_twoLines
                        ? "the text is on the second line, but the function set chose one line: send 38, or 28 through a backpack"
                        : "the text is at address 0x" + Hex(address) + ", which this panel does not show";
                }
            }

            return "the display is on, but its RAM holds only spaces";
        }

        // One line has 80 addresses in a row. Two have 40 each, from 00 and from 40.
        private bool IsInRam(int address) => _twoLines ? (address & 0x3F) < 40 : address < 80;

        // The datasheet is silent, but an HD44780 has been seen to count on past the end of a line, so that 0x28 is 0x40.
        private void CarryAddress()
        {
            if (HasBackpack && !_inCgram && !IsInRam(_address))
            {
                int carried = _twoLines ? (_address + 0x18) & 0x7F : _address - 80;
                Report(BreachKind.InvalidCommand, "address 0x" + Hex(_address) + " is outside display RAM; an HD44780 takes it as 0x" + Hex(carried) + ", but other controllers may not");
                _address = carried;
            }
        }

        private void CheckStore()
        {
            CarryAddress();
            if (!_inCgram && !IsInRam(_address) && !_wroteOutsideRam)
            {
                _wroteOutsideRam = true;
                Report(BreachKind.InvalidCommand, "address 0x" + Hex(_address) + " is outside display RAM, and what is written there is lost");
            }
        }
    }
}
