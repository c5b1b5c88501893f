using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // The text surface: cells of one font, drawn onto the canvas.
    public abstract partial class OledDisplay : IGlyphSet
    {
        private Font _gridFont = Font.Default;

        /// <summary>The font of <c>Write</c> and the widgets, which decides <see cref="TextSurface.Columns"/> and <see cref="TextSurface.Rows"/>. A cell is as wide as its widest glyph.</summary>
        public Font GridFont
        {
            get => _gridFont;
            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                CheckOpen();
                _gridFont = value ?? throw new ArgumentNullException(nameof(value));
                MeasureGrid();
            }
        }

        /// <inheritdoc/>
        public override int CellWidth => _gridFont.Width;

        internal override int Clears => _canvas.Clears + LayoutChanges;

        bool IGlyphSet.Has(int c) => TextDecoder.BlockColumns(c, 8) != 0 || _gridFont.Contains((char)c);

        internal override int PutAscii(int column, int row, string text, char[] chars, int start, int count)
        {
            Font font = _gridFont;
            int taken = _canvas.CopyCells(font, column * font.CellWidth, row << 3, text, chars, start, count);
            return taken != 0 ? taken : _canvas.DrawCells(font, column * font.Width, row * font.RowCount, text, chars, start, count);
        }

        internal override void PutCharacter(int column, int row, int c)
        {
            Font font = _gridFont;
            int block = TextDecoder.BlockColumns(c, font.Width);
            Canvas.DrawCell(font, column * font.Width, row * font.RowCount, block > 0 ? ' ' : c);
            if (block > 0)
            {
                // Blocks are drawn, not taken from the font, so that bars are unbroken in any font.
                Canvas.FillRectangle(column * font.Width, row * font.RowCount, block, font.RowCount - 1);
            }
        }

        internal override void PutBlanks(int column, int row, int count)
        {
            int width = _gridFont.Width;
            _canvas.Blank(column * width, row * _gridFont.RowCount, count * width, _gridFont.RowCount);
        }

        internal override bool MoveRows(int column, int row, int width, int height, int down)
        {
            if ((column | row) < 0 || column + width > ColumnCount || row + height > RowCount || _canvas.IsClipped)
            {
                return false;
            }

            _canvas.Scroll(column * CellWidth, row * _gridFont.RowCount, width * CellWidth, height * _gridFont.RowCount, 0, down * _gridFont.RowCount);
            return true;
        }

        internal override void BlankAll() => Canvas.Clear();

        private void MeasureGrid()
        {
            LayoutChanges++;
            ColumnCount = Canvas.Stride / _gridFont.Width;
            RowCount = Canvas.RowCount / _gridFont.RowCount;
        }
    }
}
