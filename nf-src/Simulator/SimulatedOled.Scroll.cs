using System;

namespace nanoDisplays.Simulator
{
    // A scroll really moves the RAM, so a driver that does not write it again afterwards is seen not to.
    public sealed partial class SimulatedOled
    {
        private bool _scrolling;
        private long _scrollSince;
        private int _scrollFrames;
        private int _scrollDirection;
        private int _scrollFirstPage;
        private int _scrollLastPage;
        private int _scrollFirstColumn;
        private int _scrollLastColumn = 127;
        private int _rowsPerStep;
        private int _areaTop;
        private int _areaRows;
        private int _raised;

        /// <summary>How many frames each step of the running scroll takes; 0 if there is none.</summary>
        public int ScrollFramesPerStep => _scrolling ? _scrollFrames : 0;

        private bool ExecuteScroll(int opcode)
        {
            switch (opcode)
            {
                case 0x26 or 0x27 or 0x29 or 0x2A:
                    SetUpScroll(opcode);
                    return true;
                case 0x2C or 0x2D when ArgumentCount(opcode) != 0:
                    int last = ArgumentCount(opcode);
                    Roll(_command[2] & 7, _command[4] & 7, _command[last - 1] & 0x7F, _command[last] & 0x7F, opcode == 0x2C ? 1 : -1);
                    return true;
                case 0x2E:
                    _scrolling = false;
                    return true;
                case 0x2F:
                    CheckArgument(_scrollFrames != 0, "scroll activated (2F) without a set-up");
                    CheckArgument(
                        _rowsPerStep == 0 || (_areaTop + _areaRows <= _multiplex && _rowsPerStep < _areaRows && _startLine < _areaRows),
                        "the vertical scroll area (A3) must fit the multiplex ratio, and exceed the step and the start line");
                    _scrolling = _scrollFrames != 0;
                    _scrollSince = Time.Nanoseconds;
                    return true;
                case 0xA3:
                    _areaTop = _command[1] & 63;
                    _areaRows = _command[2] & 0x7F;
                    return true;
                default:
                    return false;
            }
        }

        private void SetUpScroll(int opcode)
        {
            int count = ArgumentCount(opcode);
            if (_scrolling && _command[count] != 0xE3)
            {
                Report(BreachKind.WriteWhileScrolling, "scroll set up without stopping (2E) first");
            }

            bool diagonal = opcode >= 0x29;
            int[] frames = _chip switch
            {
                OledChip.Ssd1315 => new[] { 6, 32, 64, 128, 3, 4, 5, 2 },
                OledChip.Ssd1309 => new[] { 5, 64, 128, 256, 2, 3, 4, 1 },
                _ => new[] { 5, 64, 128, 256, 3, 4, 25, 2 },
            };
            _scrollFrames = frames[_command[3] & 7];
            bool verticalOnly = diagonal && _chip != OledChip.Ssd1306 && (_command[1] & 1) == 0;
            int sideways = opcode is 0x26 or 0x29 ? 1 : -1;
            _scrollDirection = verticalOnly ? 0 : sideways;
            _scrollFirstPage = _command[2] & 7;
            _scrollLastPage = _command[4] & 7;
            _scrollFirstColumn = count == 5 ? 0 : _command[count - 1] & 0x7F;
            _scrollLastColumn = count == 5 ? 127 : _command[count] & 0x7F;
            _rowsPerStep = diagonal ? _command[5] & 63 : 0;
            CheckArgument(_scrollFirstPage <= _scrollLastPage, "a scroll's last page cannot come before its first");
        }

        // Makes the steps that have fallen due. A row takes 54 clocks of about 370 kHz, times the divider.
        private void CatchUp()
        {
            if (!_scrolling)
            {
                return;
            }

            long step = 146_000L * ((_clock & 15) + 1) * _multiplex * _scrollFrames;
            long steps = (Time.Nanoseconds - _scrollSince) / step;
            if (steps > 0)
            {
                _scrollSince += steps * step;
                Roll(_scrollFirstPage, _scrollLastPage, _scrollFirstColumn, _scrollLastColumn, steps * _scrollDirection);
                _raised = _areaRows == 0 ? 0 : (int)((_raised + (steps * _rowsPerStep)) % _areaRows);
            }
        }

        // Moves RAM towards higher column addresses, which lie to the left on the glass without segment remap.
        private void Roll(int firstPage, int lastPage, int firstColumn, int lastColumn, long steps)
        {
            int count = lastColumn - firstColumn + 1;
            long right = _remap ? steps : -steps;
            for (int page = firstPage; page <= lastPage && count > 0; page++)
            {
                int by = (int)(((right % count) + count) % count);
                int at = (page * _columns) + (_remap ? firstColumn : _columns - 1 - lastColumn);
                byte[] leaving = new byte[by];
                Array.Copy(_ram, at + count - by, leaving, 0, by);
                Array.Copy(_ram, at, _ram, at + by, count - by);
                Array.Copy(leaving, 0, _ram, at, by);
            }
        }
    }
}
