namespace nanoDisplays
{
    // The eight CGRAM slots: the user's glyphs, and in the rest the letters that the ROM lacks. Masks have a bit per slot.
    // A glyph is named by its character: 1 to 8 are the user's, with 8 for slot 0.
    internal sealed class GlyphSlots
    {
        internal const int Count = 8;
        internal const int TallRows = 11;

        // In the 5x10 font there are four slots of twice the size.
        internal bool Tall;
        internal int UserMask;
        internal int AutomaticMask = 0xFF;

        // The slots whose pattern the controller does not have yet.
        internal int PendingMask;

        // The slots' patterns, TallRows apart.
        internal readonly byte[] Rows = new byte[Count * TallRows];

        private readonly CharacterMap _map;

        // The letter that each slot holds, or 0.
        private readonly char[] _held = new char[Count];

        // The slots whose letter is not in Rows yet. A word may take slots and give them back at every flush.
        private int _unloadedMask;

        internal GlyphSlots(CharacterMap map)
        {
            _map = map;
        }

        internal int UsableMask => Tall ? 0x0F : 0xFF;

        // Letters keep their slots through a restore, so that a healthy panel does not change.
        internal int FilledMask
        {
            get
            {
                int mask = UserMask;
                for (int slot = 0; slot < Count; slot++)
                {
                    _held[slot] = Tall && slot >= Count / 2 ? '\0' : _held[slot];
                    mask |= _held[slot] != 0 ? 1 << slot : 0;
                }

                return mask;
            }
        }

        internal void Define(int slot, byte[] rows)
        {
            bool changed = (UserMask & (1 << slot)) == 0;
            for (int row = 0; row < TallRows; row++)
            {
                int bits = row < rows.Length ? rows[row] & 0x1F : 0;
                changed |= Rows[(slot * TallRows) + row] != bits;
                Rows[(slot * TallRows) + row] = (byte)bits;
            }

            _held[slot] = '\0';
            _unloadedMask &= ~(1 << slot);
            UserMask |= 1 << slot;
            PendingMask |= changed ? 1 << slot : 0;
        }

        // The slot that holds a letter, as a mask; 0 if none does.
        internal int MaskOf(int glyph)
        {
            // From the top, where letters are put first.
            char[] held = _held;
            for (int slot = Count - 1; slot >= 0; slot--)
            {
                if (held[slot] == glyph)
                {
                    return 1 << slot;
                }
            }

            return 0;
        }

        // Gives a letter the highest of the candidate slots, since users number theirs from 0.
        internal int Take(int glyph, int candidates)
        {
            int slot = Highest(candidates);
            _held[slot] = (char)glyph;
            _unloadedMask |= 1 << slot;
            PendingMask |= 1 << slot;
            return 1 << slot;
        }

        internal void Free(int mask)
        {
            PendingMask &= ~mask;
            for (; mask != 0; mask ^= 1 << Highest(mask))
            {
                _held[Highest(mask)] = '\0';
            }
        }

        // The code that shows a character now, or -1 for a letter that waits for a slot.
        internal int ToCode(int c)
        {
            if (c <= Count)
            {
                return ((1 << (c & 7)) & UserMask & UsableMask) == 0 ? ' ' : (c & 7) << (Tall ? 1 : 0);
            }

            // From the top, where letters are put first.
            for (int slot = Count - 1; slot >= 0; slot--)
            {
                if (_held[slot] == c)
                {
                    return ((PendingMask >> slot) & 1) != 0 ? -1 : slot << (Tall ? 1 : 0);
                }
            }

            c = _map.ToCell(c);
            return c < CharacterMap.Custom ? c : -1;
        }

        // Makes sure that a filled slot's pattern is in Rows.
        internal void Load(int slot)
        {
            if ((_unloadedMask & (1 << slot)) == 0)
            {
                return;
            }

            long dots = _map.LoadDots(_held[slot]);
            for (int at = slot * TallRows, end = at + TallRows; at < end; at++, dots >>= 5)
            {
                Rows[at] = (byte)(dots & 0x1F);
            }

            _unloadedMask ^= 1 << slot;
        }

        private static int Highest(int mask)
        {
            int slot = Count - 1;
            while (mask >> slot == 0)
            {
                slot--;
            }

            return slot;
        }
    }
}
