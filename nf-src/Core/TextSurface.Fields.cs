namespace nanoDisplays
{
    // A field is part of one row, always left to right, and written in full so that nothing stale remains.
    public abstract partial class TextSurface
    {
        /// <summary>Fills <paramref name="width"/> cells with the first line of the text, cut or padded with spaces.</summary>
        public void WriteField(int column, int row, int width, string text, TextAlignment alignment = TextAlignment.Left)
        {
            int length = text == null ? 0 : text.Length;
            char[] chars = TextScan.CopyIfLong(text, length);
            lock (Gate)
            {
                PutField(column, row, width, chars == null ? text : null, chars, 0, length, alignment);
            }
        }

        /// <summary>Fills <paramref name="width"/> cells with part of a character array, cut or padded with spaces.</summary>
        public void WriteField(int column, int row, int width, char[] text, int start, int count, TextAlignment alignment = TextAlignment.Left)
        {
            TextScan.CheckRange(text, start, count);
            lock (Gate)
            {
                PutField(column, row, width, null, text, start, start + count, alignment);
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
                Repeat('#', width);
            }
            else
            {
                PutField(column, row, width > 0 ? width : length, null, Digits, start, NumberText.BufferLength, alignment);
            }
        }

        private void PutField(int column, int row, int width, string text, char[] chars, int index, int end, TextAlignment alignment)
        {
            MoveTo(column, row);
            width = width > Far ? Far : width;
            int right = Column + (width > 0 ? width : 0);
            if (alignment != TextAlignment.Left)
            {
                int spare = width;
                for (int i = index; i < end && spare > 0; i++)
                {
                    int c = text != null ? text[i] : chars[i];
                    if (c == '\n' || c == '\r')
                    {
                        break;
                    }

                    if (c > '~')
                    {
                        i += TextScan.Trailing(c, text, chars, i, end);
                        spare += TextScan.IsInvisible(c) ? 1 : 0;
                    }

                    spare--;
                }

                Repeat(' ', alignment == TextAlignment.Center ? spare / 2 : spare);
            }

            while (index < end && Column < right)
            {
                int room = right - Column;
                index += PutRun(text, chars, index, end - index < room ? end - index : room);
                int c = index == end || Column == right ? '\n' : text != null ? text[index] : chars[index];
                if (c == '\n' || c == '\r')
                {
                    break;
                }

                index += 1 + TextScan.Trailing(c, text, chars, index, end);
                if (!TextScan.IsInvisible(c))
                {
                    PutCell(c == '\t' ? ' ' : c, 1);
                }
            }

            Repeat(' ', right - Column);
        }

        private void Repeat(int c, int count)
        {
            if (count > 0)
            {
                int right = Column + count;
                Column = Column < 0 ? 0 : Column;
                while (Column < right && Column < ColumnCount)
                {
                    PutCell(c, 1);
                }

                Column = right;
            }
        }
    }
}
