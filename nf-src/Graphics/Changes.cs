using System;
using System.Threading;

namespace nanoDisplays
{
    internal delegate void ChangeReader(int page, int left, int right);

    // What a flush must look at: for each page, the columns that have been drawn on since the last one.
    // The drawing thread adds after its pixels have changed, and a flush takes before it reads them, so a change may be
    // sent twice but is never missed.
    internal sealed class Changes
    {
        // A range is right << 8 | left, or 0 for none: one int, so that another thread can take it atomically.
        private readonly int[] _waiting;

        // What flushes have taken since the last wipe. The rest of a page is dark.
        private readonly int[] _taken;

        private int _wiped;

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
                int old = waiting[page];
                waiting[page] = old == 0 ? range : Join(old, range);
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
        internal void Wipe() => _wiped = 1;

        // For a canvas that has changed its shape.
        internal void Forget()
        {
            Array.Clear(_waiting, 0, _waiting.Length);
            Array.Clear(_taken, 0, _taken.Length);
        }

        // Hands each page's range to a reader, if there is one, and forgets it.
        internal void Take(int pages, ChangeReader reader)
        {
            int[] waiting = _waiting;
            bool wiped = _wiped != 0 && Interlocked.Exchange(ref _wiped, 0) != 0;
            for (int page = 0; page < pages; page++)
            {
                if (waiting[page] == 0 && !wiped)
                {
                    continue;
                }

                int drawn = waiting[page] == 0 ? 0 : Interlocked.Exchange(ref waiting[page], 0);
                int all = _taken[page];
                if (drawn != 0 && (drawn > all || (drawn & 0xFF) < (all & 0xFF)))
                {
                    all = all == 0 ? drawn : Join(all, drawn);
                }

                _taken[page] = wiped ? drawn : all;
                int range = wiped ? all : drawn;
                if (range != 0)
                {
                    reader?.Invoke(page, range & 0xFF, range >> 8);
                }
            }
        }

        private static int Join(int a, int b) => ((a > b ? a : b) & 0xFF00) | (((a & 0xFF) < (b & 0xFF) ? a : b) & 0xFF);
    }
}
