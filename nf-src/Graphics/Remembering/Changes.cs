using System;
using System.Threading;

namespace nanoDisplays
{
    internal delegate void ChangeReader(int page, int left, int right);

    // What a flush must look at: for each page, the columns that have been drawn on since the last one.
    //
    // All that the threads share of a page is one word. The drawing thread changes pixels and then widens the word; a flush
    // exchanges it for 0 and then reads the pixels. So each change is in the word that a flush took, or in the one left for
    // the next, and a word that is written back late only repeats what was taken.
    internal sealed class Changes
    {
        // A word is 0, or holds a left edge, an exclusive right edge, and whether the page was darkened meanwhile.
        private const int Edge = 0xFF;
        private const int RightShift = 8;
        private const int Wiped = 1 << 16;

        private readonly int[] _words;

        // For flushes alone: the edges of what may be lit on the glass. The rest of a page is dark there.
        private readonly byte[] _litLefts;
        private readonly byte[] _litRights;

        internal Changes(int pages)
        {
            _words = new int[pages];
            _litLefts = new byte[pages];
            _litRights = new byte[pages];
        }

        internal void Add(int left, int top, int right, int bottom)
        {
            int[] words = _words;
            int added = (right << RightShift) | left;
            for (int page = (bottom - 1) >> 3; page >= top >> 3; page--)
            {
                int word = words[page];
                if ((word & ~Wiped) == 0)
                {
                    words[page] = word | added;
                    continue;
                }

                if (left < (word & Edge))
                {
                    words[page] = word = (word & ~Edge) | left;
                }

                if (right > ((word >> RightShift) & Edge))
                {
                    words[page] = (word & (Wiped | Edge)) | (right << RightShift);
                }
            }
        }

        // After a page's first few pixels there is nothing to add.
        internal void AddPixel(int x, int y)
        {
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
            while (--pages >= 0)
            {
                words[pages] = words[pages] | Wiped;
            }
        }

        // For a canvas that has changed its shape.
        internal void Forget()
        {
            Array.Clear(_words, 0, _words.Length);
            Array.Clear(_litRights, 0, _litRights.Length);
        }

        // Hands each page's changed columns to a reader, and forgets them.
        internal void Take(int pages, ChangeReader reader)
        {
            int[] words = _words;
            for (int page = 0; page < pages; page++)
            {
                if (words[page] == 0)
                {
                    continue;
                }

                int word = Interlocked.Exchange(ref words[page], 0);
                int left = word & Edge;
                int right = (word >> RightShift) & Edge;
                if (word >= Wiped)
                {
                    TakeWiped(page, left, right, reader);
                    continue;
                }

                if (left < _litLefts[page] || _litRights[page] == 0)
                {
                    _litLefts[page] = (byte)left;
                }

                if (right > _litRights[page])
                {
                    _litRights[page] = (byte)right;
                }

                reader(page, left, right);
            }
        }

        // What was lit has changed too, and from now on only what was drawn can be lit.
        private void TakeWiped(int page, int left, int right, ChangeReader reader)
        {
            int litRight = _litRights[page];
            if ((litRight | right) == 0)
            {
                return;
            }

            int litLeft = _litLefts[page];
            _litLefts[page] = (byte)left;
            _litRights[page] = (byte)right;
            if (litRight != 0 && (right == 0 || litLeft < left))
            {
                left = litLeft;
            }

            reader(page, left, right > litRight ? right : litRight);
        }
    }
}
