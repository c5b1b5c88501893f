using System;

namespace nanoDisplays
{
    // The inner loops of text.
    public sealed partial class Canvas
    {
        // How many more characters DrawGlyphs may draw, and the glyph that its last batch had no room for, or -1.
        private int _glyphsLeft;
        private int _leftOver;

        // The commonest text: opaque, within the clip, in a fixed font of one page. It has a method of its own because
        // a call costs 11 ns for each local that the callee has. Returns how many characters it could take.
        internal int CopyCells(Font font, int x, int y, string text, char[] chars, int start, int count)
        {
            int width = font.CellWidth;
            if ((uint)(count - 1) >= LineLength || (uint)((count * width) - 1) >= LineLength || x < _clipLeft || x > _clipRight - (count * width) || y < _clipTop || y > _clipBottom - 8)
            {
                return 0;
            }

            byte[] glyphs = font.Data;
            byte[] target = (y & 7) == 0 ? Pixels : _line;
            int at = (y & 7) == 0 ? ((y >> 3) * Stride) + x : 0;
            int index = start;
            count += start;

            // One loop for both kinds of text would cost a tenth more.
            if (text != null)
            {
                for (int first = font.GlyphStart, glyph; index < count && (uint)(glyph = text[index] - ' ') < Font.AsciiCount; index++, at += width)
                {
                    Array.Copy(glyphs, first + (glyph * width), target, at, width);
                }
            }

            for (; index < count; index++, at += width)
            {
                int glyph = (text == null ? chars[index] : text[index]) - ' ';
                glyph = (uint)glyph < Font.AsciiCount ? font.GlyphStart + (glyph * width) : font.FindPlain(glyph + ' ') >> 8;
                if (glyph < 0)
                {
                    break;
                }

                Array.Copy(glyphs, glyph, target, at, width);
            }

            if ((y & 7) != 0)
            {
                PageRow.Straddle(target, 0, y & 7, Pixels, ((y >> 3) * Stride) + x, Stride, at);
            }

            index -= start;
            at = x + (index * width);
            if ((y & 7) == 0 && index != 0 && Touched != null && Touched[y >> 3] == 0)
            {
                // Touch, written out for a page's first text.
                Inked[y >> 3] = (ushort)(Inked[y >> 3] | ((2 << ((at - 1) >> 3)) - (1 << (x >> 3))));
                Touched[y >> 3] = (at << 8) | x;
            }
            else if (index != 0)
            {
                Touch(x, y, at, y + 8);
            }

            return index;
        }

        // The next commonest: a proportional font, large digits among them, on whole pages. Returns the width, or -1 if it gives up.
        private int CopyAligned(int x, int y, string text, int length)
        {
            int[] ascii = _font.Ascii;
            if (ascii == null || length > LineLength || ((y | _font.RowCount) & 7) != 0 || x < _clipLeft || x >= _clipRight || y < _clipTop || y > _clipBottom - _font.RowCount)
            {
                return -1;
            }

            byte[] glyphs = _font.Data;
            int row = (y >> 3) * Stride;
            int end = row + (_font.Pages * Stride);
            int at = x;
            int next = text[0];
            for (int index = 1; index <= length; index++)
            {
                int glyph = (uint)(next - ' ') < Font.AsciiCount ? ascii[next - ' '] : _font.FindPlain(next);
                int width = glyph & 0xFF;
                next = index < length ? text[index] : 0;
                if (glyph < 0 || at + width > _clipRight || (next >= TextDecoder.FirstMark && (next < 0x370 || next >= 0x2000)))
                {
                    return -1;
                }

                glyph >>= 8;
                int to = row + at;
                do
                {
                    Array.Copy(glyphs, glyph, Pixels, to, width);
                    glyph += width;
                }
                while ((to += Stride) < end);
                at += width;
            }

            if (at > x)
            {
                Touch(x, y, at, y + _font.RowCount);
            }

            return at - x;
        }

        // Like CopyCells, for a run of ASCII in any fixed font and under any clip.
        internal int DrawCells(Font font, int x, int y, string text, char[] chars, int start, int count)
        {
            int end = start;
            while (font.FixedWidth != 0 && end < start + count && (uint)((text != null ? text[end] : chars[end]) - ' ') < Font.AsciiCount)
            {
                end++;
            }

            if (end > start)
            {
                _text.Start(null);
                _text.Text = text;
                _text.Chars = chars;
                _text.Index = start;
                _text.End = end;
                DrawGlyphs(font, 1, x, y, end - start, DrawMode.Opaque);
            }

            return end - start;
        }

