using System;

namespace nanoDisplays
{
    // Opaque text of a small scale is enlarged through a table, and everything else a row of the source at a time.
    internal sealed class Enlarger
    {
        internal const int MostStretch = 4;

        private readonly Raster _raster;

        // Each nibble with every bit repeated _stretchScale times.
        private readonly ushort[] _stretched = new ushort[16];
        private int _stretchScale;

        internal Enlarger(Raster raster)
        {
            _raster = raster;
        }

        // Draws the raster's line, whose pages lie stride apart, opaque and wholly within the clip.
        internal void StretchLine(int stride, int width, int height, int x, int y, int scale)
        {
            if (scale != _stretchScale)
            {
                _stretchScale = scale;
                for (int i = 1; i < 16; i++)
                {
                    _stretched[i] = (ushort)((_stretched[i >> 1] << scale) | ((i & 1) * ((1 << scale) - 1)));
                }
            }

            for (int row = 0; row < height; row += 8)
            {
                int top = y + (row * scale);
                if (scale == 2 && (y & 7) == 0 && height - row >= 8)
                {
                    DoublePage((row >> 3) * stride, width, ((top >> 3) * _raster.Stride) + x);
                }
                else
                {
                    StretchPage((row >> 3) * stride, width, ((top >> 3) * _raster.Stride) + x, top & 7, (height - row < 8 ? height - row : 8) * scale);
                }
            }

            _raster.Touch(x, y, x + (width * scale), y + (height * scale));
        }

        // The commonest case, with no loop or mask per byte.
        private void DoublePage(int from, int count, int at)
        {
            byte[] line = _raster.Line;
            byte[] pixels = _raster.Pixels;
            ushort[] table = _stretched;
            int below = at + _raster.Stride;
            for (count += from; from < count; from++, at += 2, below += 2)
            {
                int bits = line[from];
                pixels[at] = pixels[at + 1] = (byte)table[bits & 15];
                pixels[below] = pixels[below + 1] = (byte)table[bits >> 4];
            }
        }

        private void StretchPage(int from, int count, int to, int shift, int rows)
        {
            byte[] pixels = _raster.Pixels;
            int scale = _stretchScale;
            long covered = ((1L << rows) - 1) << shift;
            for (count += from; from < count; from++, to += scale)
            {
                long bits = ((_stretched[_raster.Line[from] & 15] + ((long)_stretched[_raster.Line[from] >> 4] << (4 * scale))) << shift) & covered;
                int end = to + scale;
                for (long mask = covered; mask != 0; mask >>= 8, bits >>= 8, end += _raster.Stride)
                {
                    int keep = ~(int)mask;
                    for (int at = end - scale; at < end; at++)
                    {
                        pixels[at] = (byte)((pixels[at] & keep) | (int)bits);
                    }
                }
            }
        }

        internal void Draw(byte[] source, int offset, int width, int height, long x, long y, int scale, DrawMode mode)
        {
            int left = Raster.Clamp(x, _raster.Left, _raster.Right);
            int top = Raster.Clamp(y, _raster.Top, _raster.Bottom);
            int right = Raster.Clamp(x + (width * scale), _raster.Left, _raster.Right);
            int bottom = Raster.Clamp(y + (height * scale), _raster.Top, _raster.Bottom);
            if (left >= right || top >= bottom)
            {
                return;
            }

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
    }
}
