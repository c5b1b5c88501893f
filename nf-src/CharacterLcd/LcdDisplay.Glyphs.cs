namespace nanoDisplays
{
    // Slots are shared out when flushing, not when writing, so that a screen that is cleared and written again keeps them.
    public abstract partial class LcdDisplay
    {
        private readonly byte[] _rows = new byte[GlyphSlots.TallRows];

        internal void LimitAutomaticSlots(int count) => _slots.AutomaticMask = (1 << count) - 1;

        // Loads CGRAM with what the cells need, and gives those cells their codes.
        private void SendGlyphs()
        {
            GlyphSlots slots = _slots;
            int shown = AssignSlots();

            // The cells that still show a slot's old letter change first, so that none shows a wrong one meanwhile.
            if ((shown & slots.PendingMask & ~slots.UserMask) != 0)
            {
                ResolveCodes();
                SendCells();
            }

            for (int slot = 0; slots.PendingMask >> slot != 0; slot++)
            {
                SendGlyph(slot, slots.PendingMask);
            }

            slots.PendingMask = 0;
            ResolveCodes();
        }

        private void SendGlyph(int slot, int wanted)
        {
            GlyphSlots slots = _slots;
            if ((wanted & slots.UsableMask & (1 << slot)) != 0)
            {
                slots.GetRows(slot, _rows);
                Transmit(Instruction.SetCgramAddress | (slot << (slots.Tall ? 4 : 3)), _rows, 0, slots.Tall ? GlyphSlots.TallRows : 8);
                _sentCursor = -1;
            }
        }

        private void ResolveCodes()
        {
            byte[] glyphs = _glyphs;
            _hasGlyphs = false;
            for (int i = 0; i < CellCount; i++)
            {
                if (glyphs[i] != 0)
                {
                    _hasGlyphs = true;
                    _codes[i] = (byte)_slots.ToCode(glyphs[i]);
                    Touch(i, i + 1);
                }
            }
        }

        private bool IsVisible(int index)
        {
            int columns = Panel.Rows == 4 ? 2 * Panel.Columns : _split ? Panel.Columns / 2 : Panel.Columns;
            return (index < LineLength || Panel.Rows > 1 || _split) && (index + LineLength - _shift) % LineLength < columns;
        }

        // Finds slots for the letters that have none: visible ones first, which may take a slot from a hidden one.
        // Returns the slots that the glass is showing, if any slot had to be found.
        private int AssignSlots()
        {
            byte[] glyphs = _glyphs;
            GlyphSlots slots = _slots;
            int visible = 0;
            int used = 0;
            bool missing = false;
            for (int i = 0; i < CellCount; i++)
            {
                if (glyphs[i] >= CharacterMap.FirstLetter)
                {
                    int mask = slots.MaskOf(glyphs[i]);
                    missing |= mask == 0;
                    visible |= IsVisible(i) ? mask : 0;
                    used |= mask;
                }
            }

            int shown = 0;
            for (int i = 0; missing && i < CellCount; i++)
            {
                shown |= _sent[i] < GlyphSlots.Count ? 1 << (_sent[i] >> (slots.Tall ? 1 : 0)) : 0;
            }

            for (int i = 0; missing && i < 2 * CellCount; i++)
            {
                bool urgent = i < CellCount;
                int glyph = glyphs[i % CellCount];
                if (glyph >= CharacterMap.FirstLetter && IsVisible(i % CellCount) == urgent && slots.MaskOf(glyph) == 0)
                {
                    int takeable = slots.UsableMask & slots.AutomaticMask & ~slots.UserMask & ~visible;
                    int free = takeable & ~used;
                    int candidates = (free & ~shown) != 0 ? free & ~shown : free != 0 || !urgent ? free : takeable;
                    visible |= candidates != 0 ? slots.Take(glyph, candidates) : 0;
                }
            }

            return shown;
        }
    }
}
