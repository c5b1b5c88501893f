using System;

namespace nanoDisplays.Widgets
{
    // The modules of a QR code, in page layout. The mask is always the checkerboard: readers accept any of the eight,
    // and scoring them all would take a board many seconds.
    internal sealed class QrMatrix
    {
        // Level L and mask 0, with their check bits.
        private const int FormatBits = 0x77C4;

        internal readonly byte[] Dark;
        internal int Size;

        // The modules that hold patterns, not data.
        private readonly byte[] _taken;

        internal QrMatrix(int lastVersion)
        {
            int size = 17 + (4 * lastVersion);
            Dark = new byte[size * ((size + 7) >> 3)];
            _taken = new byte[Dark.Length];
        }

        internal void Build(int version, QrData data)
        {
            int size = Size = 17 + (4 * version);
            Array.Clear(Dark, 0, Dark.Length);
            Array.Clear(_taken, 0, _taken.Length);
            for (int i = 0; i < size; i++)
            {
                Put(i, 6, ~i);
                Put(6, i, ~i);
            }

            PutRings(3, 3, 4, 0b01011);
            PutRings(size - 4, 3, 4, 0b01011);
            PutRings(3, size - 4, 4, 0b01011);
            PutAlignment(version);
            PutFormat(version);
            PutData(data);
        }

        // Takes the lowest bit.
        private void Put(int x, int y, int dark)
        {
            if ((x | y) >= 0 && x < Size && y < Size)
            {
                int at = ((y >> 3) * Size) + x;
                Dark[at] = (byte)((Dark[at] & ~(1 << (y & 7))) | ((dark & 1) << (y & 7)));
                _taken[at] = (byte)(_taken[at] | (1 << (y & 7)));
            }
        }

        // Square rings around a centre, with a bit for each from the innermost.
        private void PutRings(int x, int y, int reach, int rings)
        {
            for (int dy = -reach; dy <= reach; dy++)
            {
                for (int dx = -reach; dx <= reach; dx++)
                {
                    int ring = dx * dx > dy * dy ? dx : dy;
                    Put(x + dx, y + dy, rings >> (ring < 0 ? -ring : ring));
                }
            }
        }

        // On a grid of two places each way, or three from version 7, less the corners with a finder.
        private void PutAlignment(int version)
        {
            int last = Size - 7;
            int step = version < 7 ? last - 6 : (last - 6) / 2;
            for (int y = 6; y <= last && version > 1; y += step)
            {
                for (int x = 6; x <= last; x += step)
                {
                    if (x + y != 12 && !(x == 6 && y == last) && !(x == last && y == 6))
                    {
                        PutRings(x, y, 2, 0b101);
                    }
                }
            }
        }

        private void PutFormat(int version)
        {
            for (int i = 0; i < 15; i++)
            {
                // One copy goes down column 8 and one leftwards along row 8, both stepping over the timing patterns.
                Put(8, i switch { < 6 => i, < 8 => i + 1, _ => Size - 15 + i }, FormatBits >> i);
                Put(i switch { < 8 => Size - 1 - i, 8 => 7, _ => 14 - i }, 8, FormatBits >> i);
            }

            Put(8, Size - 8, 1);
            int versionBits = version switch { 7 => 0x07C94, 8 => 0x085BC, _ => 0x09A99 };
            for (int i = 0; i < 18 && version >= 7; i++)
            {
                Put(Size - 11 + (i % 3), i / 3, versionBits >> i);
                Put(i / 3, Size - 11 + (i % 3), versionBits >> i);
            }
        }

        // Up and down in strips two modules wide, from the right.
        private void PutData(QrData data)
        {
            int size = Size;
            int count = 0;
            int codeword = 0;
            bool upwards = true;
            for (int right = size - 1; right > 0; right -= right == 8 ? 3 : 2, upwards = !upwards)
            {
                for (int i = 0; i < 2 * size; i++)
                {
                    int x = right - (i & 1);
                    int y = upwards ? size - 1 - (i >> 1) : i >> 1;
                    int at = ((y >> 3) * size) + x;
                    if (((_taken[at] >> (y & 7)) & 1) == 0)
                    {
                        codeword = (count & 7) == 0 ? data.Codeword(count >> 3) : codeword << 1;
                        Dark[at] = (byte)(Dark[at] | ((((codeword >> 7) ^ ~(x + y)) & 1) << (y & 7)));
                        count++;
                    }
                }
            }
        }
    }
}
