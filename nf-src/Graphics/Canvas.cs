using System;

namespace nanoDisplays
{
    /// <summary>
    /// Pixels to draw on: an OLED's picture, or an off-screen one that can itself be drawn as a bitmap.
    /// (0, 0) is the top left. Everything is clipped, and nothing allocates. One thread draws at a time.
    /// </summary>
    public sealed partial class Canvas : Bitmap
    {
        private const int LineLength = 128;

        // Per page, the columns touched since the last flush, as right << 8 | left; 0 if none. Null off screen.
        internal readonly int[] Touched;

        // Per page, a bit for each eight columns: those drawn on since the last Clear, and those that a Clear has
        // wiped since the last flush. A cleared and redrawn frame is compared only there.
        internal readonly ushort[] Inked;
        internal readonly int[] Wiped;

        // Counts the calls of Clear, for widgets that move their pixels rather than draw them again.
        internal int Clears;

        // Where text, scaled and scrolled rows are put together.
        private readonly byte[] _line = new byte[LineLength];
        private readonly NumberText _number;
        private int _clipLeft;
        private int _clipTop;
        private int _clipRight;
        private int _clipBottom;

        /// <summary>Creates a dark off-screen canvas of up to 8,192 pixels each way.</summary>
        public Canvas(int width, int height)
            : this(width, height, null, new NumberText())
        {
        }

        internal Canvas(int width, int height, int[] touched, NumberText number)
            : base(width, height, new byte[ByteCount(width, height)])
        {
            if (touched != null)
            {
                Touched = touched;
                Inked = new ushort[touched.Length];
                Wiped = new int[touched.Length];
            }

            _number = number;
            ResetClip();
        }

        // The clip's four edges, for putting it back.
        internal long Clip
        {
            get => ((long)((_clipLeft << 16) | _clipTop) << 32) + ((_clipRight << 16) | _clipBottom);
            set
            {
                _clipLeft = (int)(value >> 48);
                _clipTop = (int)(value >> 32) & 0xFFFF;
                _clipRight = (int)value >> 16;
                _clipBottom = (int)value & 0xFFFF;
            }
        }

        internal bool IsClipped => (_clipLeft | _clipTop) != 0 || _clipRight != Stride || _clipBottom != RowCount;

        /// <summary>Limits all drawing, except <see cref="Clear"/>, to a rectangle.</summary>
        public void SetClip(int x, int y, int width, int height)
        {
            ResetClip();
            NarrowClip(x, y, width, height);
        }

        /// <summary>Lets drawing reach the whole canvas again.</summary>
        public void ResetClip()
        {
            _clipLeft = 0;
            _clipTop = 0;
            _clipRight = Stride;
            _clipBottom = RowCount;
        }

        /// <summary>Darkens the whole canvas, whatever the clip.</summary>
        public void Clear()
        {
            Array.Clear(Pixels, 0, Pixels.Length);
            Clears++;
            ushort[] inked = Inked;
            for (int page = inked == null ? -1 : (RowCount >> 3) - 1; page >= 0; page--)
            {
                if (inked[page] != 0)
                {
                    Wiped[page] = Wiped[page] | inked[page];
                    inked[page] = 0;

                    // Any range will do: it only brings the flush to this page.
                    Touched[page] = Touched[page] == 0 ? 1 << 8 : Touched[page];
                }
            }
        }

        /// <summary>Draws one pixel.</summary>
        public void DrawPixel(int x, int y, DrawMode mode = DrawMode.Set)
        {
            if (x < _clipLeft || x >= _clipRight || y < _clipTop || y >= _clipBottom)
            {
                return;
            }

            int at = ((y >> 3) * Stride) + x;
            if (mode == DrawMode.Set || mode == DrawMode.Opaque)
            {
                Pixels[at] = (byte)(Pixels[at] | (1 << (y & 7)));
            }
            else
            {
                Pixels[at] = (byte)(mode != DrawMode.Xor ? Pixels[at] & ~(1 << (y & 7)) : Pixels[at] ^ (1 << (y & 7)));
            }

            // Touch costs as much as all the above, and after a page's first few pixels it has nothing to add.
            y >>= 3;
            if (Touched != null && (x >= (at = Touched[y]) >> 8 || x < (at & 0xFF) || ((Inked[y] >> (x >> 3)) & 1) == 0))
            {
                Touch(x, y << 3, x + 1, (y << 3) + 1);
            }
        }

        /// <summary>Fills a rectangle. <see cref="DrawMode.Clear"/> erases it.</summary>
        public void FillRectangle(int x, int y, int width, int height, DrawMode mode = DrawMode.Set) => Fill(x, y, (long)x + width, (long)y + height, mode);

