using System;

namespace nanoDisplays
{
    // The fast path of text: a fixed font of one page, opaque, within the clip, in characters that need no decoder.
    // Glyphs go straight from the font to the canvas.
    internal sealed class CellText
    {
        private readonly Raster _raster;

        internal CellText(Raster raster)
        {
            _raster = raster;
        }

        // Draws the characters from start on for as long as it can, and returns how many.
        internal int Draw(Font font, int x, int y, string text, char[] chars, int start, int count, bool inverse)
        {
            Raster raster = _raster;
            int width = font.CellWidth;
            int right = x + (count * width);
            if ((x | y) < 0 || count > Raster.LineLength || right <= x || right > raster.Right || y > raster.Bottom - 8 || (raster.IsClipped && (x < raster.Left || y < raster.Top)))
            {
                return 0;
            }

            raster.Log?.Claim(x, y, right, y + 8);
            int at = ((y >> 3) * raster.Stride) + x;
            int index = start;
            int end = start + count;
            if ((y & 7) != 0 || inverse)
            {
                index = Merge(font, at, y & 7, text, chars, start, end, inverse ? -1 : 0);
            }
            else
            {
                byte[] glyphs = font.Data;
                byte[] pixels = raster.Pixels;
                int first = font.GlyphStart;
                int cell;

                // The loop below would do, but takes a tenth longer for a string of ASCII.
                if (text != null)
                {
                    for (; index < end; index++, at += width)
                    {
                        cell = text[index] - ' ';
                        if ((uint)cell >= Font.AsciiCount)
                        {
                            break;
                        }

                        Array.Copy(glyphs, first + (cell * width), pixels, at, width);
                    }
                }

                for (; index < end; index++, at += width)
                {
                    cell = (text != null ? text[index] : chars[index]) - ' ';
                    int glyph = (uint)cell < Font.AsciiCount ? first + (cell * width) : font.FindPlain(cell + ' ') >> 8;
                    if (glyph < 0)
                    {
                        break;
                    }

                    Array.Copy(glyphs, glyph, pixels, at, width);
                }
            }

            // Touch is written out, which spares a call for each line of text.
            count = index - start;
            if (count != 0)
            {
                right = x + (count * width);
                raster.Log?.Extend(x, y, right, y + 8);
                raster.Changes?.Add(x, y, right, y + 8);
            }

            return count;
        }

        // Off the page grid a glyph lands on two pages, whose other rows stay. A cell's columns are read at once, but each
        // byte takes a store of its own, which is most of the cost. So those that cannot have changed are left out.
        private int Merge(Font font, int at, int shift, string text, char[] chars, int index, int end, long invert)
        {
            byte[] glyphs = font.Data;
            byte[] pixels = _raster.Pixels;
            int width = font.CellWidth;
            int below = shift == 0 ? at : at + _raster.Stride;
            if (width > 8 || below + ((end - index - 1) * width) + 8 > pixels.Length)
            {
                return index;
            }

            long columns = (long)(ulong.MaxValue >> (64 - (8 * width)));
            long upperRows = (((0xFF << shift) & 0xFF) * PageRow.EveryByte) & columns;
            long lowerRows = ~upperRows & columns;
            int back = 8 - shift;
            for (int first = font.GlyphStart, last = glyphs.Length - 8; index < end; index++, at += width, below += width)
            {
                int cell = (text != null ? text[index] : chars[index]) - ' ';
                int glyph = (uint)cell < Font.AsciiCount ? first + (cell * width) : font.FindPlain(cell + ' ') >> 8;
                if ((uint)glyph > (uint)last)
                {
                    break;
                }

                long bits = BitConverter.ToInt64(glyphs, glyph) ^ invert;
                long bytes = BitConverter.ToInt64(pixels, at);
                long change = ((bits << shift) ^ bytes) & upperRows;
                if (change != 0)
                {
                    bytes ^= change;
                    pixels[at] = (byte)bytes;
                    pixels[at + 1] = (byte)(bytes >> 8);
                    pixels[at + 2] = (byte)(bytes >> 16);
                    pixels[at + 3] = (byte)(bytes >> 24);
                    pixels[at + 4] = (byte)(bytes >> 32);
                    if (change >> 40 != 0)
                    {
                        pixels[at + 5] = (byte)(bytes >> 40);
                        pixels[at + 6] = (byte)(bytes >> 48);
                        pixels[at + 7] = (byte)(bytes >> 56);
                    }
                }

                bytes = BitConverter.ToInt64(pixels, below);
                change = ((bits >> back) ^ bytes) & lowerRows;
                if (change != 0)
                {
                    bytes ^= change;
                    pixels[below] = (byte)bytes;
                    pixels[below + 1] = (byte)(bytes >> 8);
                    pixels[below + 2] = (byte)(bytes >> 16);
                    pixels[below + 3] = (byte)(bytes >> 24);
                    pixels[below + 4] = (byte)(bytes >> 32);
                    if (change >> 40 != 0)
                    {
                        pixels[below + 5] = (byte)(bytes >> 40);
                        pixels[below + 6] = (byte)(bytes >> 48);
                        pixels[below + 7] = (byte)(bytes >> 56);
                    }
                }
            }

            return index;
        }
    }
}
