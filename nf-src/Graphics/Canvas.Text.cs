using System;

namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        private readonly TextDecoder _text = new TextDecoder { Glyphs = Font.Default };
        private Font _font = Font.Default;
        private int _scale = 1;

        // The character at which DrawGlyphs or MeasureLine stopped, or -1 at the end of the text.
        private int _stop;

        /// <summary>The font of the text that is drawn and measured from now on.</summary>
        public Font Font
        {
            get => _font;
            set => _text.Glyphs = _font = value ?? throw new ArgumentNullException(nameof(value));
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

            _text.Start(text);
            return DrawLines(x, y, mode, alignment);
        }

        /// <summary>Draws part of a character array, like the string form.</summary>
        public int DrawText(int x, int y, char[] text, int start, int count, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            _text.Start(text, start, count);
            return DrawLines(x, y, mode, alignment);
        }

        // For the text grid: draws a run of ASCII in a fixed font, and returns its length.
        internal int CopyAscii(Font font, int x, int y, string text, char[] chars, int start, int count)
        {
            int taken = 0;
            for (; taken < count; taken++)
            {
                int c = text != null ? text[start + taken] : chars[start + taken];
                if ((uint)(c - ' ') >= Font.AsciiCount)
                {
                    break;
                }

                DrawCell(font, x + (taken * font.Width), y, c);
            }

            return taken;
        }

        // One cell of a display's text grid, whatever the canvas's own font and scale.
        internal void DrawCell(Font font, int x, int y, int c)
        {
            int glyph = font.Find(c);
            int width = glyph & 0xFF;
            Fill(x + width, y, x + font.Width, y + font.RowCount, DrawMode.Clear);
            Blit(font.Data, glyph >> 8, width, x, y, 0, 0, width, font.RowCount, DrawMode.Opaque);
        }

        // Draws up to count characters or a line feed, and returns the x reached. Glyphs are block-copied in batches: straight
        // onto the canvas when they line up with its pages, otherwise into _line, which is then drawn like one bitmap.
        internal long DrawGlyphs(Font font, int scale, long x, long y, TextDecoder text, int count, DrawMode mode)
        {
            byte[] glyphs = font.Data;
            int height = font.RowCount;
            int pages = font.Pages;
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
                while (count-- > 0 && (_stop = text.Read()) is not (< 0 or '\n'))
                {
                    int source = font.Find(_stop);
                    width = source & 0xFF;
                    source >>= 8;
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

        private int DrawLines(int x, long y, DrawMode mode, TextAlignment alignment)
        {
            while (true)
            {
                long left = x - (alignment == TextAlignment.Left ? 0 : Lead(PeekLine(long.MaxValue, true), alignment));
                left = DrawGlyphs(_font, _scale, left, y, _text, int.MaxValue, mode);
                if (_stop < 0)
                {
                    return left > int.MaxValue ? int.MaxValue : (int)left;
                }

                y += _font.RowCount * _scale;
            }
        }
    }
}
