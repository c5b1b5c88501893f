namespace nanoDisplays
{
    // A line has one pixel per step along its longer axis. After t steps from the end with the lower coordinate on that
    // axis, it has moved (t * shorter + longer / 2) / longer along the other. That fits a ulong for any two ints.
    public sealed partial class Canvas
    {
        /// <summary>Draws a line, both ends included.</summary>
        public void DrawLine(int x0, int y0, int x1, int y1, DrawMode mode = DrawMode.Set)
        {
            long dx = x1 > x0 ? (long)x1 - x0 : (long)x0 - x1;
            long dy = y1 > y0 ? (long)y1 - y0 : (long)y0 - y1;
            if (dx == 0 || dy == 0)
            {
                long left = x0 < x1 ? x0 : x1;
                long top = y0 < y1 ? y0 : y1;
                Fill(left, top, left + dx + 1, top + dy + 1, mode);
            }
            else if (dx >= dy)
            {
                Trace(x0 < x1 ? x0 : x1, x0 < x1 ? y0 : y1, dx, dy, x0 < x1 == y0 < y1 ? 1 : -1, false, mode);
            }
            else
            {
                Trace(y0 < y1 ? y0 : y1, y0 < y1 ? x0 : x1, dy, dx, x0 < x1 == y0 < y1 ? 1 : -1, true, mode);
            }
        }

        /// <summary>Draws the outline of a triangle.</summary>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, DrawMode mode = DrawMode.Set) => Triangle(x0, y0, x1, y1, x2, y2, false, mode);

        /// <summary>Fills a triangle, its outline included.</summary>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, DrawMode mode = DrawMode.Set) => Triangle(x0, y0, x1, y1, x2, y2, true, mode);

        private static long Across(long steps, long longer, long shorter) => (long)((((ulong)steps * (ulong)shorter) + (ulong)(longer >> 1)) / (ulong)longer);

        // The inverse of Across: the first step at which a line has moved that far, or one past its end.
        private static long FirstStep(long moved, long longer, long shorter) =>
            moved == 0 ? 0 : moved > shorter ? longer + 1 : (long)((((ulong)moved * (ulong)longer) - (ulong)(longer >> 1) + (ulong)shorter - 1) / (ulong)shorter);

        // Visits only the steps that can be within the clip, with no call per pixel.
        private void Trace(long along, long across, long longer, long shorter, int direction, bool steep, DrawMode mode)
        {
            int first = Clamp(along, steep ? _clipTop : _clipLeft, MaxSize);
            int end = Clamp(along + longer + 1, 0, steep ? _clipBottom : _clipRight);
            if (first >= end)
            {
                return;
            }

            long moved = Across(first - along, longer, shorter);
            long error = ((first - along) * shorter) + (longer >> 1) - (moved * longer);
            int side = Clamp(across + (direction * moved), -2 * MaxSize, 2 * MaxSize);
            int firstSide = side;
            int min = steep ? _clipLeft : _clipTop;
            int max = steep ? _clipRight : _clipBottom;
            int erase = mode == DrawMode.Xor ? 0 : 0xFF;
            int lit = mode == DrawMode.Clear || mode == DrawMode.Inverse ? 0 : 0xFF;
            byte[] pixels = Pixels;
            int stride = Stride;
            for (int i = first; ;)
            {
                if (side >= min && side < max)
                {
                    int at = steep ? ((i >> 3) * stride) + side : ((side >> 3) * stride) + i;
                    int bit = 1 << ((steep ? i : side) & 7);
                    pixels[at] = (byte)((pixels[at] & ~(bit & erase)) ^ (bit & lit));
                }

                if (++i == end)
                {
                    break;
                }

                error += shorter;
                if (error >= longer)
                {
                    error -= longer;
                    side += direction;
                }
            }

            int low = Clamp(direction > 0 ? firstSide : side, min, max);
            int high = Clamp((direction > 0 ? side : firstSide) + 1, min, max);
            if (low < high)
            {
                Touch(steep ? low : first, steep ? first : low, steep ? high : end, steep ? end : high);
            }
        }

        // The rows that a line covers in column x, as top << 16 | bottom (exclusive) within the canvas; -1 if it has none there.
        private int RowsOfLine(int x, int x0, int y0, int x1, int y1)
        {
            if ((x < x0 && x < x1) || (x > x0 && x > x1))
            {
                return -1;
            }

            long dx = x1 > x0 ? (long)x1 - x0 : (long)x0 - x1;
            long dy = y1 > y0 ? (long)y1 - y0 : (long)y0 - y1;
            long top;
            long bottom;
            if (dx >= dy && dx != 0)
            {
                long moved = Across((long)x - (x0 < x1 ? x0 : x1), dx, dy);
                top = (x0 < x1 ? y0 : y1) + (x0 < x1 == y0 < y1 ? moved : -moved);
                bottom = top + 1;
            }
            else
            {
                long moved = (long)x - (y0 < y1 ? x0 : x1);
                moved = moved < 0 ? -moved : moved;
                top = (y0 < y1 ? y0 : y1) + FirstStep(moved, dy, dx);
                bottom = (y0 < y1 ? y0 : y1) + FirstStep(moved + 1, dy, dx);
            }

            return (Clamp(top, 0, RowCount) << 16) | Clamp(bottom, 0, RowCount);
        }

        // Column by column, merging the edges' rows so that no pixel is hit twice.
        private void Triangle(int x0, int y0, int x1, int y1, int x2, int y2, bool filled, DrawMode mode)
        {
            int left = x0 < x1 ? (x0 < x2 ? x0 : x2) : (x1 < x2 ? x1 : x2);
            int right = x0 > x1 ? (x0 > x2 ? x0 : x2) : (x1 > x2 ? x1 : x2);
            for (int x = left > _clipLeft ? left : _clipLeft; x <= right && x < _clipRight; x++)
            {
                int a = RowsOfLine(x, x0, y0, x1, y1);
                int b = RowsOfLine(x, x1, y1, x2, y2);
                int c = RowsOfLine(x, x2, y2, x0, y0);
                int first = a < b ? (a < c ? a : c) : (b < c ? b : c);
                int third = a > b ? (a > c ? a : c) : (b > c ? b : c);
                int second = a ^ b ^ c ^ first ^ third;
                int top = (first < 0 ? second : first) >> 16;
                int bottom = top;
                for (int i = first < 0 ? 1 : 0; i < 3; i++)
                {
                    int rows = i == 0 ? first : i == 1 ? second : third;
                    if (!filled && rows >> 16 > bottom)
                    {
                        Fill(x, top, x + 1, bottom, mode);
                        top = rows >> 16;
                    }

                    bottom = (rows & 0xFFFF) > bottom ? rows & 0xFFFF : bottom;
                }

                Fill(x, top, x + 1, bottom, mode);
            }
        }
    }
}
