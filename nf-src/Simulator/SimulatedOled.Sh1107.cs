namespace nanoDisplays.Simulator
{
    // An SH1107's pages run along the segments and its columns along the commons, the other way round from its relatives.
    public sealed partial class SimulatedOled
    {
        private bool IsSh1107 => _chip == OledChip.Sh1107;

        // The commands that it does not share with the SH1106. Returns false for any other.
        private bool ExecuteSh1107(int opcode, int argument)
        {
            if (opcode < 0x18)
            {
                _column = opcode < 0x10 ? (_column & 0x70) | opcode : (_column & 15) | ((opcode & 7) << 4);
                return true;
            }

            switch (opcode)
            {
                case 0x20 or 0x21:
                    _mode = opcode == 0x20 ? PageMode : VerticalMode;
                    return true;
                case 0xA8:
                    _multiplex = (argument & 127) + 1;
                    return true;
                case >= 0xB0 and <= 0xBF:
                    _page = opcode & 15;
                    return true;
                case >= 0xC0 and <= 0xCF:
                    _scanReversed = opcode >= 0xC8;
                    return true;
                case 0xD3:
                    _offset = argument & 127;
                    return true;
                case 0xDC:
                    _startLine = argument & 127;
                    return true;
                case 0xAD or 0xE0 or 0xEE:
                    return ExecuteSh1106(opcode, argument);
                default:
                    return opcode >= 0x80 && opcode != 0xDA && ExecuteShared(opcode, argument);
            }
        }

        // Each mode steps along its own axis only, and wraps. Segment remap is taken to affect later writes only, as on an SSD1306.
        private void StoreSh1107(int value)
        {
            int at = ((_remap ? 15 - _page : _page) * _columns) + _column;
            int reversed = 0;
            for (int bit = 0; bit < 8; bit++)
            {
                reversed |= ((value >> bit) & 1) << (7 - bit);
            }

            _ram[at] = (byte)(_remap ? reversed : value);
            _written[at] = true;
            _column = _mode == PageMode ? (_column + 1) & 127 : _column;
            _page = _mode == PageMode ? _page : (_page + 1) & 15;
        }

        // Which RAM column a column of the glass shows, or -1 if it is not driven.
        private int RamColumn(int x)
        {
            if (!IsSh1107)
            {
                return _glassLeft + x;
            }

            int common = _glassLeft + x;
            int line = ((_scanReversed ? _multiplex - 1 - common : common) + _offset) & 127;
            return line < _multiplex ? (line + _startLine) & 127 : -1;
        }
    }
}
