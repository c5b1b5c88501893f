using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>
    /// A grid of character cells, which OLEDs and character LCDs both offer. Positions count from 0, column first.
    /// What falls outside the grid is dropped, null is empty text, and every write leaves the cursor after its end.
    /// </summary>
    /// <remarks>Calls from several threads take turns, by locking the display itself.</remarks>
    public abstract partial class TextSurface
    {
        // What shapes a text besides its place: a field's alignment and Cut if it ends in an ellipsis, or else Flowing and its wrap.
        internal const int Flowing = 16;
        internal const int Cut = 4;

        internal readonly NumberText Number = new NumberText();
        internal readonly TextDecoder Text = new TextDecoder();
        internal bool Disposed;
        internal int ColumnCount;
        internal int RowCount;

        // Counts the calls of Clear, and the changes of Columns, Rows or the font.
        internal int Resets;
        internal int Column;
        internal int Row;

        // 1, or -1 for the right-to-left entry mode of character LCDs.
        internal int Step = 1;
        internal bool ShiftsOnEntry;

        // Keeps the cursor's arithmetic from overflowing.
        private const int Far = 1 << 29;
        private const int TabWidth = 4;

        private TextWrap _wrap;

        /// <summary>A driver derives from <c>OledDisplay</c> or <c>LcdDisplay</c>, not from this class.</summary>
        protected TextSurface()
        {
        }

        /// <summary>The number of cells in a row.</summary>
        public int Columns => ColumnCount;

        /// <summary>The number of rows.</summary>
        public int Rows => RowCount;

        /// <summary>How many dots wide a cell is.</summary>
        public abstract int CellWidth { get; }

        /// <summary>The column at which <see cref="Write(string)"/> goes on.</summary>
        public int CursorColumn => Column;

        /// <summary>The row in which <see cref="Write(string)"/> goes on.</summary>
        public int CursorRow => Row;

        /// <summary>What <c>Write</c> does at the end of a row. The default clips.</summary>
        public TextWrap Wrap
        {
            get => _wrap;
            set => _wrap = value;
        }

        // Changes whenever what a widget drew may be gone.
        internal virtual int Clears => Resets;

        internal virtual int CellHeight => 8;

        // Whether character 8 shows a glyph of the user's.
        internal virtual bool HasGlyphZero => false;

        /// <summary>Blanks the display and moves the cursor to the top left.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Clear()
        {
            MoveTo(0, 0);
            BlankAll();
            Resets++;
        }

        /// <summary>Moves the cursor.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetCursor(int column, int row) => MoveTo(column, row);

        /// <summary>Writes text at the cursor. A line feed starts the next row; tabs stop every four columns.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Write(string text) => Write(Column, Row, text);

        /// <summary>Writes text from a cell on. A line feed starts the next row; tabs stop every four columns.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Write(int column, int row, string text)
        {
            if (RepeatsText(column, row, 0, text, Flowing + (int)_wrap))
            {
                return;
            }

            int length = text == null ? 0 : text.Length;
            if (_wrap == TextWrap.Word || Step < 0 || ShiftsOnEntry || !TryPlain(column, row, length, text, null, 0, length, TextAlignment.Left))
            {
                MoveTo(column, row);
                Text.Start(text);
                Enter();
            }

            Wrote(true);
        }

        /// <summary>Writes part of a character array from a cell on.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Write(int column, int row, char[] text, int start, int count)
        {
            Text.Start(text, start, count);
            MoveTo(column, row);
            Enter();
        }

        /// <summary>Throws if the display has been disposed.</summary>
        protected internal void CheckOpen()
        {
            if (Disposed)
            {
                throw Errors.Disposed();
            }
        }

        internal void MoveTo(int column, int row)
        {
            if (Disposed)
            {
                throw Errors.Disposed();
            }

            Column = column < -Far ? -Far : column > Far ? Far : column;
            Row = row < -Far ? -Far : row > Far ? Far : row;
        }

        internal bool IsOnGrid(int column, int row) => (column | row) >= 0 && column < ColumnCount && row < RowCount;

        // Stores up to count characters, stopping before any that needs the decoder. Returns how many it took.
        internal abstract int PutAscii(int column, int row, string text, char[] chars, int start, int count);

        internal abstract void PutCharacter(int column, int row, int c);

        internal abstract void PutBlanks(int column, int row, int count);

        internal abstract void BlankAll();

        // A surface that remembers its last frame may find a call done already, and then sets the cursor. Otherwise Wrote follows.
        internal virtual bool RepeatsText(int column, int row, int width, string text, int style) => false;

        internal virtual bool RepeatsNumber(int column, int row, int form, long bits, string unit, int decimals, int width, TextAlignment alignment, int digits) => false;

        // It is told false if a number showed as marks.
        internal virtual void Wrote(bool fitted)
        {
        }

        // Moves an area's rows down or up, if that is cheaper than writing them again.
        internal virtual bool MoveRows(int column, int row, int width, int height, int down) => false;

        // If ShiftsOnEntry, is told how many cells a Write entered.
        internal virtual void Entered(int cells)
        {
        }

        // Whether the word whose first character has just been read is longer than the room left, yet fits a row.
        private bool BelongsInNextRow()
        {
            long position = Text.Position;
            int cells = 1;
            while (cells <= ColumnCount && Text.Read() is not (< 0 or ' ' or '\t' or '\n' or '\r'))
            {
                cells++;
            }

            Text.Position = position;
            return cells <= ColumnCount && cells > (Step > 0 ? ColumnCount - Column : Column + 1);
        }

        private void Enter()
        {
            int home = Step > 0 ? 0 : ColumnCount - 1;
            int entered = 0;
            bool afterSpace = true;
            while (Row < RowCount)
            {
                entered += _wrap != TextWrap.Word && Step > 0 ? PutRun(Far) : 0;
                int c = Text.Read();
                bool space = c == ' ' || c == '\t';
                bool full = Step > 0 ? Column >= ColumnCount : Column < 0;
                if (c < 0)
                {
                    break;
                }

                if (c == '\n' || c == '\r')
                {
                    Row += c == '\n' ? 1 : 0;
                    Column = home;
                    space = true;
                }
                else if (!(_wrap == TextWrap.Word && full && space))
                {
                    if (_wrap != TextWrap.None && (full || (_wrap == TextWrap.Word && afterSpace && !space && BelongsInNextRow())))
                    {
                        Row++;
                        Column = home;
                    }

                    for (int cells = c == '\t' ? TabWidth - (((Column - home) * Step) & (TabWidth - 1)) : 1; cells > 0; cells--)
                    {
                        entered += PutCell(space ? ' ' : c, Step);
                    }
                }

                afterSpace = space;
            }

            if (ShiftsOnEntry)
            {
                Entered(entered);
            }
        }

        // One call for a whole run of plain text: a call per character would double the cost.
        private int PutRun(int most)
        {
            TextDecoder text = Text;
            int count = text.End - text.Index;
            count = count < most ? count : most;
            count = count < ColumnCount - Column ? count : ColumnCount - Column;
            if ((Column | Row) < 0 || count <= 0 || Row >= RowCount || text.Queued != 0)
            {
                return 0;
            }

            count = PutAscii(Column, Row, text.Text, text.Chars, text.Index, count);

            // A mark may follow, so the last character is left to the decoder.
            text.Index += count;
            if (text.Index < text.End && count > 0 && text.Peek(0) >= TextDecoder.FirstMark)
            {
                text.Index--;
                count--;
            }

            Column += count;
            return count;
        }

        // Returns 1 if the cell is on the grid.
        private int PutCell(int c, int step)
        {
            int column = Column;
            Column = column + step;
            if (!IsOnGrid(column, Row))
            {
                return 0;
            }

            PutCharacter(column, Row, c);
            return 1;
        }
    }
}
