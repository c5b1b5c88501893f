using System;

namespace nanoDisplays
{
    // A canvas's pixels and its clip, as all that draws sees them. Whatever changes pixels claims them from the log before, and calls Touch after.
    internal sealed class Raster
    {
        internal const int LineLength = 128;

        internal readonly byte[] Pixels;

        // Where rows of text, enlarged pictures and moved pixels are put together.
        internal readonly byte[] Line = new byte[LineLength];

        // Null off screen.
        internal readonly Changes Changes;

        // The canvas's log while it follows what is drawn: from a Clear until it loses track, but not while a call is amended.
        internal CallLog Log;

        internal int Stride;
        internal int RowCount;

        // The clip. Right and Bottom are exclusive.
        internal int Left;
        internal int Top;
        internal int Right;
        internal int Bottom;
        internal bool IsClipped;

        internal Raster(Bitmap bitmap, Changes changes)
        {
            Pixels = bitmap.Pixels;
            Stride = bitmap.Stride;
            RowCount = bitmap.RowCount;
            Changes = changes;
            ResetClip();
        }

        internal static int Clamp(long value, int min, int max) => value < min ? min : value > max ? max : (int)value;

        internal bool Holds(int x, int y) => x >= Left && x < Right && y >= Top && y < Bottom;

        internal void ResetClip()
        {
            Left = Top = 0;
            Right = Stride;
            Bottom = RowCount;
            IsClipped = false;
        }

        internal void NarrowClip(int x, int y, int width, int height)
        {
            // Every update of a widget comes here, and four calls of Clamp take twice as long.
            if (x > Left)
            {
                Left = x < Right ? x : Right;
            }

            if (y > Top)
            {
                Top = y < Bottom ? y : Bottom;
            }

            long right = (long)x + width;
            if (right < Right)
            {
                Right = right > Left ? (int)right : Left;
            }

            long bottom = (long)y + height;
            if (bottom < Bottom)
            {
                Bottom = bottom > Top ? (int)bottom : Top;
            }

            IsClipped = (Left | Top) != 0 || Right != Stride || Bottom != RowCount;

            // A call may narrow the clip for itself. What a program draws under one is not remembered.
            if (IsClipped && Log is { IsInCall: false })
            {
                Log.Abandon();
            }
        }

        internal void Touch(int left, int top, int right, int bottom)
        {
            Log?.Extend(left, top, right, bottom);
            Changes?.Add(left, top, right, bottom);
        }

        internal void Wipe()
        {
            Array.Clear(Pixels, 0, Pixels.Length);
            Changes?.Wipe(RowCount >> 3);
        }

        // Swaps width and height for a quarter turn, keeping the square at the top left that both shapes share.
        internal void SwapSides()
        {
            Log?.Abandon();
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
            Changes.Forget();
            Stride = to;
            RowCount = from;
            ResetClip();
            Touch(0, 0, to, from);
        }

        // Edges are long, so that no sum of two ints overflows. Right and bottom are exclusive.
        internal void Fill(long x0, long y0, long x1, long y1, DrawMode mode)
        {
            if (x0 >= Right || x1 <= Left || y0 >= Bottom || y1 <= Top)
            {
                return;
            }

            int left = x0 > Left ? (int)x0 : Left;
            int right = x1 < Right ? (int)x1 : Right;
            int top = y0 > Top ? (int)y0 : Top;
            int bottom = y1 < Bottom ? (int)y1 : Bottom;
            if (left < right && top < bottom)
            {
                Log?.Claim(left, top, right, bottom);
                Paint(left, top, right, bottom, mode);
                Touch(left, top, right, bottom);
            }
        }

        // The pixels of a rectangle that is on the canvas and not empty, whatever the clip.
        internal void Paint(int left, int top, int right, int bottom, DrawMode mode)
        {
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
        }
    }
}
