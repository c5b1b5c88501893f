namespace nanoDisplays
{
    // Shapes go down as vertical runs, which touch one byte per eight pixels. The mode is worked out once for a shape,
    // and the shape calls Touch once at its end.
    public sealed partial class Canvas
    {
        // The pixels of a run become (pixel | _light) ^ _flip.
        private int _light;
        private int _flip;

        // Returns false if no column from left up to right is within the clip; otherwise narrows them to it.
        internal bool BeginRuns(DrawMode mode, ref int left, ref int right)
        {
            _light = mode == DrawMode.Xor ? 0 : 0xFF;
            _flip = mode == DrawMode.Set || mode == DrawMode.Opaque ? 0 : 0xFF;
            left = left > _clipLeft ? left : _clipLeft;
            right = right < _clipRight ? right : _clipRight;
            return left < right;
        }

        // Draws the rows from top up to bottom in a column that is within the clip, and again twin columns further unless that is 0.
        internal void Run(int x, int twin, int top, int bottom)
        {
            if (top < _clipTop)
            {
                top = _clipTop;
            }

            if (bottom > _clipBottom)
            {
                bottom = _clipBottom;
            }

            if (top >= bottom)
            {
                return;
            }

            // Arguments are reused from here on, since each local adds to the cost of the call.
            byte[] pixels = Pixels;
            int mask = 0xFF << (top & 7);
            x += (top >> 3) * Stride;
            bottom -= top & ~7;
            if ((twin | _flip) == 0)
            {
                // Lighting one column, as triangles, pies and charts mostly do, needs no masks of the mode.
                if (bottom > 8)
                {
                    pixels[x] = (byte)(pixels[x] | mask);
                    for (x += Stride, mask = 0xFF; (bottom -= 8) > 8; x += Stride)
                    {
                        pixels[x] = 0xFF;
                    }
                }

                pixels[x] = (byte)(pixels[x] | (mask & ((1 << bottom) - 1)));
                return;
            }

            for (; bottom > 8; bottom -= 8, x += Stride, mask = 0xFF)
            {
                if ((mask & _light) == 0xFF)
                {
                    pixels[x] = pixels[x + twin] = (byte)~_flip;
                    continue;
                }

                pixels[x] = (byte)((pixels[x] | (mask & _light)) ^ (mask & _flip));
                if (twin != 0)
                {
                    pixels[x + twin] = (byte)((pixels[x + twin] | (mask & _light)) ^ (mask & _flip));
                }
            }

            mask &= (1 << bottom) - 1;
            top = mask & _flip;
            mask &= _light;
            pixels[x] = (byte)((pixels[x] | mask) ^ top);
            if (twin != 0)
            {
                x += twin;
                pixels[x] = (byte)((pixels[x] | mask) ^ top);
            }
        }

        internal void EndRuns(int left, long top, int right, long bottom)
        {
            if (top < _clipBottom && bottom > _clipTop && _clipTop < _clipBottom && top < bottom)
            {
                Touch(left, Clamp(top, _clipTop, _clipBottom), right, Clamp(bottom, _clipTop, _clipBottom));
            }
        }
    }
}
