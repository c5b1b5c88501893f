namespace nanoDisplays.Simulator
{
    // What replay needs to explain a capture.
    public sealed partial class SimulatedOled
    {
        private bool _wasOn;
        private bool _modeUnknown;

        internal override void JoinLate()
        {
            base.JoinLate();
            _modeUnknown = IsSolomon;
            _mode = IsSolomon ? HorizontalMode : PageMode;
            _column = _firstColumn = RamColumn(0);
            _lastColumn = IsSolomon ? _glassLeft + Width - 1 : _lastColumn;
            _page = _firstPage = 0;
            _lastPage = (Height - 1) >> 3;
        }

        internal override string WhyDark()
        {
            if (!_on)
            {
                return _wasOn ? "the display was switched off (AE) and not on again (AF)" : "the display was never switched on (AF)";
            }

            if (!HasSupply)
            {
                return IsSolomon
                    ? "the charge pump is off: send 8D 14 before AF, or give --external-vcc if the module has its own supply"
                    : "the DC-DC converter is off: send AD 8B before AF";
            }

            if (!IsLit)
            {
                return _fadedOut ? "the display has faded out (23)" : "VCOMH (DB) was set while the display was on, and some panels stay dark until the next AF";
            }

            if (IsBlank())
            {
                return ShowsNoRow() ? "the multiplex ratio (A8), offset (D3) and COM pins (DA) drive no row of this panel" : "the display is on, but every pixel of the RAM that it shows is unlit";
            }

            return _needsInternalReference && !_internalReference ? "this module has no reference resistor, and is too dim to see without AD 30" : null;
        }

        private void Notice(int opcode)
        {
            HasSeenSetUp |= opcode is 0x8D or 0xA8 or 0xAD or 0xAE or 0xAF or 0xD5 or 0xDA;
            _wasOn |= _on;

            // A driver's first addressing command shows the mode that it had chosen.
            if (_modeUnknown && (opcode <= 0x22 || (opcode & 0xF8) == 0xB0))
            {
                _modeUnknown = false;
                _mode = opcode is 0x21 or 0x22 ? HorizontalMode : PageMode;
            }
        }

        private bool ShowsNoRow()
        {
            for (int y = 0; y < Height; y++)
            {
                if (RamRow(y) >= 0)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
