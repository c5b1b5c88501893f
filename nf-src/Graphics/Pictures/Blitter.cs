namespace nanoDisplays
{
    // Copies rectangles of pixels, from another picture or within the canvas.
    internal sealed class Blitter
    {
        private readonly Raster _raster;
        private readonly SavedClip _clip;

        internal Blitter(Raster raster)
        {
            _raster = raster;
            _clip = new SavedClip(raster);
        }

        internal void Scroll(int x, int y, int width, int height, int dx, int dy)
        {
            Raster raster = _raster;
            _clip.Narrow(x, y, width, height);
            Draw(raster.Pixels, 0, raster.Stride, dx, dy, raster.Left, raster.Top, raster.Right, raster.Bottom, DrawMode.Opaque);
            if (dx > 0)
            {
                raster.Fill(0, 0, (long)raster.Left + dx, Bitmap.MaxSize, DrawMode.Clear);
            }
            else if (dx < 0)
            {
                raster.Fill((long)raster.Right + dx, 0, Bitmap.MaxSize, Bitmap.MaxSize, DrawMode.Clear);
            }

            if (dy > 0)
            {
                raster.Fill(0, 0, Bitmap.MaxSize, (long)raster.Top + dy, DrawMode.Clear);
            }
            else if (dy < 0)
            {
                raster.Fill(0, (long)raster.Bottom + dy, Bitmap.MaxSize, Bitmap.MaxSize, DrawMode.Clear);
            }

            _clip.Restore();
        }

        // Draws the given part of a source whose own (0, 0) lands at (x, y).
        internal void Draw(byte[] source, int offset, int stride, long x, long y, int left, int top, int right, int bottom, DrawMode mode)
        {
            if (x <= -Bitmap.MaxSize || x >= Bitmap.MaxSize || y <= -Bitmap.MaxSize || y >= Bitmap.MaxSize || left >= right || top >= bottom)
            {
                return;
            }

            int dx = (int)x;
            int dy = (int)y;
            left = left + dx > _raster.Left ? left + dx : _raster.Left;
            top = top + dy > _raster.Top ? top + dy : _raster.Top;
            right = right + dx < _raster.Right ? right + dx : _raster.Right;
            bottom = bottom + dy < _raster.Bottom ? bottom + dy : _raster.Bottom;
            if (left >= right || top >= bottom)
            {
                return;
            }

            _raster.Log?.Claim(left, top, right, bottom);
            int first = top >> 3;
            int last = (bottom - 1) >> 3;
            int shift = -dy & 7;
            int count = right - left;
            offset += left - dx + ((-dy >> 3) * stride);

            // Going against the direction of the move lets a canvas be its own source.
            for (int i = first; i <= last; i++)
            {
                int page = dy > 0 ? first + last - i : i;
                int from = offset + (page * stride);
                int to = (page * _raster.Stride) + left;
                int mask = page == first || page == last ? PageRow.Rows(page, top, bottom) : 0xFF;
                if (source != _raster.Pixels || dx <= 0)
                {
                    PageRow.Combine(source, from, stride, shift, _raster.Pixels, to, count, mask, mode);
                    continue;
                }

                for (int rest = count; rest > 0;)
                {
                    int part = rest < Raster.LineLength ? rest : Raster.LineLength;
                    rest -= part;
                    PageRow.Combine(source, from + rest, stride, shift, _raster.Line, 0, part, mask, DrawMode.Opaque);
                    PageRow.Combine(_raster.Line, 0, 0, 0, _raster.Pixels, to + rest, part, mask, mode);
                }
            }

            _raster.Touch(left, top, right, bottom);
        }
    }
}
