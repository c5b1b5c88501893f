namespace nanoDisplays
{
    // A field is part of one row, always left to right, and written in full so that nothing stale remains.
    public abstract partial class TextSurface
    {
        /// <summary>Fills <paramref name="width"/> cells with the first line of the text, cut or padded with spaces.</summary>
        public void WriteField(int column, int row, int width, string text, TextAlignment alignment = TextAlignment.Left)
        {
            lock (Gate)
            {
                Text.Start(text);
                PutField(column, row, width, alignment);
            }
        }

        /// <summary>Fills <paramref name="width"/> cells with part of a character array, cut or padded with spaces.</summary>
        public void WriteField(int column, int row, int width, char[] text, int start, int count, TextAlignment alignment = TextAlignment.Left)
        {
            lock (Gate)
            {
                Text.Start(text, start, count);
                PutField(column, row, width, alignment);
            }
        }

        /// <summary>Writes a whole or fixed-point number: 215 with one decimal is 21.5.</summary>
        /// <param name="column">The first column.</param>
        /// <param name="row">The row.</param>
        /// <param name="value">The number, in units of its last digit.</param>
        /// <param name="decimals">How many of its digits come after the point, 0 to 9.</param>
        /// <param name="width">The cells to fill, or 0 for as many as it takes. A number that does not fit shows as ###.</param>
        /// <param name="alignment">Where the number sits in those cells.</param>
        /// <param name="digits">The fewest digits before the point, 1 to 12, made up with zeros.</param>
        public void WriteNumber(int column, int row, long value, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1)
        {
            lock (Gate)
            {
                PutNumber(column, row, width, NumberText.Format(Digits, value, decimals, digits), alignment);
            }
        }

        /// <summary>Writes a floating-point number rounded to <paramref name="decimals"/> places, or NaN, Inf or -Inf. The other arguments are those of the fixed-point form.</summary>
        public void WriteNumber(int column, int row, double value, int decimals = 0, int width = 0, TextAlignment alignment = TextAlignment.Right, int digits = 1)
        {
            lock (Gate)
            {
                PutNumber(column, row, width, NumberText.Format(Digits, value, decimals, digits), alignment);
            }
        }

        private void PutNumber(int column, int row, int width, int start, TextAlignment alignment)
        {
            int length = NumberText.BufferLength - start;
            if (width > 0 && width < length)
            {
                MoveTo(column, row);
                Repeat('#', Column + width);
            }
            else
            {
                Text.Start(Digits, start, length);
                PutField(column, row, width > 0 ? width : length, alignment);
            }
        }

        // How many of the spare cells go before the text.
        private static int Lead(int spare, TextAlignment alignment) => alignment == TextAlignment.Left || spare < 0 ? 0 : spare >> (alignment == TextAlignment.Center ? 1 : 0);

        private void PutField(int column, int row, int width, TextAlignment alignment)
        {
            MoveTo(column, row);
            width = width > Far ? Far : width;
            int right = Column + (width > 0 ? width : 0);
            Pad(Column + Lead(alignment == TextAlignment.Left ? 0 : width - CountCells(width), alignment));
            PutLine(right);
            Pad(right);
        }

        // The cells of the rest of the line, counted up to one more than most.
        private int CountCells(int most)
        {
            long position = Text.Position;
            int cells = 0;
            while (cells <= most && Text.Read() is not (< 0 or '\n' or '\r'))
            {
                cells++;
            }

            Text.Position = position;
            return cells;
        }

        private void PutLine(int right)
        {
            while (true)
            {
                PutRun(right - Column);
                int c = Column < right ? Text.Read() : -1;
                if (c is < 0 or '\n' or '\r')
                {
                    return;
                }

                PutCell(c == '\t' ? ' ' : c, 1);
            }
        }

        // Blanks the cells from the cursor up to a column.
        private void Pad(int right)
        {
            int left = Column > 0 ? Column : 0;
            Column = right;
            right = right < ColumnCount ? right : ColumnCount;
            if (left < right && IsOnGrid(left, Row))
            {
                PutBlanks(left, Row, right - left);
            }
        }

        private void Repeat(int c, int right)
        {
            Column = Column < 0 ? 0 : Column;
            while (Column < right && Column < ColumnCount)
            {
                PutCell(c, 1);
            }

            Column = right;
        }
    }
}
