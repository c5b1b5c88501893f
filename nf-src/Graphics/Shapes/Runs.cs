namespace nanoDisplays
{
    // Shapes go down as vertical runs, which touch one byte per eight pixels. The mode and the clip are worked out once for a shape.
    internal sealed class Runs
    {
        // The shape's columns that are within the clip.
        internal int Left;
        internal int Right;

        private readonly Raster _raster;
        private readonly byte[] _pixels;
        private int _stride;
        private int _top;
        private int _bottom;

        // The pixels of a run become (pixel | _light) ^ _flip.
        private int _light;
        private int _flip;

        internal Runs(Raster raster)
        {
            _raster = raster;
            _pixels = raster.Pixels;
        }

        // Takes a box that holds the shape. Returns false if none of it is within the clip; otherwise End must follow.
        internal bool Begin(long left, long top, long right, long bottom, DrawMode mode)
        {
            Raster raster = _raster;
            _light = mode == DrawMode.Xor ? 0 : 0xFF;
            _flip = mode == DrawMode.Set || mode == DrawMode.Opaque ? 0 : 0xFF;
            _stride = raster.Stride;
            Left = Raster.Clamp(left, raster.Left, raster.Right);
            Right = Raster.Clamp(right, raster.Left, raster.Right);
            _top = Raster.Clamp(top, raster.Top, raster.Bottom);
            _bottom = Raster.Clamp(bottom, raster.Top, raster.Bottom);
            if (Left >= Right || _top >= _bottom)
            {
                return false;
            }

            raster.Log?.Claim(Left, _top, Right, _bottom);
            return true;
        }

        // Draws the rows from top up to bottom in a column that is within the clip, and again twin columns further unless that is 0.
        internal void Draw(int x, int twin, int top, int bottom)
        {
            if (top < _top)
            {
                top = _top;
            }

            if (bottom > _bottom)
            {
                bottom = _bottom;
            }

            if (top >= bottom)
            {
                return;
            }

            // Arguments are reused from here on, since each local adds to the cost of the call.
            byte[] pixels = _pixels;
            int mask = 0xFF << (top & 7);
            x += (top >> 3) * _stride;
            bottom -= top & ~7;
            if ((twin | _flip) == 0)
            {
                // Lighting one column, as triangles, pies and charts mostly do, needs no masks of the mode.
                if (bottom > 8)
                {
                    pixels[x] = (byte)(pixels[x] | mask);
                    mask = 0xFF;
                    for (x += _stride, bottom -= 8; bottom > 8; x += _stride, bottom -= 8)
                    {
                        pixels[x] = 0xFF;
                    }
                }

                pixels[x] = (byte)(pixels[x] | (mask & ((1 << bottom) - 1)));
                return;
            }

            for (; bottom > 8; bottom -= 8, x += _stride, mask = 0xFF)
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

        internal void End() => _raster.Touch(Left, _top, Right, _bottom);
    }
}
