using System;

namespace nanoDisplays
{
    // The text surface: cells of one font, drawn onto the canvas.
    public abstract partial class OledDisplay
    {
        private Font _gridFont = Font.Default;

        /// <summary>The font of <c>Write</c> and the widgets, which decides <see cref="TextSurface.Columns"/> and <see cref="TextSurface.Rows"/>. A cell is as wide as its widest glyph.</summary>
        public Font GridFont
        {
            get => _gridFont;
            set
            {
                lock (Gate)
                {
                    CheckOpen();
                    _gridFont = value ?? throw new ArgumentNullException(nameof(value));
                    MeasureGrid();
                }
            }
        }

        /// <inheritdoc/>
        public override int CellWidth => _gridFont.Width;

        internal override int PutAscii(int column, int row, string text, char[] chars, int start, int count)
        {
            Font font = _gridFont;
            int end = start;
            while (font.FixedWidth != 0 && end < start + count && (uint)((text != null ? text[end] : chars[end]) - ' ') < Font.AsciiCount)
            {
                end++;
            }

            if (end > start)
            {
                Canvas.DrawGlyphs(font, 1, column * font.Width, row * font.RowCount, text, chars, start, end, DrawMode.Opaque);
            }

            return end - start;
        }

        internal override void PutCharacter(int column, int row, int c)
        {
            Font font = _gridFont;
            int block = TextScan.BlockColumns(c, font.Width);
            Canvas.DrawCell(font, column * font.Width, row * font.RowCount, block > 0 ? ' ' : c);
            if (block > 0)
            {
                // Blocks are drawn, not taken from the font, so that bars are unbroken in any font.
                Canvas.FillRectangle(column * font.Width, row * font.RowCount, block, font.RowCount - 1);
            }
        }

        internal override void BlankAll() => Canvas.Clear();

        private void MeasureGrid()
        {
            ColumnCount = Canvas.Stride / _gridFont.Width;
            RowCount = Canvas.RowCount / _gridFont.RowCount;
        }
    }
}