        // One cell of a display's text grid, whatever the canvas's own font and scale.
        internal void DrawCell(Font font, int x, int y, int c)
        {
            int glyph = font.Find(c);
            int width = glyph & 0xFF;
            Fill(x + width, y, x + font.Width, y + font.RowCount, DrawMode.Clear);
            Blit(font.Data, glyph >> 8, width, x, y, 0, 0, width, font.RowCount, DrawMode.Opaque);
        }

        // Draws up to count characters or a line feed, and returns the x reached. Glyphs are block-copied in batches:
        // straight onto the canvas when they line up with its pages, otherwise into _line, which is drawn like one bitmap.
        private long DrawGlyphs(Font font, int scale, long x, long y, int count, DrawMode mode)
        {
            int height = font.RowCount;
            bool visible = y < _clipBottom && y + (height * scale) > _clipTop;
            bool whole = mode == DrawMode.Opaque && y >= _clipTop && y + (height * scale) <= _clipBottom;
            bool inPlace = whole && scale == 1 && (((int)y | height) & 7) == 0;
            int stride = inPlace ? Stride : LineLength / font.Pages;
            _glyphsLeft = count;
            while (true)
            {
                // With no room, not even a glyph of no width is copied.
                int room = visible && x >= _clipLeft && x < _clipRight && (whole || scale == 1) && scale <= MostStretch ? (_clipRight - (int)x) / scale : -1;
                int width = inPlace
                    ? CopyBatch(font, Pixels, room < 0 ? 0 : (((int)y >> 3) * stride) + (int)x, room, stride)
                    : CopyBatch(font, _line, 0, room < stride ? room : stride, stride);
                if (width != 0 && inPlace)
                {
                    Touch((int)x, (int)y, (int)x + width, (int)y + height);
                }
                else if (width != 0 && scale == 1)
                {
                    Blit(_line, 0, stride, x, y, 0, 0, width, height, mode);
                }
                else if (width != 0)
                {
                    StretchLine(stride, width, height, (int)x, (int)y, scale);
                }

                x += width * scale;
                if (_leftOver < 0)
                {
                    return x;
                }

                // This glyph crosses the clip or did not fit the batch.
                width = _leftOver & 0xFF;
                if (visible && x < _clipRight && scale == 1)
                {
                    Blit(font.Data, _leftOver >> 8, width, x, y, 0, 0, width, height, mode);
                }
                else if (visible && x < _clipRight)
                {
                    BlitScaled(font.Data, _leftOver >> 8, width, height, x, y, scale, mode);
                }

                x += width * scale;
            }
        }

        // Copies glyphs side by side while they have room, and returns their width; a null target only measures. A
        // character that the font has, and that no mark follows, needs no call of the decoder.
        private int CopyBatch(Font font, byte[] target, int start, int room, int stride)
        {
            TextDecoder text = _text;
            string plain = text.Text;
            byte[] glyphs = font.Data;
            int[] ascii = font.Ascii;
            int pages = font.Pages;
            int index = text.Index;
            int next = text.Queued != 0 ? 0 : text.Peek(0);
            int at = start;
            _leftOver = -1;
            for (room += start; _glyphsLeft-- > 0;)
            {
                int glyph = next - ' ';
                next = ++index >= text.End ? 0 : plain == null ? text.Chars[index] : plain[index];
                if (next >= TextDecoder.FirstMark && (next < 0x370 || next >= 0x2000))
                {
                    glyph = -1;
                }
                else if ((uint)glyph < Font.AsciiCount)
                {
                    glyph = ascii != null ? ascii[glyph] : ((font.GlyphStart + (glyph * font.FixedWidth * pages)) << 8) | font.FixedWidth;
                }
                else
                {
                    glyph = glyph < 0 ? -1 : font.FindPlain(glyph + ' ');
                }

                if (glyph < 0)
                {
                    // Most lines end with their text, which takes no call to see.
                    if (index > text.End && text.Queued == 0)
                    {
                        index--;
                        _stop = -1;
                        break;
                    }

                    text.Index = index - 1;
                    _stop = text.Read();
                    index = text.Index;
                    if (_stop < 0 || _stop == '\n')
                    {
                        break;
                    }

                    glyph = font.Find(_stop);
                    next = text.Queued != 0 ? 0 : text.Peek(0);
                }

                int width = glyph & 0xFF;
                if (at + width > room)
                {
                    _leftOver = glyph;
                    break;
                }

                if (target != null)
                {
                    Array.Copy(glyphs, glyph >>= 8, target, at, width);
                    for (int page = 1; page < pages; page++)
                    {
                        Array.Copy(glyphs, glyph += width, target, at + (page * stride), width);
                    }
                }

                at += width;
            }

            text.Index = index;
            return at - start;
        }
    }
}
