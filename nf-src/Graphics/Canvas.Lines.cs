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

        private static long Across(long steps, long longer, long shorter) => (long)((((ulong)steps * (ulong)shorter) + (ulong)(longer >> 1)) / (ulong)longer);

        // The inverse of Across: the first step at which a line has moved that far, or one past its end.
        private static long FirstStep(long moved, long longer, long shorter) =>
            moved <= 0 ? 0 : moved > shorter ? longer + 1 : (long)((((ulong)moved * (ulong)longer) - (ulong)(longer >> 1) + (ulong)shorter - 1) / (ulong)shorter);

        // Visits only the steps that are within the clip, with no call per pixel.
        private void Trace(long along, long across, long longer, long shorter, int direction, bool steep, DrawMode mode)
        {
            // How far the line must move sideways to enter the clip, and to leave it.
            long enters = direction > 0 ? (steep ? _clipLeft : _clipTop) - across : across + 1 - (steep ? _clipRight : _clipBottom);
            long leaves = enters + (steep ? _clipRight - _clipLeft : _clipBottom - _clipTop);
            int first = Clamp(along + FirstStep(enters, longer, shorter), steep ? _clipTop : _clipLeft, MaxSize);
            int end = Clamp(along + FirstStep(leaves, longer, shorter), 0, steep ? _clipBottom : _clipRight);
            if (first >= end)
            {
                return;
            }

            // The error counts up to zero, which is cheaper to test than a limit.
            long moved = Across(first - along, longer, shorter);
            long error = ((first - along) * shorter) + (longer >> 1) - (moved * longer) - longer;
            int side = (int)(across + (direction * moved));
            int light = mode == DrawMode.Xor ? 0 : 0xFF;
            int flip = mode == DrawMode.Set || mode == DrawMode.Opaque ? 0 : 0xFF;
            byte[] pixels = Pixels;
            int firstSide = side;
            for (int i = first; i < end; side += direction, error -= longer)
            {
                // All the steps up to the next move sideways.
                if (steep)
                {
                    do
                    {
                        int at = ((i >> 3) * Stride) + side;
                        int bit = 1 << (i & 7);
                        pixels[at] = (byte)((pixels[at] | (bit & light)) ^ (bit & flip));
                    }
                    while (++i < end && (error += shorter) < 0);
                }
                else
                {
                    int row = (side >> 3) * Stride;
                    int lit = (1 << (side & 7)) & light;
                    int flipped = (1 << (side & 7)) & flip;
                    do
                    {
                        pixels[row + i] = (byte)((pixels[row + i] | lit) ^ flipped);
                    }
                    while (++i < end && (error += shorter) < 0);
                }
            }

            int low = direction > 0 ? firstSide : side + 1;
            int high = direction > 0 ? side : firstSide + 1;
            Touch(steep ? low : first, steep ? first : low, steep ? high : end, steep ? end : high);
        }
    }
}
