using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>
    /// What every character LCD driver offers. Text is ordinary .NET text: it goes to the ROM's codes, or into the
    /// custom glyph slots that the user has left free. Characters 1 to 7, and 8 for slot 0, show the user's glyphs.
    /// </summary>
    public abstract partial class LcdDisplay : Display
    {
        private const int CellCount = 80;
        private const int SecondLine = 40;

        private readonly CharacterMap _map;
        private readonly GlyphSlots _slots;
        private readonly bool _split;

        // The DDRAM shadow, in the order in which the address counter runs. A cell whose code depends on the slots keeps its character too.
        private readonly byte[] _codes = new byte[CellCount];
        private readonly char[] _glyphs = new char[CellCount];

        // No cell from this one on has ever kept a character, so the searches for glyphs end here.
        private int _glyphsEnd;

        // The range of cells written since the last flush, in each half of the shadow.
        private int _upperFirst = CellCount;
        private int _upperEnd;
        private int _lowerFirst = CellCount;
        private int _lowerEnd;

        // Whether some cell shows a stand-in, so that any change may free a slot for it.
        private bool _wanting;
        private LcdMode _mode;
        private bool _wholeLines;
        private bool _cursorVisible;
        private bool _cursorBlinks;
        private int _shift;

        /// <summary>For a driver of your own, for a controller that takes the HD44780's instructions. Disposing the driver disposes the bus.</summary>
        protected LcdDisplay(DisplayBus bus, LcdPanel panel, LcdRom rom)
            : base(bus)
        {
            Panel = panel ?? throw new ArgumentNullException(nameof(panel));
            _split = panel.Split;
            _map = new CharacterMap(rom, Text.Fallbacks);
            Text.Glyphs = _map;
            _slots = new GlyphSlots(_map);
            _mode = panel.Rows == 1 && !panel.Split ? LcdMode.OneLine : LcdMode.TwoLines;
            MeasureGrid();
            Blank(0, CellCount);
        }

        /// <summary>The glass that this driver was made for.</summary>
        public LcdPanel Panel { get; }

        /// <inheritdoc/>
        public override int CellWidth => 5;

        /// <summary>Whether the cell at the cursor is underlined.</summary>
        public bool CursorVisible
        {
            get => _cursorVisible;
            set => _cursorVisible = Open(value);
        }

        /// <summary>Whether the cell at the cursor blinks.</summary>
        public bool CursorBlinks
        {
            get => _cursorBlinks;
            set => _cursorBlinks = Open(value);
        }

        /// <summary>Whether <c>Write</c> moves the cursor to the left. Fields and numbers always read left to right.</summary>
        public bool RightToLeft
        {
            get => Step < 0;
            [MethodImpl(MethodImplOptions.Synchronized)]
            set => Step = Open(value) ? -1 : 1;
        }

        /// <summary>Whether each cell that <c>Write</c> enters also changes <see cref="Shift"/>, so that the cursor stands still and the text moves.</summary>
        public bool AutoShift
        {
            get => ShiftsOnEntry;
            set => ShiftsOnEntry = Lines(value);
        }

        /// <summary>Whether <see cref="TextSurface.Columns"/> takes in the controller's whole line of 40 cells (80 in one-line modes), for <see cref="Shift"/> to bring into view.</summary>
        public bool WholeLines
        {
            get => _wholeLines;
            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                _wholeLines = Lines(value);
                MeasureGrid();
            }
        }

        /// <summary>The column at the left edge of the screen. It wraps around the line, and a step costs one instruction.</summary>
        public int Shift
        {
            get => _shift;
            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                Lines(value != 0);
                _shift = ((value % LineLength) + LineLength) % LineLength;
            }
        }

        /// <summary>How the controller divides its cells. A change keeps the top row and resets <see cref="Shift"/>.</summary>
        public LcdMode Mode
        {
            get => _mode;
            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                if (!Lines(value != _mode))
                {
                    return;
                }

                if (value < LcdMode.TwoLines || value > LastMode)
                {
                    throw new NotSupportedException("This LCD has no such mode.");
                }

                if (value == LcdMode.TwoLines || _mode == LcdMode.TwoLines)
                {
                    Blank(SecondLine, SecondLine);
                }

                _mode = value;
                _slots.Tall = value == LcdMode.OneLineTall;
                _shift = 0;
                Doubt(State.Unknown);
                MeasureGrid();
            }
        }

        /// <summary>The last of the modes that the controller has.</summary>
        protected virtual LcdMode LastMode => LcdMode.OneLineTall;

        internal override bool HasGlyphZero => (_slots.UserMask & 1) != 0;

        private int LineLength => _mode == LcdMode.TwoLines ? SecondLine : CellCount;

        /// <summary>Moves the cursor to the top left and undoes <see cref="Shift"/>. The text stays.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Home()
        {
            MoveTo(0, 0);
            _shift = 0;
        }

        /// <summary>Puts a ROM code into a cell untranslated. Codes 0 to 15 are the user's glyphs.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void WriteRaw(int column, int row, byte code)
        {
            MoveTo(column, row);
            if (IsOnGrid(column, row))
            {
                Store(IndexOf(column, row), code, code < 16 ? ((code - 1) & 7) + 1 : 0);
            }

            Column++;
        }

        /// <summary>Defines a custom character in one of the LCD's eight slots. Letters that the ROM lacks will not use that slot. Cursor and text stay as they are.</summary>
        /// <param name="slot">0 to 7; 0 to 3 in <see cref="LcdMode.OneLineTall"/>.</param>
        /// <param name="rows">7 or 8 rows from the top, or up to 11 for the tall font. Bit 4 is the left pixel.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void DefineGlyph(int slot, byte[] rows)
        {
            CheckSlot(slot, _slots.Tall ? 3 : 7);
            if ((rows ?? throw new ArgumentNullException(nameof(rows))).Length < 7 || rows.Length > (_slots.Tall ? GlyphSlots.TallRows : 8))
            {
                throw Errors.Range("rows.Length", rows.Length, 7, _slots.Tall ? GlyphSlots.TallRows : 8);
            }

            _slots.Define(slot, rows);
            Touch(0, CellCount);
        }

        /// <summary>Frees a custom character's slot, so that letters that the ROM lacks can use it. Cells that still use it go blank.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void ReleaseGlyph(int slot)
        {
            CheckSlot(slot, 7);
            _slots.PendingMask &= ~(_slots.UserMask & (1 << slot));
            _slots.UserMask &= ~(1 << slot);
            _wanting = true;
            Touch(0, CellCount);
        }

        internal override int PutAscii(int column, int row, string text, char[] chars, int start, int count)
        {
            byte[] codes = _codes;
            int first = IndexOf(column, row);
            int at = first;
            int end = _split ? first + 1 : first + count;
            start -= first;
            do
            {
                // Backslash and tilde are not in every ROM.
                int c = text != null ? text[start + at] : chars[start + at];
                if ((uint)(c - ' ') >= '~' - ' ' || c == '\\')
                {
                    break;
                }

                codes[at] = (byte)c;
            }
            while (++at < end);

            Array.Clear(_glyphs, first, at - first);
            Touch(first, at);
            return at - first;
        }

        // A string cannot hold 0 on nanoCLR, so 8 stands for slot 0 as well.
        internal override void PutCharacter(int column, int row, int c)
        {
            c = c == 0 ? GlyphSlots.Count : c;
            int cell = _map.ToCell(c);
            Store(IndexOf(column, row), cell, cell >= CharacterMap.Custom || c <= GlyphSlots.Count || CharacterMap.IsForeign(c) ? c : 0);
        }

        internal override void PutBlanks(int column, int row, int count)
        {
            for (int run = _split ? 1 : count; count > 0; count -= run, column += run)
            {
                Blank(IndexOf(column, row), run);
            }
        }

        // Like the Clear Display instruction, this also undoes the shift.
        internal override void BlankAll()
        {
            Blank(0, CellCount);
            _shift = 0;
        }

        internal override void Entered(int cells) => Shift = _shift + (cells * Step);

        private bool Open(bool value)
        {
            CheckOpen();
            return value;
        }

        // For features that need each row to be one of the controller's lines.
        private bool Lines(bool used) => Open(used) && (Panel.Rows == 4 || _split)
            ? throw new NotSupportedException("A four-row or split panel cannot shift or change mode.")
            : used;

        private void CheckSlot(int slot, int last)
        {
            CheckOpen();
            if (slot < 0 || slot > last)
            {
                throw Errors.Range(nameof(slot), slot, 0, last);
            }
        }

        // Rows 2 and 3 go on where rows 0 and 1 end.
        private int IndexOf(int column, int row) =>
            _split && column >= ColumnCount / 2 ? SecondLine + column - (ColumnCount / 2) : ((row & 1) * SecondLine) + ((row >> 1) * ColumnCount) + column;

        private void MeasureGrid()
        {
            Resets++;
            ColumnCount = _wholeLines ? LineLength : Panel.Columns;
            RowCount = _mode == LcdMode.TwoLines ? Panel.Rows : 1;
        }

        private void Store(int index, int code, int glyph)
        {
            if (glyph != 0)
            {
                code = _slots.ToCode(glyph);
                _wanting |= code < 0;
                if (index >= _glyphsEnd)
                {
                    _glyphsEnd = index + 1;
                }
            }

            _codes[index] = (byte)code;
            _glyphs[index] = (char)glyph;
            Touch(index, index + 1);
        }

        private void Blank(int first, int count)
        {
            Array.Clear(_glyphs, first, count);
            ByteRun.Fill(_codes, first, count, ' ');
            Touch(first, first + count);
        }

        private void Touch(int first, int end)
        {
            if (first < SecondLine)
            {
                _upperFirst = first < _upperFirst ? first : _upperFirst;
                if (end > _upperEnd)
                {
                    _upperEnd = end > SecondLine ? SecondLine : end;
                }
            }

            if (end > SecondLine)
            {
                if (first < _lowerFirst)
                {
                    _lowerFirst = first < SecondLine ? SecondLine : first;
                }

                _lowerEnd = end > _lowerEnd ? end : _lowerEnd;
            }
        }
    }
}
