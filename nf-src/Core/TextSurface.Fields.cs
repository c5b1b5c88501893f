using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // A field is part of one row, always left to right, and written in full so that nothing stale remains.
    public abstract partial class TextSurface
    {
        private int _cut;

        /// <summary>Whether a field's text that is cut ends in an ellipsis.</summary>
        public bool Ellipsis
        {
            get => _cut != 0;
            set => _cut = value ? Cut : 0;
        }

        /// <summary>Fills <paramref name="width"/> cells with the first line of the text, cut or padded with spaces.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void WriteField(int column, int row, int width, string text, TextAlignment alignment = TextAlignment.Left)
        {
            if (RepeatsText(column, row, width, text, (int)alignment + _cut))
            {
                return;
            }

            if (!TryPlain(column, row, width, text, null, 0, text == null ? 0 : text.Length, alignment))
            {
                Text.Start(text);
                PutField(column, row, width, alignment);
            }

            Wrote(true);
        }

        /// <summary>Fills <paramref name="width"/> cells with part of a character array, cut or padded with spaces.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void WriteField(int column, int row, int width, char[] text, int start, int count, TextAlignment alignment = TextAlignment.Left)
        {
            Text.Start(text, start, count);
            if (!TryPlain(column, row, width, null, text, start, count, alignment))
            {
                PutField(column, row, width, alignment);
            }
        }

        // How many of the spare cells go before the text.
        private static int Lead(int spare, TextAlignment alignment) => alignment == TextAlignment.Left || spare < 0 ? 0 : spare >> (alignment == TextAlignment.Center ? 1 : 0);

        // Most text is plain and fits its place, and need not pay for the decoder. If this gives up, the general path starts over.
        private bool TryPlain(int column, int row, int width, string text, char[] chars, int start, int count, TextAlignment alignment)
        {
            if ((column | row) < 0 || row >= RowCount || count > width || width > ColumnCount - column || Disposed)
            {
                return false;
            }

            Column = column + width;
            Row = row;
            if (count < width)
            {
                PutBlanks(column, row, width);
                column += Lead(width - count, alignment);
            }

            return count == 0 || PutAscii(column, row, text, chars, start, count) == count;
        }

        internal void PutField(int column, int row, int width, TextAlignment alignment)
        {
            MoveTo(column, row);
            width = width > Far ? Far : width;
            int right = Column + (width > 0 ? width : 0);
            int spare = alignment == TextAlignment.Left && !Ellipsis ? 0 : width - CountCells(width);
            Pad(Column + Lead(spare, alignment));
            if (spare < 0 && Ellipsis)
            {
                int dots = Text.Glyphs.Has('…') ? 1 : 3;
                PutLine(width > dots ? right - dots : right);
                Repeat(dots == 1 ? '…' : '.', right);
            }

            PutLine(right);
            Pad(right);
        }

        // The cells of the rest of the line, counted up to one more than most.
        internal int CountCells(int most)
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
            for (int c = 0; ;)
            {
                // After one character that needed the decoder, the next is likely to as well.
                if (c <= '~')
                {
                    PutRun(right - Column);
                }

                c = Column < right ? Text.Read() : -1;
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

        internal void Repeat(int c, int right)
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
