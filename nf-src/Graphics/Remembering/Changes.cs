using System.Threading;

namespace nanoDisplays
{
    internal delegate void ChangeReader(int page, int left, int right);

    // What a flush must look at: for each page, the columns that have been drawn on since the last one.
    //
    // All that the threads share of a page is one word. The drawing thread changes pixels and then widens the word; a flush
    // exchanges it for Empty and then reads the pixels. So each change is in the word that a flush took, or in the one left for
    // the next, and a word that is written back late only repeats what was taken.
    //
    // That needs each write to be seen before the next read. nanoCLR runs one thread at a time, but a PC's cores need a barrier.
    internal sealed class Changes
    {
        // A word holds a left edge, an exclusive right edge, and whether the page was darkened meanwhile.
        private const int Edge = 0xFF;
        private const int RightShift = 8;
        private const int Wiped = 1 << 16;

        // No columns: any range has a lesser left edge and a greater right one.
        private const int Empty = Edge;

        private readonly int[] _words;

        // For flushes alone: the edges of what may be lit on the glass. The rest of a page is dark there.
        private readonly int[] _lit;

        // A word with pages for columns: those whose words may not be empty. It is widened after them, and taken before.
        private int _pages;

        internal Changes(int pages)
        {
            _words = new int[pages];
            _lit = new int[pages];
            Forget();
        }

        internal void Add(int left, int top, int right, int bottom)
        {
#if NETSTANDARD
            Interlocked.MemoryBarrier();
#endif
            int[] words = _words;
            right <<= RightShift;
            top >>= 3;
            bottom = (bottom + 7) >> 3;
            for (int page = top; page < bottom; page++)
            {
                int word = words[page];
                if (word == Empty)
                {
                    words[page] = right | left;
                }
                else if (left < (word & Edge) || right > (word & (Edge << RightShift)))
                {
                    words[page] = Join(word, right | left);
                }
            }

#if NETSTANDARD
            Interlocked.MemoryBarrier();
#endif
            int pages = _pages;
            if (pages == Empty)
            {
                _pages = (bottom << RightShift) | top;
            }
            else if (top < (pages & Edge) || bottom > pages >> RightShift)
            {
                _pages = Join(pages, (bottom << RightShift) | top);
            }
        }

        // After a page's first few pixels there is nothing to add.
        internal void AddPixel(int x, int y)
        {
#if NETSTANDARD
            Interlocked.MemoryBarrier();
#endif
            int word = _words[y >> 3];
            if (x >= (byte)(word >> RightShift) || x < (byte)word)
            {
                Add(x, y, x + 1, y + 1);
            }
        }

        // So many pages have been darkened.
        internal void Wipe(int pages)
        {
            int[] words = _words;
            for (int page = pages; page-- > 0;)
            {
                words[page] = words[page] | Wiped;
            }

            _pages = pages << RightShift;
        }

        // For a canvas that has changed its shape.
        internal void Forget()
        {
            for (int page = 0; page < _words.Length; page++)
            {
                _words[page] = _lit[page] = Empty;
            }

            _pages = Empty;
        }

        // Hands each page's changed columns to a reader, and forgets them.
        internal void Take(ChangeReader reader)
        {
            int[] words = _words;
            int pages = Interlocked.Exchange(ref _pages, Empty);
            for (int page = pages & Edge; page < pages >> RightShift; page++)
            {
                // Darkening a page that was dark changes nothing, so that mark may stay.
                int lit = _lit[page];
                int word = words[page];
                if (word == Empty || (word == Empty + Wiped && lit == Empty))
                {
                    continue;
                }

                word = Interlocked.Exchange(ref words[page], Empty);
                if (word >= Wiped)
                {
                    // What was lit has changed too, and from now on only what was drawn can be lit.
                    _lit[page] = word -= Wiped;
                    word = Join(word, lit);
                }
                else if ((word & Edge) < (lit & Edge) || word >> RightShift > lit >> RightShift)
                {
                    _lit[page] = Join(word, lit);
                }

                reader(page, word & Edge, word >> RightShift);
            }
        }

        // A word whose edges take in another's.
        private static int Join(int word, int other)
        {
            const int RightEdge = Edge << RightShift;
            if ((other & Edge) < (word & Edge))
            {
                word = (word & ~Edge) | (other & Edge);
            }

            if ((other & RightEdge) > (word & RightEdge))
            {
                word = (word & ~RightEdge) | (other & RightEdge);
            }

            return word;
        }
    }
}
