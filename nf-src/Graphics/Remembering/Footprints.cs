namespace nanoDisplays
{
    // The box around the pixels of each remembered call, and all that follows when two of them overlap. Masks have a bit for
    // each call, and a later call lies over an earlier one.
    //
    // A call can be erased alone if all that lies under it is solid, since that can be put back from its box. What lies
    // over a solid goes with it. Calls that overlap in any other way are entangled, and can only go together.
    internal sealed class Footprints
    {
        // The calls whose pixels are on the canvas.
        internal int Shown;

        // Those that have drawn since TakeEntangled. Only they can have made a new overlap.
        internal int Fresh;

        private readonly Raster _raster;

        // Right and bottom are exclusive, and a box whose bottom is 0 is empty.
        private readonly byte[] _lefts;
        private readonly byte[] _tops;
        private readonly byte[] _rights;
        private readonly byte[] _bottoms;
        private int _solid;

        internal Footprints(Raster raster, int count)
        {
            _raster = raster;
            _lefts = new byte[count];
            _tops = new byte[count];
            _rights = new byte[count];
            _bottoms = new byte[count];
        }

        // Gives a call an empty box, in place of the one that had its turn.
        internal void Open(int call, bool solid)
        {
            int bit = 1 << call;
            if ((Shown & bit) != 0)
            {
                Erase(bit);
            }

            _bottoms[call] = 0;
            Shown |= bit;
            Fresh |= bit;
            _solid = solid ? _solid | bit : _solid & ~bit;
        }

        // For a box that is to hold more than its own call.
        internal void Reopen(int call)
        {
            _solid &= ~(1 << call);
            Fresh |= 1 << call;
        }

        // Erases the calls from one on that lie in a rectangle.
        internal void MakeRoom(int first, int left, int top, int right, int bottom) => Erase(Meeting(left, top, right, bottom, Shown & (-1 << first)));

        // Adds a rectangle to a call's box. The box around several may take in later calls that none of them met.
        internal void Extend(int call, int left, int top, int right, int bottom)
        {
            if (_bottoms[call] != 0)
            {
                left = Least(left, _lefts[call]);
                top = Least(top, _tops[call]);
                right = Most(right, _rights[call]);
                bottom = Most(bottom, _bottoms[call]);
                if (Shown >> call != 1)
                {
                    MakeRoom(call + 1, left, top, right, bottom);
                }
            }

            _lefts[call] = (byte)left;
            _tops[call] = (byte)top;
            _rights[call] = (byte)right;
            _bottoms[call] = (byte)bottom;
        }

        // Erases a call from a column on, and keeps the rest of its box.
        internal void Cut(int call, int x)
        {
            Fresh |= 1 << call;
            if (Shown >> call != 1)
            {
                Erase(Over(call));
            }

            Darken(call, x);
        }

        internal void Erase(int calls)
        {
            for (int call = 0; calls >> call != 0; call++)
            {
                if (((calls >> call) & 1) != 0)
                {
                    Shown &= ~(1 << call);
                    calls |= Over(call);
                    Darken(call, 0);
                }
            }
        }

        // The calls that cannot be erased alone.
        internal int TakeEntangled()
        {
            int entangled = 0;
            int fragile = Shown & ~_solid;
            for (int call = 0, fresh = Fresh & Shown; fresh != 0; call++, fresh >>= 1)
            {
                int earlier = fragile & ((1 << call) - 1);
                if ((fresh & 1) != 0 && earlier != 0)
                {
                    int under = Meeting(_lefts[call], _tops[call], _rights[call], _bottoms[call], earlier);
                    if (under != 0)
                    {
                        entangled |= under | (1 << call);
                    }
                }
            }

            Fresh = 0;
            return entangled;
        }

        private static int Least(int a, int b) => a < b ? a : b;

        private static int Most(int a, int b) => a > b ? a : b;

        // The calls that lie on one. Only a solid is left with any.
        private int Over(int call)
        {
            if (((_solid >> call) & 1) == 0)
            {
                return 0;
            }

            return Meeting(_lefts[call], _tops[call], _rights[call], _bottoms[call], Shown & (-2 << call));
        }

        // Which of some calls share a pixel with a rectangle.
        private int Meeting(int left, int top, int right, int bottom, int among)
        {
            byte[] bottoms = _bottoms;
            int found = 0;
            for (int call = 0; among >> call != 0; call++)
            {
                if (bottoms[call] > top && _tops[call] < bottom && _rights[call] > left && _lefts[call] < right)
                {
                    found |= 1 << call;
                }
            }

            return found & among;
        }

        // Darkens a call's box from a column on, and lights the solids under it again.
        private void Darken(int call, int x)
        {
            int right = _rights[call];
            int bottom = _bottoms[call];
            if (bottom == 0 || x >= right)
            {
                return;
            }

            Raster raster = _raster;
            int left = Most(x, _lefts[call]);
            int top = _tops[call];
            raster.Paint(left, top, right, bottom, DrawMode.Clear);
            int solids = Meeting(left, top, right, bottom, Shown & _solid & ((1 << call) - 1));
            for (int solid = 0; solids >> solid != 0; solid++)
            {
                if (((solids >> solid) & 1) != 0)
                {
                    raster.Paint(Most(left, _lefts[solid]), Most(top, _tops[solid]), Least(right, _rights[solid]), Least(bottom, _bottoms[solid]), DrawMode.Set);
                }
            }

            raster.Changes.Add(left, top, right, bottom);
            _rights[call] = (byte)left;
            if (left == _lefts[call])
            {
                _bottoms[call] = 0;
            }
        }
    }
}
