using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // The controller itself always counts up and never shifts on entry: the shadow plays out the other entry modes,
    // so that any cell can be sent on its own and a restore has nothing to replay.
    public abstract partial class LcdDisplay
    {
        private const int SecondLineAddress = 0x40;

        // The waits of the RW1063's initialisation flow, which also cover slow HD44780 clones.
        private const int StepMicroseconds = 150;
        private const int ClearMicroseconds = 11_000;

        private readonly byte[] _sent = new byte[CellCount];
        private bool _sentUnknown;
        private int _sentShift;
        private int _sentControl;

        // The cell at which the controller's address counter stands, or -1 if that is not known.
        private int _sentCursor;

        // The most unchanged cells that are cheaper to send again than to skip with a new address.
        internal virtual int LongestGap => 1;

        private int FunctionSet => Instruction.FunctionSet | (_mode == LcdMode.TwoLines ? Instruction.TwoLines : 0) | (_slots.Tall ? Instruction.TallFont : 0);

        /// <summary>
        /// Sends instructions at once, each with the wait that it needs. The next flush undoes any shift or entry mode
        /// and puts the text back; other effects are not remembered, and last until the settings are next sent.
        /// </summary>
        /// <returns>False if the bus failed.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool SendCommands(byte[] commands)
        {
            if (BeginRaw(commands))
            {
                _sentUnknown = true;
                for (int i = 0; i < commands.Length; i++)
                {
                    Execute(commands[i], commands[i] < 4 ? ClearMicroseconds : StepMicroseconds);
                }
            }

            return !Faulted;
        }

        internal override void SetUp(bool darken)
        {
            bool cold = Known == State.Cold;

            // It may have been plugged in this instant.
            Wait(PowerOnMicroseconds);
            SetUpInterface(FunctionSet);
            Wait(StepMicroseconds);
            if (cold)
            {
                Execute(Instruction.DisplayControl, StepMicroseconds);
                Rewind(Instruction.ClearDisplay);
            }

            ByteRun.Fill(_sent, 0, CellCount, ' ');
            _sentUnknown = !cold;
            _wanting = true;
            _sentControl = -1;
            _slots.PendingMask = _slots.FilledMask;
            Touch(0, CellCount);
        }

        /// <inheritdoc/>
        protected override void SendChanges()
        {
            if (_sentUnknown)
            {
                // Home undoes any shift as Clear does, but leaves a healthy panel's text in place.
                Rewind(Instruction.ReturnHome);
            }

            if (_slots.PendingMask != 0 || (_wanting && ((_upperEnd | _lowerEnd) != 0 || _shift != _sentShift)))
            {
                SendGlyphs();
            }

            SendCells();
            if (_sentShift != _shift)
            {
                SendShift();
            }
        }

        // The interface, the shift, then a glyph and ten cells at a time, and last Display Control.
        internal override int Repair(int slice)
        {
            int slot = slice - 2;
            if (slice == 0)
            {
                RepairInterface(FunctionSet);
            }
            else if (slice == 1)
            {
                Rewind(Instruction.ReturnHome);
                SendShift();
            }
            else if (slot < GlyphSlots.Count)
            {
                SendGlyph(slot, _slots.FilledMask);
                SendRun(slot * 10, (slot + 1) * 10);
            }
            else
            {
                _sentControl = -1;
                return 0;
            }

            return slice + 1;
        }

        /// <inheritdoc/>
        protected override void SwitchSupply(bool powered)
        {
        }

        // Display Control holds the cursor's bits too.
        internal override void SwitchGlass(bool on) => EndFlush();

        internal override void EndFlush()
        {
            // Off the grid the cursor is hidden: the next address may belong to another row.
            int control = Wanted == Wish.On ? Instruction.DisplayOn : 0;
            if ((_cursorVisible || _cursorBlinks) && IsOnGrid(Column, Row))
            {
                control |= (_cursorVisible ? Instruction.CursorOn : 0) | (_cursorBlinks ? Instruction.BlinkOn : 0);
                int cursor = IndexOf(Column, Row);
                if (cursor != _sentCursor)
                {
                    SendRun(cursor, cursor);
                }
            }

            if (control != _sentControl)
            {
                Transmit(Instruction.DisplayControl | control, null, 0, 0);
                _sentControl = control;
            }
        }

        /// <summary>Brings the interface into a known state from any, ending with this Function Set. It comes without the bit for 8-bit mode, 0x10.</summary>
        protected abstract void SetUpInterface(int functionSet);

        /// <summary>Like <see cref="SetUpInterface"/>, for a panel that is probably healthy: unseen, and without the waits of a power-up.</summary>
        protected virtual void RepairInterface(int functionSet) => SetUpInterface(functionSet);

        /// <summary>Sends an instruction and then any data, no faster than the controller takes them. The waits after Clear and Home are made elsewhere.</summary>
        protected abstract void Transmit(int instruction, byte[] data, int offset, int count);

        private void Execute(int instruction, int microseconds)
        {
            Transmit(instruction, null, 0, 0);
            Wait(microseconds);
        }

        private void Rewind(int instruction)
        {
            Execute(instruction, ClearMicroseconds);
            Execute(Instruction.EntryModeIncrement, StepMicroseconds);
            _sentShift = 0;
            _sentCursor = -1;
        }

        // Goes round the line by the shorter way.
        private void SendShift()
        {
            int length = LineLength;
            int left = (_shift - _sentShift + length) % length;
            for (int steps = left <= length / 2 ? left : length - left; steps > 0; steps--)
            {
                Transmit(left <= length / 2 ? Instruction.ShiftDisplayLeft : Instruction.ShiftDisplayRight, null, 0, 0);
            }

            _sentShift = _shift;
        }

        // Each half is addressed itself, so nothing rests on how a clone's counter crosses between the lines.
        private void SendCells()
        {
            if (_sentUnknown)
            {
                _sentUnknown = false;
                SendRun(0, SecondLine);
                SendRun(SecondLine, CellCount);
            }
            else if ((_upperEnd | _lowerEnd) != 0)
            {
                int reach = LongestGap + 1;
                SendRuns(_upperFirst, _upperEnd - 1, reach);
                SendRuns(_lowerFirst, _lowerEnd - 1, reach);
            }

            _upperFirst = _lowerFirst = CellCount;
            _upperEnd = _lowerEnd = 0;
        }

        // Within a run, the search goes back from the furthest cell that could still join it, so most are never looked at.
        private void SendRuns(int at, int last, int reach)
        {
            byte[] codes = _codes;
            byte[] sent = _sent;
            for (; at <= last; at++)
            {
                if (codes[at] != sent[at])
                {
                    int first = at;
                    for (int probe = at + reach < last ? at + reach : last; probe > at;)
                    {
                        if (codes[probe] == sent[probe])
                        {
                            probe--;
                        }
                        else
                        {
                            at = probe;
                            probe = at + reach < last ? at + reach : last;
                        }
                    }

                    SendRun(first, at + 1);
                }
            }
        }

        private void SendRun(int start, int end)
        {
            Array.Copy(_codes, start, _sent, start, end - start);
            int address = start >= SecondLine && _mode == LcdMode.TwoLines ? start - SecondLine + SecondLineAddress : start;
            Transmit(Instruction.SetDdramAddress | address, _sent, start, end - start);
            _sentCursor = end == SecondLine && start != end ? -1 : end;
        }
    }
}
