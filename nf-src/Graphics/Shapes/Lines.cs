namespace nanoDisplays
{
    // A line has one pixel per step along its longer axis. After t steps from the end with the lower coordinate on that
    // axis, it has moved (t * shorter + longer / 2) / longer along the other. That fits a ulong for any two ints.
    internal sealed class Lines
    {
        private readonly Raster _raster;

        internal Lines(Raster raster)
        {
            _raster = raster;
        }

        internal static long Across(long steps, long longer, long shorter) => (long)((((ulong)steps * (ulong)shorter) + (ulong)(longer >> 1)) / (ulong)longer);

        // The inverse of Across: the first step at which a line has moved that far, or one past its end.
        internal static long FirstStep(long moved, long longer, long shorter)
        {
            if (moved <= 0)
            {
                return 0;
            }

            return moved > shorter ? longer + 1 : (long)((((ulong)moved * (ulong)longer) - (ulong)(longer >> 1) + (ulong)shorter - 1) / (ulong)shorter);
        }

        internal void Draw(int x0, int y0, int x1, int y1, DrawMode mode)
        {
            long dx = x1 > x0 ? (long)x1 - x0 : (long)x0 - x1;
            long dy = y1 > y0 ? (long)y1 - y0 : (long)y0 - y1;
            if (dx == 0 || dy == 0)
            {
                long left = x0 < x1 ? x0 : x1;
                long top = y0 < y1 ? y0 : y1;
                _raster.Fill(left, top, left + dx + 1, top + dy + 1, mode);
            }
            else if (dx >= dy)
            {
                bool forwards = x0 < x1;
                Trace(forwards ? x0 : x1, forwards ? y0 : y1, dx, dy, forwards == y0 < y1 ? 1 : -1, steep: false, mode);
            }
            else
            {
                bool forwards = y0 < y1;
                Trace(forwards ? y0 : y1, forwards ? x0 : x1, dy, dx, forwards == x0 < x1 ? 1 : -1, steep: true, mode);
            }
        }

        // Visits only the steps that are within the clip, with no call per pixel.
        private void Trace(long along, long across, long longer, long shorter, int direction, bool steep, DrawMode mode)
        {
            // How far the line must move sideways to enter the clip, and to leave it.
            int near = steep ? _raster.Left : _raster.Top;
            int far = steep ? _raster.Right : _raster.Bottom;
            long enters = direction > 0 ? near - across : across + 1 - far;
            long leaves = enters + far - near;
            int first = Raster.Clamp(along + FirstStep(enters, longer, shorter), steep ? _raster.Top : _raster.Left, Bitmap.MaxSize);
            int end = Raster.Clamp(along + FirstStep(leaves, longer, shorter), 0, steep ? _raster.Bottom : _raster.Right);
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
            byte[] pixels = _raster.Pixels;
            int stride = _raster.Stride;
            int lastSide = (int)(across + (direction * Across(end - 1 - along, longer, shorter)));
            int low = direction > 0 ? side : lastSide;
            int high = (direction > 0 ? lastSide : side) + 1;
            _raster.Log?.Claim(steep ? low : first, steep ? first : low, steep ? high : end, steep ? end : high);
            for (int i = first; i < end; side += direction, error -= longer)
            {
                // All the steps up to the next move sideways.
                if (steep)
                {
                    do
                    {
                        int at = ((i >> 3) * stride) + side;
                        int bit = 1 << (i & 7);
                        pixels[at] = (byte)((pixels[at] | (bit & light)) ^ (bit & flip));
                        error += shorter;
                    }
                    while (++i < end && error < 0);
                }
                else
                {
                    int row = (side >> 3) * stride;
                    int lit = (1 << (side & 7)) & light;
                    int flipped = (1 << (side & 7)) & flip;
                    do
                    {
                        pixels[row + i] = (byte)((pixels[row + i] | lit) ^ flipped);
                        error += shorter;
                    }
                    while (++i < end && error < 0);
                }
            }

            _raster.Touch(steep ? low : first, steep ? first : low, steep ? high : end, steep ? end : high);
        }
    }
}
