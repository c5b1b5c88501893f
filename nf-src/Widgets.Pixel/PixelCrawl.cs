namespace nanoDisplays.Widgets
{
    // Draws a name that has moved to the left. Of a very long one it draws only what is in view, or each step would take longer than the last.
    internal sealed class PixelCrawl
    {
        // TextDecoder copies a text of more characters each time that it is drawn.
        private const int LongText = 256;

        private readonly Canvas _canvas;
        private readonly SavedClip _clip;
        private string _text;
        private char[] _chars;

        // The first character that may be in view, and the width of those before it.
        private int _first;
        private int _passed;

        internal PixelCrawl(Canvas canvas)
        {
            _canvas = canvas;
            _clip = new SavedClip(canvas.Raster);
        }

        // On its ground already. Says whether more of it is left than shows.
        internal bool Draw(int x, int y, int room, string text, int moved, DrawMode mode)
        {
            _clip.Narrow(x, y, room, _canvas.Font.Height);
            int end;
            if (text == _text || (text != null && text.Length > LongText))
            {
                end = DrawPart(x, y, room, text, moved, mode);
            }
            else
            {
                end = _canvas.DrawText(x - moved, y, text, mode);
            }

            _clip.Restore();
            return end > x + room;
        }

        private int DrawPart(int x, int y, int room, string text, int moved, DrawMode mode)
        {
            if (text == null)
            {
                return x;
            }

            if (text != _text || moved < _passed)
            {
                _text = text;
                _canvas.Painter.Decoder.Start(text);
                _chars = _canvas.Painter.Decoder.Chars;
                _first = _passed = 0;
            }

            while (_first < _chars.Length && _passed + _canvas.MeasureText(_chars, _first, 1) <= moved)
            {
                _passed += _canvas.MeasureText(_chars, _first++, 1);
            }

            // More characters than pixels fill the room in any font.
            int count = _chars.Length - _first < room ? _chars.Length - _first : room;
            return _canvas.DrawText(x - moved + _passed, y, _chars, _first, count, mode);
        }
    }
}
