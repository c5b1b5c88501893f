namespace nanoDisplays.Widgets
{
    // The modules of a QR code. The mask is always the checkerboard: readers accept any of the eight, and scoring
    // them all would take a board many seconds.
    internal sealed class QrMatrix
    {
        // Level L and mask 0, with their check bits.
        private const int FormatBits = 0x77C4;
        private const long EvenRows = 0x5555555555555555;

        // In page layout, with Size bytes to a page.
        internal readonly byte[] Dark;
        internal int Size;

        // A column is one number, lowest bit on top: its dark modules, and those that hold patterns and not data.
        private readonly long[] _dark;
        private readonly long[] _taken;

        internal QrMatrix(int lastVersion)
        {
            int size = 17 + (4 * lastVersion);
            Dark = new byte[size * ((size + 7) >> 3)];
            _dark = new long[size];
            _taken = new long[size];
        }

        internal void Build(int version, QrData data)
        {
            int size = Size = 17 + (4 * version);
            for (int x = 0; x < size; x++)
            {
                _dark[x] = x == 6 ? EvenRows : (~x & 1) << 6;
                _taken[x] = x == 6 ? -1 : 1 << 6;
            }

            PutRings(3, 3, 4, 0b01011);
            PutRings(size - 4, 3, 4, 0b01011);
            PutRings(3, size - 4, 4, 0b01011);
            PutAlignment(version);
            PutFormat(version);
            PutData(data);
            for (int x = 0; x < size; x++)
            {
                long column = _dark[x];
                for (int y = 0, at = x; y < size; y += 8, at += size)
                {
                    Dark[at] = (byte)(column >> y);
                }
            }
        }

        // So many modules downwards, from the lowest bit. They may begin a row above the code.
        private void Put(int x, int y, int count, int dark)
        {
            if (x >= 0 && x < Size)
            {
                long rows = ((1L << count) - 1) << (y + 1) >> 1;
                _dark[x] = (_dark[x] & ~rows) | (((long)dark << (y + 1) >> 1) & rows);
                _taken[x] = _taken[x] | rows;
            }
        }

        // Square rings around a centre, with a bit for each from the innermost. Each column is the one within it, with a ring's side laid over it.
        private void PutRings(int x, int y, int reach, int rings)
        {
            int column = 0;
            for (int ring = 0; ring <= reach; ring++)
            {
                column |= ((rings >> ring) & 1) * ((1 << (reach + ring)) | (1 << (reach - ring)));
            }

            for (int ring = 0; ring <= reach; ring++)
            {
                int side = ((2 << (2 * ring)) - 1) << (reach - ring);
                column = ((rings >> ring) & 1) != 0 ? column | side : column & ~side;
                Put(x - ring, y - reach, (2 * reach) + 1, column);
                Put(x + ring, y - reach, (2 * reach) + 1, column);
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

        // One copy goes down column 8 and one leftwards along row 8, both stepping over the timing patterns.
        private void PutFormat(int version)
        {
            Put(8, 0, 6, FormatBits);
            Put(8, 7, 2, FormatBits >> 6);
            Put(8, Size - 8, 8, (FormatBits >> 7) | 1);
            for (int i = 0; i < 15; i++)
            {
                Put(i switch { < 8 => Size - 1 - i, 8 => 7, _ => 14 - i }, 8, 1, FormatBits >> i);
            }

            int versionBits = version switch { 7 => 0x07C94, 8 => 0x085BC, _ => 0x09A99 };
            for (int i = 0; i < 18 && version >= 7; i++)
            {
                Put(Size - 11 + (i % 3), i / 3, 1, versionBits >> i);
                Put(i / 3, Size - 11 + (i % 3), 1, versionBits >> i);
            }
        }

        // Up and down in strips two modules wide, from the right. A codeword's bits are followed by a 1 that marks their end.
        private void PutData(QrData data)
        {
            int size = Size;
            int count = 0;
            int bits = 0x100;
            for (int x = size - 1, step = -1; x > 0; x -= x == 8 ? 3 : 2, step = -step)
            {
                long rightTaken = _taken[x];
                long leftTaken = _taken[x - 1];
                long right = 0;
                long left = 0;
                for (int y = step < 0 ? size - 1 : 0; (uint)y < (uint)size; y += step)
                {
                    if (((rightTaken >> y) & 1) == 0)
                    {
                        bits = (bits & 0xFF) != 0 ? bits : (data.Codeword(count++) << 1) | 1;
                        right |= (long)((bits >> 8) & 1) << y;
                        bits <<= 1;
                    }

                    if (((leftTaken >> y) & 1) == 0)
                    {
                        bits = (bits & 0xFF) != 0 ? bits : (data.Codeword(count++) << 1) | 1;
                        left |= (long)((bits >> 8) & 1) << y;
                        bits <<= 1;
                    }
                }

                _dark[x] = _dark[x] | ((right ^ (EvenRows << (x & 1))) & ~rightTaken);
                _dark[x - 1] = _dark[x - 1] | ((left ^ (EvenRows << (~x & 1))) & ~leftTaken);
            }
        }
    }
}
