using System;

namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        /// <summary>Draws a bitmap, or another canvas, with its top left at (x, y).</summary>
        public void DrawBitmap(int x, int y, Bitmap bitmap, DrawMode mode = DrawMode.Opaque) => DrawBitmap(x, y, bitmap, 0, 0, MaxSize, MaxSize, mode);

        /// <summary>Draws the part of a bitmap that starts at (sourceX, sourceY), with that corner at (x, y).</summary>
        public void DrawBitmap(int x, int y, Bitmap bitmap, int sourceX, int sourceY, int width, int height, DrawMode mode = DrawMode.Opaque)
        {
            if (bitmap == null)
            {
                throw new ArgumentNullException(nameof(bitmap));
            }

            Blit(
                bitmap.Pixels,
                0,
                bitmap.Stride,
                (long)x - sourceX,
                (long)y - sourceY,
                sourceX > 0 ? sourceX : 0,
                sourceY > 0 ? sourceY : 0,
                Clamp((long)sourceX + width, 0, bitmap.Stride),
                Clamp((long)sourceY + height, 0, bitmap.RowCount),
                mode);
        }

        /// <summary>Moves the pixels within a rectangle right by dx and down by dy. Those that leave it are lost; those that enter are dark.</summary>
        public void Scroll(int x, int y, int width, int height, int dx, int dy)
        {
            long clip = Clip;
            NarrowClip(x, y, width, height);
            Blit(Pixels, 0, Stride, dx, dy, _clipLeft, _clipTop, _clipRight, _clipBottom, DrawMode.Opaque);
            Fill(dx > 0 ? 0 : (long)_clipRight + dx, 0, dx > 0 ? (long)_clipLeft + dx : MaxSize, MaxSize, DrawMode.Clear);
            Fill(0, dy > 0 ? 0 : (long)_clipBottom + dy, MaxSize, dy > 0 ? (long)_clipTop + dy : MaxSize, DrawMode.Clear);
            Clip = clip;
        }

        // Draws the given part of a source whose own (0, 0) lands at (x, y).
        private void Blit(byte[] source, int offset, int stride, long x, long y, int left, int top, int right, int bottom, DrawMode mode)
        {
            if (x <= -MaxSize || x >= MaxSize || y <= -MaxSize || y >= MaxSize || left >= right || top >= bottom)
            {
                return;
            }

            int dx = (int)x;
            int dy = (int)y;
            left = left + dx > _clipLeft ? left + dx : _clipLeft;
            top = top + dy > _clipTop ? top + dy : _clipTop;
            right = right + dx < _clipRight ? right + dx : _clipRight;
            bottom = bottom + dy < _clipBottom ? bottom + dy : _clipBottom;
            if (left >= right || top >= bottom)
            {
                return;
            }

            int first = top >> 3;
            int last = (bottom - 1) >> 3;
            int shift = -dy & 7;
            int count = right - left;
            offset += left - dx + ((-dy >> 3) * stride);

            if (last == first + 1 && bottom - top == 8 && ((top - dy) & 7) == 0 && mode == DrawMode.Opaque && source != Pixels)
            {
                PageRow.Straddle(source, offset + (last * stride), 8 - shift, Pixels, (first * Stride) + left, Stride, count);
                Touch(left, top, right, bottom);
                return;
            }

            // Going against the direction of the move lets a canvas be its own source.
            for (int i = first; i <= last; i++)
            {
                int page = dy > 0 ? first + last - i : i;
                int from = offset + (page * stride);
                int to = (page * Stride) + left;
                int mask = page == first || page == last ? PageRow.Rows(page, top, bottom) : 0xFF;
                if (source != Pixels || dx <= 0)
                {
                    PageRow.Combine(source, from, stride, shift, Pixels, to, count, mask, mode);
                    continue;
                }

                for (int rest = count; rest > 0;)
                {
                    int part = rest < LineLength ? rest : LineLength;
                    rest -= part;
                    PageRow.Combine(source, from + rest, stride, shift, _line, 0, part, mask, DrawMode.Opaque);
                    PageRow.Combine(_line, 0, 0, 0, Pixels, to + rest, part, mask, mode);
                }
            }

            Touch(left, top, right, bottom);
        }
    }
}
