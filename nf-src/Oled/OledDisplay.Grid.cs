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
            TextPainter painter = _canvas.Painter;
            int end = start + painter.Cells.Draw(font, column * font.CellWidth, row << 3, text, chars, start, count, false);
            if (end == start && font.FixedWidth != 0)
            {
                // Another fixed font, or a clip.
                while (end < start + count && (uint)((text != null ? text[end] : chars[end]) - ' ') < Font.AsciiCount)
                {
                    end++;
                }

                painter.Decoder.Start(text, chars, start, end - start);
                painter.DrawGlyphs(font, 1, column * font.FixedWidth, row * font.RowCount, end - start, DrawMode.Opaque);
            }

            return end - start;
        }

        // Blocks are drawn, not taken from the font, so that bars are unbroken in any font.
        internal override void PutCharacter(int column, int row, int c)
        {
            Font font = _gridFont;
            int x = column * font.Width;
            int y = row * font.RowCount;
            int block = TextDecoder.BlockColumns(c, font.Width);
            int glyph = font.Find(block > 0 ? ' ' : c);
            int width = glyph & 0xFF;
            _canvas.Raster.Fill(x + width, y, x + font.Width, y + font.RowCount, DrawMode.Clear);
            _canvas.Blitter.Draw(font.Data, glyph >> 8, width, x, y, 0, 0, width, font.RowCount, DrawMode.Opaque);
            if (block > 0)
            {
                _canvas.Raster.Fill(x, y, x + block, y + font.RowCount - 1, DrawMode.Set);
            }
        }

        internal override void PutBlanks(int column, int row, int count)
        {
            Font font = _gridFont;
            int width = font.Width;
            _canvas.Raster.Fill(column * width, row * font.RowCount, (column + count) * width, (row + 1) * font.RowCount, DrawMode.Clear);
        }

        internal override bool MoveRows(int column, int row, int width, int height, int down)
        {
            if ((column | row) < 0 || column + width > ColumnCount || row + height > RowCount || _canvas.Raster.IsClipped)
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
