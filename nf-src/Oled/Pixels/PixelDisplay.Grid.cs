using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // The text surface: cells of one font, drawn onto the canvas.
    public abstract partial class PixelDisplay : IGlyphSet
    {
        private Font _gridFont = Font.Default;
        private long _gridStyle;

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

        internal override int CellHeight => _gridFont.RowCount;

        internal override int Clears => _canvas.Clears + Resets;

        bool IGlyphSet.Has(int c) => TextDecoder.BlockColumns(c, 8) != 0 || IsBar(c) || _gridFont.Contains((char)c);

        internal override int PutAscii(int column, int row, string text, char[] chars, int start, int count)
        {
            CallLog log = _raster.Log == null ? null : _canvas.BeginUnknown();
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
                painter.DrawGlyphs(font, 1, column * font.FixedWidth, row * font.RowCount, end - start, DrawMode.Opaque, out _);
            }

            log?.End(0);
            return end - start;
        }

        // Blocks are drawn, not taken from the font, so that bars are unbroken in any font.
        internal override void PutCharacter(int column, int row, int c)
        {
            Font font = _gridFont;
            CallLog log = _canvas.BeginUnknown();
            int x = column * font.Width;
            int y = row * font.RowCount;
            int block = TextDecoder.BlockColumns(c, font.Width);
            bool bar = IsBar(c) && !font.Contains((char)c);
            int glyph = font.Find(block > 0 || bar ? ' ' : c);
            int width = glyph & 0xFF;
            _raster.Fill(x + width, y, x + font.Width, y + font.RowCount, DrawMode.Clear);
            _canvas.Blitter.Draw(font.Data, glyph >> 8, width, x, y, 0, 0, width, font.RowCount, DrawMode.Opaque);
            if (block > 0)
            {
                _raster.Fill(x, y, x + block, y + font.RowCount - 1, DrawMode.Set);
            }

            if (bar)
            {
                int foot = y + font.RowCount - 1;
                int thickness = font.RowCount / 4;
                _raster.Fill(x, y, x + font.Width, c == '▄' ? y : y + thickness, DrawMode.Set);
                _raster.Fill(x, c == '▀' ? foot : foot - thickness, x + font.Width, foot, DrawMode.Set);
            }

            log?.End(0);
        }

        internal override void PutBlanks(int column, int row, int count)
        {
            Font font = _gridFont;
            int width = font.Width;
            CallLog log = _canvas.BeginUnknown();
            _raster.Fill(column * width, row * font.RowCount, (column + count) * width, (row + 1) * font.RowCount, DrawMode.Clear);
            log?.End(0);
        }

        internal override bool MoveRows(int column, int row, int width, int height, int down)
        {
            if ((column | row) < 0 || column + width > ColumnCount || row + height > RowCount || _raster.IsClipped)
            {
                return false;
            }

            _canvas.Scroll(column * CellWidth, row * _gridFont.RowCount, width * CellWidth, height * _gridFont.RowCount, 0, down * _gridFont.RowCount);
            return true;
        }

        internal override void BlankAll() => _canvas.Clear();

        // What BigDigits are made of, besides the full block: a bar at the top, at the foot, or at both.
        private static bool IsBar(int c) => c == '▀' || c == '▄' || c == '〓';

        private void MeasureGrid()
        {
            _gridStyle = Call.Style(_gridFont, 0);
            Resets++;
            ColumnCount = Canvas.Stride / _gridFont.Width;
            RowCount = Canvas.RowCount / _gridFont.RowCount;
        }
    }
}
