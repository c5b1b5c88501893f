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
            if (font == Font && scale == Scale)
            {
                return;
            }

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
                    left -= Lead(LineWidth(out _), alignment);
                    Decoder.Position = position;
                }

                left = DrawGlyphs(Font, Scale, left, top, int.MaxValue, mode, out int stop);
                if (stop == GlyphBatch.TextEnded)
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
            for (int stop = GlyphBatch.LineEnded; stop != GlyphBatch.TextEnded;)
            {
                long width = LineWidth(out stop);
                widest = width > widest ? width : widest;
            }

            return Raster.Clamp(widest, 0, int.MaxValue);
        }

        // Draws up to count characters of the decoder's text, or to a line feed, and returns the x reached. Stop is as for GlyphBatch.
        // Glyphs that line up with the canvas's pages go straight onto it. Others go into the raster's line, which is drawn like one bitmap.
        internal long DrawGlyphs(Font font, int scale, long x, long y, int count, DrawMode mode, out int stop)
        {
            Raster raster = _raster;
            int height = font.RowCount;
            long bottom = y + (height * scale);
            bool visible = y < raster.Bottom && bottom > raster.Top;
            bool whole = mode >= DrawMode.Opaque && y >= raster.Top && bottom <= raster.Bottom;
            bool batches = visible && (scale == 1 || (whole && scale <= Enlarger.MostStretch));
            bool inPlace = whole && mode == DrawMode.Opaque && scale == 1 && (((int)y | height) & 7) == 0;
            while (true)
            {
                int width;
                if (!batches || x < raster.Left || x >= raster.Right)
                {
                    // With less than no room, not even a glyph of no width is copied.
                    width = GlyphBatch.Copy(Decoder, font, null, 0, -1, 0, ref count, out stop);
                }
                else if (inPlace)
                {
                    raster.Log?.Claim((int)x, (int)y, raster.Right, (int)bottom);
                    width = GlyphBatch.Copy(Decoder, font, raster.Pixels, (((int)y >> 3) * raster.Stride) + (int)x, raster.Right - (int)x, raster.Stride, ref count, out stop);
                    if (width != 0)
                    {
                        raster.Touch((int)x, (int)y, (int)x + width, (int)bottom);
                    }
                }
                else
                {
                    int stride = Raster.LineLength / font.Pages;
                    int room = (raster.Right - (int)x) / scale;
                    width = GlyphBatch.Copy(Decoder, font, raster.Line, 0, room < stride ? room : stride, stride, ref count, out stop);
                    if (scale == 1)
                    {
                        _blitter.Draw(raster.Line, 0, stride, x, y, 0, 0, width, height, mode);
                    }
                    else if (width != 0)
                    {
                        _enlarger.Stretch(raster.Line, 0, stride, width, height, (int)x, (int)y, scale, mode == DrawMode.Inverse);
                    }
                }

                x += width * scale;
                if (stop < 0)
                {
                    return x;
                }

                // This glyph crosses the clip or did not fit the batch.
                width = stop & 0xFF;
                if (visible && x < raster.Right)
                {
                    _enlarger.Draw(font.Data, stop >> 8, width, height, x, y, scale, mode);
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
        private long LineWidth(out int stop)
        {
            int count = int.MaxValue;
            return (long)GlyphBatch.Copy(Decoder, Font, null, 0, int.MaxValue - 0xFF, 0, ref count, out stop) * Scale;
        }
    }
}