        /// <summary>Flips every pixel of a rectangle.</summary>
        public void Invert(int x, int y, int width, int height) => FillRectangle(x, y, width, height, DrawMode.Xor);

        // For the text grid's padding, which after a Clear is mostly dark already.
        internal void Blank(int x, int y, int width, int height)
        {
            if (height != 8 || (y & 7) != 0 || x < _clipLeft || x + width > _clipRight || y < _clipTop || y + 8 > _clipBottom)
            {
                Fill(x, y, x + width, y + height, DrawMode.Clear);
            }
            else if ((Inked[y >> 3] & ((2 << ((x + width - 1) >> 3)) - (1 << (x >> 3)))) != 0)
            {
                Array.Clear(Pixels, ((y >> 3) * Stride) + x, width);
                Touch(x, y, x + width, y + 8);
            }
        }

        // Swaps width and height for a quarter turn, keeping the square at the top left that both shapes share.
        internal void SwapSides()
        {
            int from = Stride;
            int to = RowCount;
            int side = from < to ? from : to;
            int pages = side >> 3;
            for (int i = 0; i < pages; i++)
            {
                int page = to < from ? i : pages - 1 - i;
                Array.Copy(Pixels, page * from, Pixels, page * to, side);
                Array.Clear(Pixels, (page * to) + side, to - side);
            }

            Array.Clear(Pixels, pages * to, Pixels.Length - (pages * to));
            Array.Clear(Touched, 0, Touched.Length);
            Array.Clear(Wiped, 0, Wiped.Length);
            Array.Clear(Inked, 0, Inked.Length);
            Stride = to;
            RowCount = from;
            ResetClip();
            Touch(0, 0, to, from);
        }

        internal static int Clamp(long value, int min, int max) => value < min ? min : value > max ? max : (int)value;

        internal void NarrowClip(int x, int y, int width, int height)
        {
            _clipLeft = Clamp(x, _clipLeft, _clipRight);
            _clipTop = Clamp(y, _clipTop, _clipBottom);
            _clipRight = Clamp((long)x + width, _clipLeft, _clipRight);
            _clipBottom = Clamp((long)y + height, _clipTop, _clipBottom);
        }

        // Called after the pixels have changed, and stores once per page. A flush on another thread takes each entry
        // atomically before it reads the pixels, so it may send a change twice but never misses one.
        internal void Touch(int left, int top, int right, int bottom)
        {
            int[] touched = Touched;
            if (touched == null)
            {
                return;
            }

            int blocks = (2 << ((right - 1) >> 3)) - (1 << (left >> 3));
            for (int page = (bottom - 1) >> 3; page >= top >> 3; page--)
            {
                int old = touched[page];
                Inked[page] = (ushort)(Inked[page] | blocks);
                touched[page] = old == 0 ? (right << 8) | left : ((old >> 8 > right ? old >> 8 : right) << 8) | ((old & 0xFF) < left ? old & 0xFF : left);
            }
        }

        // Edges are long, so that no sum of two ints overflows. Right and bottom are exclusive.
        private void Fill(long x0, long y0, long x1, long y1, DrawMode mode)
        {
            if (x0 >= _clipRight || x1 <= _clipLeft || y0 >= _clipBottom || y1 <= _clipTop)
            {
                return;
            }

            int left = x0 > _clipLeft ? (int)x0 : _clipLeft;
            int right = x1 < _clipRight ? (int)x1 : _clipRight;
            int top = y0 > _clipTop ? (int)y0 : _clipTop;
            int bottom = y1 < _clipBottom ? (int)y1 : _clipBottom;
            if (left >= right || top >= bottom)
            {
                return;
            }

            byte[] pixels = Pixels;
            int count = right - left;
            int lit = mode == DrawMode.Clear || mode == DrawMode.Inverse ? 0 : 0xFF;
            int last = (bottom - 1) >> 3;
            int mask = (0xFF << (top & 7)) & 0xFF;
            int whole = -1;
            for (int page = top >> 3; page <= last; page++, mask = 0xFF)
            {
                if (page == last)
                {
                    mask &= 0xFF >> (-bottom & 7);
                }

                int at = (page * Stride) + left;
                int keep = mode == DrawMode.Xor ? 0xFF : mask ^ 0xFF;
                if (count == 1)
                {
                    pixels[at] = (byte)((pixels[at] & keep) ^ (mask & lit));
                }
                else if (keep != 0)
                {
                    PageRow.Mask(pixels, at, at + count, keep, mask & lit);
                }
                else if (whole >= 0)
                {
                    Array.Copy(pixels, whole, pixels, at, count);
                }
                else
                {
                    ByteRun.Fill(pixels, at, count, lit);
                    whole = at;
                }
            }

            Touch(left, top, right, bottom);
        }
    }
}
