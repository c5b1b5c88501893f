namespace nanoDisplays
{
    // Slots are shared out when flushing, not when writing, so that a screen that is cleared and written again keeps them.
    public abstract partial class LcdDisplay
    {
        /// <summary>For a controller with fewer than eight custom characters.</summary>
        protected void LimitAutomaticSlots(int count) => _slots.AutomaticMask = (1 << count) - 1;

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
                slots.Load(slot);
                Transmit(Instruction.SetCgramAddress | (slot << (slots.Tall ? 4 : 3)), slots.Rows, slot * GlyphSlots.TallRows, slots.Tall ? GlyphSlots.TallRows : 8);
                _sentCursor = -1;
            }
        }

        // A word that is half Cyrillic and half transliterated reads as neither, so one missing letter turns all of it.
        private void ResolveCodes()
        {
            char[] glyphs = _glyphs;
            bool plain = false;
            _wanting = false;
            for (int i = 0, start = 0; i < _glyphsEnd; i++)
            {
                if (glyphs[i] == 0)
                {
                    continue;
                }

                if (StartsWord(i) && i != start)
                {
                    start = i;
                    plain = false;
                }

                int code = _slots.ToCode(glyphs[i]);
                if (code < 0 && !plain)
                {
                    _wanting = plain = true;
                    i = start;
                }

                _codes[i] = (byte)(plain ? _map.Plain(glyphs[i]) : code);
                Touch(i, i + 1);
            }
        }

        // Anything but a Greek or Cyrillic letter counts as a word by itself.
        private bool StartsWord(int index) => index == 0 || !CharacterMap.IsForeign(_glyphs[index]) || !CharacterMap.IsForeign(_glyphs[index - 1]);

        private bool IsVisible(int index)
        {
            int folded = _split ? Panel.Columns / 2 : Panel.Columns;
            int columns = Panel.Rows == 4 ? 2 * Panel.Columns : folded;
            return (index < LineLength || Panel.Rows > 1 || _split) && (index + LineLength - _shift) % LineLength < columns;
        }

        // Finds slots for the letters that have none: visible ones first, which may take a slot from a hidden one.
        // Returns the slots that the glass is showing, if any slot had to be found.
        private int AssignSlots()
        {
            char[] glyphs = _glyphs;
            GlyphSlots slots = _slots;
            int visible = 0;
            int used = 0;
            bool missing = false;
            for (int i = 0; i < _glyphsEnd; i++)
            {
                if (glyphs[i] > GlyphSlots.Count)
                {
                    int mask = slots.MaskOf(glyphs[i]);
                    missing |= mask == 0 && _map.ToCell(glyphs[i]) >= CharacterMap.Custom;
                    visible |= mask != 0 && IsVisible(i) ? mask : 0;
                    used |= mask;
                }
            }

            if (!missing)
            {
                return 0;
            }

            int shown = 0;
            for (int i = 0; i < _glyphsEnd; i++)
            {
                if (_sent[i] < GlyphSlots.Count)
                {
                    shown |= 1 << (_sent[i] >> (slots.Tall ? 1 : 0));
                }
            }

            // A word that cannot be finished gives back what it took.
            for (int pass = 0, taken = 0; pass < 2; pass++)
            {
                for (int i = 0; i < _glyphsEnd; i++)
                {
                    int glyph = glyphs[i];
                    if (glyph == 0)
                    {
                        continue;
                    }

                    taken = StartsWord(i) ? 0 : taken;
                    if (glyph > GlyphSlots.Count && taken >= 0 && slots.MaskOf(glyph) == 0 && IsVisible(i) == (pass == 0) && _map.ToCell(glyph) >= CharacterMap.Custom)
                    {
                        int takeable = slots.UsableMask & slots.AutomaticMask & ~slots.UserMask & ~visible;
                        int candidates = takeable & ~used & ~shown;
                        candidates = candidates != 0 ? candidates : takeable & ~used;
                        candidates = candidates != 0 || pass != 0 ? candidates : takeable;
                        if (candidates != 0)
                        {
                            taken |= slots.Take(glyph, candidates);
                            visible |= taken;
                        }
                        else
                        {
                            slots.Free(taken);
                            visible &= ~taken;
                            taken = -1;
                        }
                    }
                }
            }

            return shown;
        }
    }
}
