using System;

namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        private Font _font = Font.Default;
        private int _scale = 1;

        // Where DrawGlyphs or MeasureLine stopped.
        private int _stop;

        /// <summary>The font of the text that is drawn and measured from now on.</summary>
        public Font Font
        {
            get => _font;
            set => _font = value ?? throw new ArgumentNullException(nameof(value));
        }

        /// <summary>How many times to enlarge text, 1 to 64. A font of the right size looks better and draws faster.</summary>
        public int TextScale
        {
            get => _scale;
            set => _scale = value >= 1 && value <= 64 ? value : throw Errors.Range("TextScale", value, 1, 64);
        }

        /// <summary>Draws text with its top at y. A line feed starts a new line, a tab is a space, and null is empty.</summary>
        /// <returns>The x just after the last character, where more text can follow.</returns>
        public int DrawText(int x, int y, string text, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            int length = text == null ? 0 : text.Length;
            if (mode == DrawMode.Opaque && alignment == TextAlignment.Left && TryCopyAscii(x, y, text, length))
            {
                return x + (length * _font.FixedWidth);
            }

            char[] chars = TextScan.CopyIfLong(text, length);
            return DrawLines(x, y, chars == null ? text : null, chars, 0, length, mode, alignment);
        }

        /// <summary>Draws part of a character array, like the string form.</summary>
        public int DrawText(int x, int y, char[] text, int start, int count, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            TextScan.CheckRange(text, start, count);
            return DrawLines(x, y, null, text, start, start + count, mode, alignment);
        }

        /// <summary>Draws a whole or fixed-point number: 215 with one decimal is 21.5. Zeros make up the fewest <paramref name="digits"/> before the point.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, long value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            DrawLines(x, y, null, _digits, NumberText.Format(_digits, value, decimals, digits), NumberText.BufferLength, mode, alignment);

        /// <summary>Draws a floating-point number rounded to <paramref name="decimals"/> places, or NaN, Inf or -Inf.</summary>
        /// <returns>The x just after the last digit.</returns>
        public int DrawNumber(int x, int y, double value, int decimals = 0, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left, int digits = 1) =>
            DrawLines(x, y, null, _digits, NumberText.Format(_digits, value, decimals, digits), NumberText.BufferLength, mode, alignment);

        // One cell of a display's text grid, whatever the canvas's own font and scale.
        internal void DrawCell(Font font, int x, int y, int c)
        {
            int glyph = font.Find(c);
            int width = glyph & 0xFF;
            Fill(x + width, y, x + font.Width, y + font.RowCount, DrawMode.Clear);
            Blit(font.Data, glyph >> 8, width, x, y, 0, 0, width, font.RowCount, DrawMode.Opaque);
        }

        // Draws up to the first line feed and returns the x reached. Glyphs are block-copied in batches: straight onto
        // the canvas when they line up with its pages, otherwise into _line, which is then drawn like one bitmap.
        internal long DrawGlyphs(Font font, int scale, long x, long y, string text, char[] chars, int index, int end, DrawMode mode)
        {
            byte[] glyphs = font.Data;
            int height = font.RowCount;
            int pages = font.Pages;
            int[] ascii = font.Ascii;
            bool visible = y < _clipBottom && y + (height * scale) > _clipTop;
            int top = (int)y;
            bool inPlace = mode == DrawMode.Opaque && ((top | height) & 7) == 0 && y >= _clipTop && y + height <= _clipBottom;
            byte[] target = inPlace ? Pixels : _line;
            int stride = inPlace ? Stride : LineLength / pages;
            while (true)
            {
                int start = 0;
                int limit = 0;
                if (visible && scale == 1 && x >= _clipLeft && x < _clipRight)
                {
                    start = inPlace ? ((top >> 3) * stride) + (int)x : 0;
                    limit = inPlace ? start - (int)x + _clipRight : stride;
                }

                int at = start;
                int width = 0;
                int from = -1;
                for (; index < end; index++)
                {
                    int c = text != null ? text[index] : chars[index];
                    int source;
                    if ((uint)(c - ' ') < Font.AsciiCount && ascii == null)
                    {
                        width = font.FixedWidth;
                        source = font.GlyphStart + ((c - ' ') * width * pages);
                    }
                    else if (c == '\n')
                    {
                        break;
                    }
                    else
                    {
                        source = (uint)(c - ' ') < Font.AsciiCount ? ascii[c - ' '] : font.Find(c);
                        width = source & 0xFF;
                        source >>= 8;
                        if (c >= TextScan.ZeroWidthJoiner)
                        {
                            index += TextScan.Trailing(c, text, chars, index, end);
                        }
                    }

                    if (at + width > limit)
                    {
                        from = source;
                        break;
                    }

                    Array.Copy(glyphs, source, target, at, width);
                    for (int page = 1; page < pages; page++)
                    {
                        Array.Copy(glyphs, source += width, target, at + (page * stride), width);
                    }

                    at += width;
                }

                at -= start;
                if (at != 0 && inPlace)
                {
                    Touch((int)x, top, (int)x + at, top + height);
                }
                else if (at != 0)
                {
                    Blit(target, 0, stride, x, y, 0, 0, at, height, mode);
                }

                x += at;
                if (from < 0)
                {
                    _stop = index;
                    return x;
                }

                // This glyph is scaled, crosses the clip or did not fit the batch.
                if (visible && x < _clipRight && scale == 1)
                {
                    Blit(glyphs, from, width, x, y, 0, 0, width, height, mode);
                }
                else if (visible && x < _clipRight)
                {
                    BlitScaled(glyphs, from, width, height, x, y, scale, mode);
                }

                x += width * scale;
                index++;
            }
        }

        // The commonest text: a whole line of ASCII in a fixed font of one page. It has a method of its own because
        // a call costs 11 ns for each local that the callee has. If it gives up, the general path starts over.
        private bool TryCopyAscii(int x, int y, string text, int length)
        {
            int width = _font.FixedWidth;
            if (_font.RowCount != 8 || _scale != 1 || _font.Ascii != null || (uint)(length - 1) >= LineLength || length * width > LineLength
                || x < _clipLeft || x > _clipRight - (length * width) || y < _clipTop || y > _clipBottom - 8)
            {
                return false;
            }

            byte[] glyphs = _font.Data;
            byte[] target = (y & 7) == 0 ? Pixels : _line;
            int start = _font.GlyphStart;
            int at = (y & 7) == 0 ? ((y >> 3) * Stride) + x : 0;
            int index = 0;
            do
            {
                int glyph = text[index] - ' ';
                if ((uint)glyph >= Font.AsciiCount)
                {
                    return false;
                }

                Array.Copy(glyphs, start + (glyph * width), target, at, width);
                at += width;
            }
            while (++index < length);

            if ((y & 7) != 0)
            {
                PageRow.Straddle(target, 0, y & 7, Pixels, ((y >> 3) * Stride) + x, Stride, at);
            }

            Touch(x, y, x + (length * width), y + 8);
            return true;
        }

        private int DrawLines(int x, long y, string text, char[] chars, int index, int end, DrawMode mode, TextAlignment alignment)
        {
            while (true)
            {
                long left = x;
                if (alignment != TextAlignment.Left)
                {
                    long width = MeasureLine(text, chars, index, end, long.MaxValue);
                    left -= alignment == TextAlignment.Center ? width / 2 : width;
                }

                left = DrawGlyphs(_font, _scale, left, y, text, chars, index, end, mode);
                if (_stop >= end)
                {
                    return left > int.MaxValue ? int.MaxValue : (int)left;
                }

                index = _stop + 1;
                y += _font.RowCount * _scale;
            }
        }
    }
}
