using System;

namespace nanoDisplays
{
    // Draws and measures lines of text in a font. What the fast path leaves goes through the decoder, in batches of glyphs.
    internal sealed class TextPainter
    {
        private const int ShortText = 32;

        internal readonly TextDecoder Decoder = new TextDecoder();
        internal readonly CellText Cells;

        // Set by Use. The style is both, as part of the kind of a Call.
        internal Font Font;
        internal int Scale;
        internal long Style;

        private readonly Raster _raster;
        private readonly Blitter _blitter;
        private readonly Enlarger _enlarger;

        // 0 unless the fast path can draw this font at this scale.
        private int _cellWidth;

        // The character at which the last batch stopped, or -1 at the end of the text.
        private int _stop;

        // How many more characters DrawGlyphs may draw, and the glyph that its last batch had no room for, or -1.
        private int _glyphsLeft;
        private int _leftOver;

        internal TextPainter(Raster raster, Blitter blitter, Enlarger enlarger)
        {
            _raster = raster;
            _blitter = blitter;
            _enlarger = enlarger;
            Cells = new CellText(raster);
            Use(Font.Default, 1);
        }

        internal static long Lead(long spare, TextAlignment alignment) => alignment switch
        {
            TextAlignment.Left => 0,
            TextAlignment.Center => spare / 2,
            _ => spare,
        };

        internal void Use(Font font, int scale)
        {
            Decoder.Glyphs = Font = font;
            Scale = scale;
            _cellWidth = scale == 1 ? font.CellWidth : 0;
            Style = Call.Style(font, scale);
        }

        // One of text and chars is null. Returns the x just after the last character.
        internal int Draw(int x, int y, string text, char[] chars, int start, int count, DrawMode mode, TextAlignment alignment)
        {
            int width = _cellWidth;
            if (width != 0 && mode >= DrawMode.Opaque && alignment == TextAlignment.Left && Cells.Draw(Font, x, y, text, chars, start, count, mode == DrawMode.Inverse) == count)
            {
                return x + (count * width);
            }

            return DrawLines(x, y, text, chars, start, count, mode, alignment);
        }

        private int DrawLines(int x, int y, string text, char[] chars, int start, int count, DrawMode mode, TextAlignment alignment)
        {
            Decoder.Start(text, chars, start, count);
            for (long top = y; ; top += Font.RowCount * Scale)
            {
                long left = x;
                if (alignment != TextAlignment.Left)
                {
                    long position = Decoder.Position;
                    left -= Lead(LineWidth(), alignment);
                    Decoder.Position = position;
                }

                left = DrawGlyphs(Font, Scale, left, top, int.MaxValue, mode);
                if (_stop < 0)
                {
                    return left > int.MaxValue ? int.MaxValue : (int)left;
                }
            }
        }

        // The width of the longest line.
        internal int Measure(string text, char[] chars, int start, int count)
        {
            long widest = count <= ShortText ? PlainWidth(text, chars, start, start + count) : -1;
            if (widest >= 0)
            {
                return (int)widest;
            }

            Decoder.Start(text, chars, start, count);
            do
            {
                long width = LineWidth();
                widest = width > widest ? width : widest;
            }
            while (_stop >= 0);
            return Raster.Clamp(widest, 0, int.MaxValue);
        }

        // Draws up to count characters or a line feed, and returns the x reached. Glyphs are block-copied in batches:
        // straight onto the canvas when they line up with its pages, otherwise into the raster's line, which is drawn like one bitmap.
        internal long DrawGlyphs(Font font, int scale, long x, long y, int count, DrawMode mode)
        {
            int height = font.RowCount;
            bool visible = y < _raster.Bottom && y + (height * scale) > _raster.Top;
            bool whole = mode >= DrawMode.Opaque && y >= _raster.Top && y + (height * scale) <= _raster.Bottom;
            bool inPlace = whole && mode == DrawMode.Opaque && scale == 1 && (((int)y | height) & 7) == 0;
            int stride = inPlace ? _raster.Stride : Raster.LineLength / font.Pages;
            _glyphsLeft = count;
            while (true)
            {
                // With no room, not even a glyph of no width is copied.
                int room = visible && x >= _raster.Left && x < _raster.Right && (whole || scale == 1) && scale <= Enlarger.MostStretch ? (_raster.Right - (int)x) / scale : -1;
                if (inPlace && room > 0)
                {
                    _raster.Log?.Claim((int)x, (int)y, _raster.Right, (int)y + height);
                }

                int width = inPlace
                    ? CopyBatch(font, _raster.Pixels, room < 0 ? 0 : (((int)y >> 3) * stride) + (int)x, room, stride)
                    : CopyBatch(font, _raster.Line, 0, room < stride ? room : stride, stride);
                if (width != 0 && inPlace)
                {
                    _raster.Touch((int)x, (int)y, (int)x + width, (int)y + height);
                }
                else if (width != 0 && scale == 1)
                {
                    _blitter.Draw(_raster.Line, 0, stride, x, y, 0, 0, width, height, mode);
                }
                else if (width != 0)
                {
                    _enlarger.Stretch(_raster.Line, 0, stride, width, height, (int)x, (int)y, scale, mode == DrawMode.Inverse);
                }

                x += width * scale;
                if (_leftOver < 0)
                {
                    return x;
                }

                // This glyph crosses the clip or did not fit the batch.
                width = _leftOver & 0xFF;
                if (visible && x < _raster.Right)
                {
                    _enlarger.Draw(font.Data, _leftOver >> 8, width, height, x, y, scale, mode);
                }

                x += width * scale;
            }
        }

        // Widgets measure numbers and short words often, and starting the decoder takes longer than adding their widths. -1 if it is needed.
        private int PlainWidth(string text, char[] chars, int index, int end)
        {
            int[] ascii = Font.Ascii;
            int width = 0;
            for (; index < end; index++)
            {
                int cell = (text != null ? text[index] : chars[index]) - ' ';
                if ((uint)cell >= Font.AsciiCount || (ascii != null && ascii[cell] < 0))
                {
                    return -1;
                }

                width += ascii == null ? Font.FixedWidth : ascii[cell] & 0xFF;
            }

            return width * Scale;
        }

        // Reads up to a line feed.
        private long LineWidth()
        {
            _glyphsLeft = int.MaxValue;
            return (long)CopyBatch(Font, null, 0, int.MaxValue - 0xFF, 0) * Scale;
        }

        // Copies glyphs side by side while they have room, and returns their width; a null target only measures. A
        // character that the font has, and that no mark follows, needs no call of the decoder.
        private int CopyBatch(Font font, byte[] target, int start, int room, int stride)
        {
            TextDecoder text = Decoder;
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
                    glyph >>= 8;
                    Array.Copy(glyphs, glyph, target, at, width);
                    for (int page = 1; page < pages; page++)
                    {
                        Array.Copy(glyphs, glyph + (page * width), target, at + (page * stride), width);
                    }
                }

                at += width;
            }

            text.Index = index;
            return at - start;
        }
    }
}
