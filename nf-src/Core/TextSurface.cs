namespace nanoDisplays
{
    /// <summary>
    /// A grid of character cells, which OLEDs and character LCDs both offer. Positions count from 0, column first.
    /// What falls outside the grid is dropped, null is empty text, and every write leaves the cursor after its end.
    /// </summary>
    public abstract partial class TextSurface
    {
        internal readonly object Gate = new object();
        internal readonly char[] Digits = new char[NumberText.BufferLength];
        internal bool Disposed;
        internal int ColumnCount;
        internal int RowCount;
        internal int Column;
        internal int Row;

        // 1, or -1 for the right-to-left entry mode of character LCDs.
        internal int Step = 1;
        internal bool ShiftsOnEntry;

        // Keeps the cursor's arithmetic from overflowing.
        private const int Far = 1 << 29;
        private const int TabWidth = 4;

        private TextWrap _wrap;

        internal TextSurface()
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

        /// <summary>Blanks the display and moves the cursor to the top left.</summary>
        public void Clear()
        {
            lock (Gate)
            {
                MoveTo(0, 0);
                BlankAll();
            }
        }

        /// <summary>Moves the cursor.</summary>
        public void SetCursor(int column, int row)
        {
            lock (Gate)
            {
                MoveTo(column, row);
            }
        }

        /// <summary>Writes text at the cursor. A line feed starts the next row; tabs stop every four columns.</summary>
        public void Write(string text)
        {
            lock (Gate)
            {
                Write(Column, Row, text);
            }
        }

        /// <summary>Writes text from a cell on. A line feed starts the next row; tabs stop every four columns.</summary>
        public void Write(int column, int row, string text)
        {
            int length = text == null ? 0 : text.Length;
            char[] chars = TextScan.CopyIfLong(text, length);
            lock (Gate)
            {
                MoveTo(column, row);
                Enter(chars == null ? text : null, chars, 0, length);
            }
        }

        /// <summary>Writes part of a character array from a cell on.</summary>
        public void Write(int column, int row, char[] text, int start, int count)
        {
            TextScan.CheckRange(text, start, count);
            lock (Gate)
            {
                MoveTo(column, row);
                Enter(null, text, start, start + count);
            }
        }

        internal void CheckOpen()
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

        // Stores up to count characters, stopping before any that is not printable ASCII. Returns how many it took.
        internal abstract int PutAscii(int column, int row, string text, char[] chars, int start, int count);

        internal abstract void PutCharacter(int column, int row, int c);

        internal abstract void BlankAll();

        // If ShiftsOnEntry, is told how many cells a Write entered.
        internal virtual void Entered(int cells)
        {
        }

        // Whether the word that starts at index is longer than the room left, yet fits a row.
        private bool BelongsInNextRow(string text, char[] chars, int index, int end)
        {
            int cells = 0;
            for (; index < end && cells <= ColumnCount; index++)
            {
                int c = text != null ? text[index] : chars[index];
                if (c == ' ' || c == '\t' || c == '\n' || c == '\r')
                {
                    break;
                }

                index += TextScan.Trailing(c, text, chars, index, end);
                cells += TextScan.IsInvisible(c) ? 0 : 1;
            }

            return cells <= ColumnCount && cells > (Step > 0 ? ColumnCount - Column : Column + 1);
        }

        // Most text is one plain run, and need not pay for Flow's many locals.
        private void Enter(string text, char[] chars, int index, int end)
        {
            int taken = index < end && _wrap != TextWrap.Word && Step > 0 ? PutRun(text, chars, index, end - index) : 0;
            if (index + taken < end)
            {
                taken += Flow(text, chars, index + taken, end);
            }

            if (ShiftsOnEntry)
            {
                Entered(taken);
            }
        }

        // Returns how many cells it put on the grid.
        private int Flow(string text, char[] chars, int index, int end)
        {
            TextWrap wrap = _wrap;
            int columns = ColumnCount;
            int home = Step > 0 ? 0 : columns - 1;
            int entered = 0;
            bool afterSpace = true;
            while (index < end && Row < RowCount)
            {
                if (wrap != TextWrap.Word && Step > 0)
                {
                    int taken = PutRun(text, chars, index, end - index);
                    entered += taken;
                    index += taken;
                    if (index == end)
                    {
                        break;
                    }
                }

                int start = index;
                int c = text != null ? text[index] : chars[index];
                index += 1 + TextScan.Trailing(c, text, chars, index, end);
                bool space = c == ' ' || c == '\t';
                if (c == '\n' || c == '\r')
                {
                    Row += c == '\n' ? 1 : 0;
                    Column = home;
                    afterSpace = true;
                }
                else if (!TextScan.IsInvisible(c))
                {
                    bool full = Step > 0 ? Column >= columns : Column < 0;
                    if (wrap == TextWrap.Word && full && space)
                    {
                        afterSpace = true;
                        continue;
                    }

                    if (wrap != TextWrap.None && (full || (wrap == TextWrap.Word && afterSpace && !space && BelongsInNextRow(text, chars, start, end))))
                    {
                        Row++;
                        Column = home;
                    }

                    afterSpace = space;
                    for (int cells = c == '\t' ? TabWidth - (((Column - home) * Step) & (TabWidth - 1)) : 1; cells > 0; cells--)
                    {
                        entered += PutCell(space ? ' ' : c, Step);
                    }
                }
            }

            return entered;
        }

        // One call for a whole run of plain text: a call per character would double the cost.
        private int PutRun(string text, char[] chars, int start, int count)
        {
            int column = Column;
            int room = ColumnCount - column;
            if ((column | Row) < 0 || room <= 0 || Row >= RowCount)
            {
                return 0;
            }

            int taken = PutAscii(column, Row, text, chars, start, count < room ? count : room);
            Column = column + taken;
            return taken;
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
