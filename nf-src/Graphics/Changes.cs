using System;
using System.Threading;

namespace nanoDisplays
{
    // What a flush must look at: for each page, the columns that have been drawn on since the last one.
    // The drawing thread adds after its pixels have changed, and a flush takes before it reads them, so a change may be
    // sent twice but is never missed.
    internal sealed class Changes
    {
        // What Next has found.
        internal int Left;
        internal int Right;

        // A range is right << 8 | left, or 0 for none: one int, so that another thread can take it atomically.
        private readonly int[] _waiting;

        // What flushes have taken since the last wipe. The rest of a page is dark.
        private readonly int[] _taken;

        internal Changes(int pages)
        {
            _waiting = new int[pages];
            _taken = new int[pages];
        }

        internal void Add(int left, int top, int right, int bottom)
        {
            int[] waiting = _waiting;
            int range = (right << 8) | left;
            for (int page = (bottom - 1) >> 3; page >= top >> 3; page--)
            {
                waiting[page] = waiting[page] == 0 ? range : Join(waiting[page], range);
            }
        }

        // After a page's first few pixels there is nothing to add.
        internal void AddPixel(int x, int y)
        {
            int range = _waiting[y >> 3];
            if (x >= range >> 8 || x < (range & 0xFF))
            {
                Add(x, y, x + 1, y + 1);
            }
        }

        // The whole canvas has been darkened.
        internal void Wipe()
        {
            int[] taken = _taken;
            for (int page = taken.Length - 1; page >= 0; page--)
            {
                if (taken[page] != 0)
                {
                    _waiting[page] = Join(_waiting[page], taken[page]);
                    taken[page] = 0;
                }
            }
        }

        // For a canvas that has changed its shape.
        internal void Forget()
        {
            Array.Clear(_waiting, 0, _waiting.Length);
            Array.Clear(_taken, 0, _taken.Length);
        }

        // Takes the first page that has a change, from this one up to end. Returns its number, or end.
        internal int Next(int page, int end)
        {
            int[] waiting = _waiting;
            while (page < end && waiting[page] == 0)
            {
                page++;
            }

            if (page < end)
            {
                int range = Interlocked.Exchange(ref waiting[page], 0);
                if (range != _taken[page])
                {
                    _taken[page] = Join(_taken[page], range);
                }

                Left = range & 0xFF;
                Right = range >> 8;
            }

            return page;
        }

        private static int Join(int old, int range)
        {
            int left = old != 0 && (old & 0xFF) < (range & 0xFF) ? old : range;
            int right = old > range ? old : range;
            return (right & 0xFF00) | (left & 0xFF);
        }
    }
}
