using System;

namespace nanoDisplays
{
    // What is opaque and within the clip is enlarged 2 to 4 times through a table, and everything else a row of the source at a time.
    internal sealed class Enlarger
    {
        internal const int MostStretch = 4;

        private readonly Raster _raster;
        private readonly Blitter _blitter;

        // Each nibble with every bit repeated _stretchScale times.
        private readonly ushort[] _stretched = new ushort[16];
        private int _stretchScale;

        internal Enlarger(Raster raster, Blitter blitter)
        {
            _raster = raster;
            _blitter = blitter;
        }

        // Draws a source whose pages lie stride apart, opaque and wholly within the clip.
        internal void Stretch(byte[] source, int from, int stride, int width, int height, int x, int y, int scale, bool inverse)
        {
            if (scale != _stretchScale)
            {
                _stretchScale = scale;
                for (int i = 1; i < 16; i++)
                {
                    _stretched[i] = (ushort)((_stretched[i >> 1] << scale) | ((i & 1) * ((1 << scale) - 1)));
                }
            }

            _raster.Log?.Claim(x, y, x + (width * scale), y + (height * scale));
            for (int row = 0; row < height; row += 8, from += stride)
            {
                int top = y + (row * scale);
                int to = ((top >> 3) * _raster.Stride) + x;
                if (scale == 2 && (y & 7) == 0 && height - row >= 8 && !inverse)
                {
                    DoublePage(source, from, from + width, to);
                }
                else
                {
                    StretchPage(source, from, from + width, to, top & 7, (height - row < 8 ? height - row : 8) * scale, inverse ? 0xFF : 0);
                }
            }

            _raster.Touch(x, y, x + (width * scale), y + (height * scale));
        }

        internal void Draw(byte[] source, int offset, int width, int height, long x, long y, int scale, DrawMode mode)
        {
            if (scale == 1)
            {
                _blitter.Draw(source, offset, width, x, y, 0, 0, width, height, mode);
                return;
            }

            int left = Raster.Clamp(x, _raster.Left, _raster.Right);
            int top = Raster.Clamp(y, _raster.Top, _raster.Bottom);
            int right = Raster.Clamp(x + (width * scale), _raster.Left, _raster.Right);
            int bottom = Raster.Clamp(y + (height * scale), _raster.Top, _raster.Bottom);
            if (left >= right || top >= bottom)
            {
                return;
            }

            if (mode >= DrawMode.Opaque && scale <= MostStretch && right - left == width * scale && bottom - top == height * scale)
            {
                Stretch(source, offset, width, width, height, left, top, scale, mode == DrawMode.Inverse);
                return;
            }

            _raster.Log?.Claim(left, top, right, bottom);
            byte[] line = _raster.Line;
            for (int start = left; start < right; start += Raster.LineLength)
            {
                int count = right - start < Raster.LineLength ? right - start : Raster.LineLength;
                int phase = (start - (int)x) % scale;
                int columns = ((count + phase - 1) / scale) + 1;
                for (int row = top; row < bottom;)
                {
                    // The source columns are stretched downwards first, then sideways in place.
                    int page = row >> 3;
                    Array.Clear(line, 0, columns);
                    while (row >> 3 == page && row < bottom)
                    {
                        int sourceRow = (row - (int)y) / scale;
                        int next = (int)y + ((sourceRow + 1) * scale);
                        int rows = PageRow.Rows(page, row, next);
                        int from = offset + ((sourceRow >> 3) * width) + ((start - (int)x) / scale);
                        int bit = 1 << (sourceRow & 7);
                        for (int i = 0; i < columns; i++)
                        {
                            if ((source[from + i] & bit) != 0)
                            {
                                line[i] = (byte)(line[i] | rows);
                            }
                        }

                        row = next >> 3 == page ? next : (page + 1) << 3;
                    }

                    for (int i = count - 1; i > 0; i--)
                    {
                        line[i] = line[(i + phase) / scale];
                    }

                    PageRow.Combine(line, 0, 0, 0, _raster.Pixels, (page * _raster.Stride) + start, count, PageRow.Rows(page, top, bottom), mode);
                }
            }

            _raster.Touch(left, top, right, bottom);
        }

        // The commonest case, with no loop or mask per byte.
        private void DoublePage(byte[] source, int from, int end, int at)
        {
            byte[] pixels = _raster.Pixels;
            ushort[] table = _stretched;
            for (int below = at + _raster.Stride; from < end; from++, at += 2, below += 2)
            {
                int bits = source[from];
                pixels[at] = pixels[at + 1] = (byte)table[bits & 15];
                pixels[below] = pixels[below + 1] = (byte)table[bits >> 4];
            }
        }

        // A source column becomes 2 to 4 equal ones. A loop over those would cost more than their stores.
        private void StretchPage(byte[] source, int from, int end, int to, int shift, int rows, int invert)
        {
            byte[] pixels = _raster.Pixels;
            ushort[] table = _stretched;
            int stride = _raster.Stride;
            int scale = _stretchScale;
            int last = scale - 1;
            long covered = ((1L << rows) - 1) << shift;
            for (; from < end; from++, to += scale)
            {
                int column = source[from] ^ invert;
                long bits = column == 0 ? 0 : ((table[column & 15] + ((long)table[column >> 4] << (4 * scale))) << shift) & covered;
                int at = to;
                for (long mask = covered; mask != 0; mask >>= 8, bits >>= 8, at += stride)
                {
                    byte lit = (byte)bits;
                    int keep = (byte)~mask;
                    if (keep == 0)
                    {
                        pixels[at] = pixels[at + 1] = pixels[at + last] = lit;
                    }
                    else
                    {
                        pixels[at] = (byte)((pixels[at] & keep) | lit);
                        pixels[at + 1] = (byte)((pixels[at + 1] & keep) | lit);
                        pixels[at + last] = (byte)((pixels[at + last] & keep) | lit);
                    }

                    if (last == 3)
                    {
                        pixels[at + 2] = (byte)((pixels[at + 2] & keep) | lit);
                    }
                }
            }
        }
    }
}
