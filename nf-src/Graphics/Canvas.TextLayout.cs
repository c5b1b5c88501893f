namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        // How many characters the line has that was last measured.
        private int _lineLength;

        /// <summary>Whether text that does not fit its box ends in an ellipsis, in the last line that fits whole.</summary>
        public bool Ellipsis { get; set; }

        /// <summary>The width of the text's longest line in the current font and scale.</summary>
        public int MeasureText(string text)
        {
            _text.Start(text);
            return Measure();
        }

        /// <summary>The width of the longest line in part of a character array.</summary>
        public int MeasureText(char[] text, int start, int count)
        {
            _text.Start(text, start, count);
            return Measure();
        }

        /// <summary>Draws text within a box, breaking lines between words. What does not fit is clipped.</summary>
        /// <returns>The height that the whole text takes at this width.</returns>
        public int DrawTextBox(int x, int y, int width, int height, string text, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            _text.Start(text);
            return DrawBox(x, y, width, height, mode, alignment);
        }

        /// <summary>Draws part of a character array within a box, like the string form.</summary>
        public int DrawTextBox(int x, int y, int width, int height, char[] text, int start, int count, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            _text.Start(text, start, count);
            return DrawBox(x, y, width, height, mode, alignment);
        }

        private static long Lead(long spare, TextAlignment alignment) => alignment switch
        {
            TextAlignment.Left => 0,
            TextAlignment.Center => spare / 2,
            _ => spare,
        };

        private int Measure()
        {
            long widest = 0;
            do
            {
                long width = LineWidth();
                widest = width > widest ? width : widest;
            }
            while (_stop >= 0);
            return Clamp(widest, 0, int.MaxValue);
        }

        // Reads up to a line feed.
        private long LineWidth()
        {
            _glyphsLeft = int.MaxValue;
            return (long)CopyBatch(_font, null, 0, int.MaxValue - 0xFF, 0) * _scale;
        }

        // Like MeasureLine, but leaves the text unread.
        private long PeekLine(long limit, bool wholeWords)
        {
            long position = _text.Position;
            long width = MeasureLine(limit, wholeWords);
            _text.Position = position;
            return width;
        }

        // Measures up to a line feed or, if the line is wider than limit, up to the last word or character that fits.
        private long MeasureLine(long limit, bool wholeWords)
        {
            long width = 0;
            long wordEndWidth = 0;
            int wordEnd = 0;
            bool afterSpace = true;
            for (_lineLength = 0; (_stop = _text.Read()) is not (< 0 or '\n'); _lineLength++)
            {
                bool space = _stop == ' ' || _stop == '\t';
                if (space && !afterSpace && wholeWords)
                {
                    wordEnd = _lineLength;
                    wordEndWidth = width;
                }

                int advance = (_font.Find(_stop) & 0xFF) * _scale;
                if (width + advance > limit && width > 0 && advance > 0)
                {
                    _lineLength = wordEnd > 0 ? wordEnd : _lineLength;
                    return wordEnd > 0 ? wordEndWidth : width;
                }

                width += advance;
                afterSpace = space;
            }

            return width;
        }

        private int DrawBox(int x, int y, int width, int height, DrawMode mode, TextAlignment alignment)
        {
            long clip = Clip;
            NarrowClip(x, y, width, height);
            long used = 0;
            for (; _text.Index < _text.End || _text.Queued != 0; used += _font.RowCount * _scale)
            {
                if (Ellipsis && used + (2 * _font.RowCount * _scale) > height && _clipTop < _clipBottom && DrawCutLine(x, y + used, width, mode, alignment))
                {
                    // The other lines are only measured.
                    _clipBottom = _clipTop;
                }

                long spare = width - PeekLine(width, true);
                DrawGlyphs(_font, _scale, x + Lead(spare, alignment), y + used, _lineLength, mode);
                SkipBreak();
            }

            Clip = clip;
            return Clamp(used, 0, int.MaxValue);
        }

        // If more is left than one line, draws as much as leaves room for an ellipsis. The text stays unread.
        private bool DrawCutLine(int x, long y, int width, DrawMode mode, TextAlignment alignment)
        {
            long start = _text.Position;
            PeekLine(width, true);
            for (int i = 0; i < _lineLength; i++)
            {
                _text.Read();
            }

            SkipBreak();
            bool cut = _text.Read() >= 0;
            _text.Position = start;
            if (cut)
            {
                bool single = _font.Contains('…');
                int dots = (_font.Find(single ? '…' : '.') & 0xFF) * (single ? 1 : 3) * _scale;
                long spare = width - dots - PeekLine(width - dots, false);
                long end = DrawGlyphs(_font, _scale, x + Lead(spare, alignment), y, _lineLength, mode);
                int glyph = _font.Find(single ? '…' : '.');
                for (long stop = end + dots; end < stop; end += (glyph & 0xFF) * _scale)
                {
                    BlitScaled(_font.Data, glyph >> 8, glyph & 0xFF, _font.RowCount, end, y, _scale, mode);
                }

                _text.Position = start;
            }

            return cut;
        }

        // The spaces at a break, and a line feed after them, belong to neither line.
        private void SkipBreak()
        {
            long position;
            int c;
            do
            {
                position = _text.Position;
                c = _text.Read();
            }
            while (c == ' ' || c == '\t' || c == '\r');

            if (c >= 0 && c != '\n')
            {
                _text.Position = position;
            }
        }
    }
}
