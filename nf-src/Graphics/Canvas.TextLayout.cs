namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        /// <summary>The width of the text's longest line in the current font and scale.</summary>
        public int MeasureText(string text)
        {
            int length = text == null ? 0 : text.Length;
            char[] chars = TextScan.CopyIfLong(text, length);
            return Measure(chars == null ? text : null, chars, 0, length);
        }

        /// <summary>The width of the longest line in part of a character array.</summary>
        public int MeasureText(char[] text, int start, int count)
        {
            TextScan.CheckRange(text, start, count);
            return Measure(null, text, start, start + count);
        }

        /// <summary>Draws text within a box, breaking lines between words. What does not fit is clipped.</summary>
        /// <returns>The height that the whole text takes at this width.</returns>
        public int DrawTextBox(int x, int y, int width, int height, string text, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            int length = text == null ? 0 : text.Length;
            char[] chars = TextScan.CopyIfLong(text, length);
            return DrawBox(x, y, width, height, chars == null ? text : null, chars, 0, length, mode, alignment);
        }

        /// <summary>Draws part of a character array within a box, like the string form.</summary>
        public int DrawTextBox(int x, int y, int width, int height, char[] text, int start, int count, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            TextScan.CheckRange(text, start, count);
            return DrawBox(x, y, width, height, null, text, start, start + count, mode, alignment);
        }

        private int Measure(string text, char[] chars, int index, int end)
        {
            long widest = 0;
            for (; index < end; index = _stop + 1)
            {
                long width = MeasureLine(text, chars, index, end, long.MaxValue);
                widest = width > widest ? width : widest;
            }

            return Clamp(widest, 0, int.MaxValue);
        }

        // Measures up to a line feed or, if the line is wider than limit, up to the last word or character that fits.
        private long MeasureLine(string text, char[] chars, int start, int end, long limit)
        {
            Font font = _font;
            long width = 0;
            long wordEndWidth = 0;
            int wordEnd = start;
            int previous = ' ';
            int index = start;
            for (; index < end; index++)
            {
                int c = text != null ? text[index] : chars[index];
                if (c == '\n')
                {
                    break;
                }

                if (c == '\t')
                {
                    c = ' ';
                }

                if (c == ' ' && previous != ' ')
                {
                    wordEnd = index;
                    wordEndWidth = width;
                }

                int advance = (((uint)(c - ' ') >= Font.AsciiCount ? font.Find(c) : font.Ascii == null ? font.FixedWidth : font.Ascii[c - ' ']) & 0xFF) * _scale;
                if (width + advance > limit && width > 0 && advance > 0)
                {
                    _stop = wordEnd > start ? wordEnd : index;
                    return wordEnd > start ? wordEndWidth : width;
                }

                if (c >= TextScan.ZeroWidthJoiner)
                {
                    index += TextScan.Trailing(c, text, chars, index, end);
                }

                width += advance;
                previous = c;
            }

            _stop = index;
            return width;
        }

        private int DrawBox(int x, int y, int width, int height, string text, char[] chars, int index, int end, DrawMode mode, TextAlignment alignment)
        {
            int left = _clipLeft, top = _clipTop, right = _clipRight, bottom = _clipBottom;
            NarrowClip(x, y, width, height);
            long used = 0;
            for (; index < end; used += _font.RowCount * _scale)
            {
                long spare = width - MeasureLine(text, chars, index, end, width);
                int stop = _stop;
                DrawGlyphs(_font, _scale, x + (alignment == TextAlignment.Left ? 0 : alignment == TextAlignment.Center ? spare / 2 : spare), y + used, text, chars, index, stop, mode);

                // The spaces at a break, and a line feed after them, belong to neither line.
                int c = ' ';
                for (index = stop; index < end && (c == ' ' || c == '\t' || c == '\r');)
                {
                    c = text != null ? text[index] : chars[index];
                    index += c == ' ' || c == '\t' || c == '\r' || c == '\n' ? 1 : 0;
                }
            }

            RestoreClip(left, top, right, bottom);
            return Clamp(used, 0, int.MaxValue);
        }
    }
}
