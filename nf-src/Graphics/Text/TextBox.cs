namespace nanoDisplays
{
    // Breaks text into the lines of a box.
    internal sealed class TextBox
    {
        internal bool Ellipsis;

        private readonly Raster _raster;
        private readonly TextPainter _painter;
        private readonly Enlarger _enlarger;
        private readonly TextDecoder _text;
        private readonly SavedClip _clip;
        private Font _font;
        private int _scale;

        // How many characters the line has that was last measured.
        private int _lineLength;

        internal TextBox(Raster raster, TextPainter painter, Enlarger enlarger)
        {
            _raster = raster;
            _painter = painter;
            _enlarger = enlarger;
            _text = painter.Decoder;
            _clip = new SavedClip(raster);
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
            _lineLength = 0;
            for (int c = _text.Read(); c is not (< 0 or '\n'); c = _text.Read(), _lineLength++)
            {
                bool space = c == ' ' || c == '\t';
                if (space && !afterSpace && wholeWords)
                {
                    wordEnd = _lineLength;
                    wordEndWidth = width;
                }

                int advance = (_font.Find(c) & 0xFF) * _scale;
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

        // Draws what the painter's decoder has been started on, and returns the height that all of it takes.
        internal int Draw(int x, int y, int width, int height, DrawMode mode, TextAlignment alignment)
        {
            _font = _painter.Font;
            _scale = _painter.Scale;
            _clip.Narrow(x, y, width, height);
            long used = 0;
            for (; _text.Index < _text.End || _text.Queued != 0; used += _font.RowCount * _scale)
            {
                if (Ellipsis && used + (2 * _font.RowCount * _scale) > height && _raster.Top < _raster.Bottom && DrawCutLine(x, y + used, width, mode, alignment))
                {
                    // The other lines are only measured.
                    _raster.Bottom = _raster.Top;
                }

                long spare = width - PeekLine(width, true);
                _painter.DrawGlyphs(_font, _scale, x + TextPainter.Lead(spare, alignment), y + used, _lineLength, mode, out _);
                SkipBreak();
            }

            _clip.Restore();
            return Raster.Clamp(used, 0, int.MaxValue);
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
                long end = _painter.DrawGlyphs(_font, _scale, x + TextPainter.Lead(spare, alignment), y, _lineLength, mode, out _);
                int glyph = _font.Find(single ? '…' : '.');
                for (long stop = end + dots; end < stop; end += (glyph & 0xFF) * _scale)
                {
                    _enlarger.Draw(_font.Data, glyph >> 8, glyph & 0xFF, _font.RowCount, end, y, _scale, mode);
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
