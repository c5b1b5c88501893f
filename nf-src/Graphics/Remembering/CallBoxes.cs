namespace nanoDisplays
{
    // The box around the pixels of each call in a CallLog. Right and bottom are exclusive, and a box whose bottom is 0 is empty.
    internal sealed class CallBoxes
    {
        private readonly byte[] _lefts;
        private readonly byte[] _tops;
        private readonly byte[] _rights;
        private readonly byte[] _bottoms;

        internal CallBoxes(int count)
        {
            _lefts = new byte[count];
            _tops = new byte[count];
            _rights = new byte[count];
            _bottoms = new byte[count];
        }

        internal void Empty(int call) => _bottoms[call] = 0;

        // Says whether the box had something in it.
        internal bool Extend(int call, int left, int top, int right, int bottom)
        {
            bool joins = _bottoms[call] != 0;
            if (joins)
            {
                left = Least(left, _lefts[call]);
                top = Least(top, _tops[call]);
                right = Most(right, _rights[call]);
                bottom = Most(bottom, _bottoms[call]);
            }

            _lefts[call] = (byte)left;
            _tops[call] = (byte)top;
            _rights[call] = (byte)right;
            _bottoms[call] = (byte)bottom;
            return joins;
        }

        // Which of some calls share a pixel with a call's box, as a mask.
        internal int Meeting(int call, int among) => among == 0 ? 0 : Meeting(_lefts[call], _tops[call], _rights[call], _bottoms[call], among);

        internal int Meeting(int left, int top, int right, int bottom, int among)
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

        // Darkens a call's box from a column on, but for where it lies on some solid calls, and keeps the rest of the box.
        internal void Erase(int call, int from, int solids, Raster raster)
        {
            int right = _rights[call];
            int bottom = _bottoms[call];
            if (bottom == 0 || from >= right)
            {
                return;
            }

            int left = Most(from, _lefts[call]);
            int top = _tops[call];
            raster.Paint(left, top, right, bottom, DrawMode.Clear);
            solids = Meeting(left, top, right, bottom, solids);
            for (int solid = 0; solids >> solid != 0; solid++)
            {
                if (((solids >> solid) & 1) != 0)
                {
                    raster.Paint(Most(left, _lefts[solid]), Most(top, _tops[solid]), Least(right, _rights[solid]), Least(bottom, _bottoms[solid]), DrawMode.Set);
                }
            }

            raster.Changes.Add(left, top, right, bottom);
            _rights[call] = (byte)left;
            _bottoms[call] = (byte)(left == _lefts[call] ? 0 : bottom);
        }

        private static int Least(int a, int b) => a < b ? a : b;

        private static int Most(int a, int b) => a > b ? a : b;
    }
}
