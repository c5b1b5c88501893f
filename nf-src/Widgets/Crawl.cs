namespace nanoDisplays.Widgets
{
    // How far a menu's marked name has moved, if it is too long: it rests, moves to its end, and starts again.
    internal sealed class Crawl
    {
        private const int PauseSteps = 3;

        // Whether more of the name is left than shows, as far as is known.
        internal bool Cut = true;

        private int _steps;

        // Where the decoder stood after skipping some cells of a text, so that the next step need not skip them again.
        private string _text;
        private char[] _chars;
        private int _length;
        private long _position;
        private int _cells;

        internal int Skipped => _steps > PauseSteps ? _steps - PauseSteps : 0;

        internal void Reset()
        {
            _steps = 0;
            Cut = true;
        }

        // Says whether the name must be drawn again.
        internal bool Step()
        {
            if (!Cut && _steps <= PauseSteps)
            {
                return false;
            }

            _steps = Cut ? _steps + 1 : 0;
            return true;
        }

        // Writes the part of a text that is in view.
        internal void Write(TextSurface surface, int column, int row, int width, string text)
        {
            lock (surface)
            {
                Skip(surface.Text, text);
                Cut = surface.CountCells(width) > width;
                surface.PutField(column, row, width, TextAlignment.Left);
            }
        }

        private void Skip(TextDecoder decoder, string text)
        {
            if (_steps <= PauseSteps)
            {
                _text = null;
                decoder.Start(text);
                return;
            }

            if (_text == null || text != _text || Skipped < _cells)
            {
                decoder.Start(text);
                _text = text;
                _chars = decoder.Chars;
                _length = decoder.End;
                _cells = 0;
            }
            else
            {
                decoder.Start(_chars == null ? text : null, _chars, 0, _length);
                decoder.Position = _position;
            }

            for (; _cells < Skipped; _cells++)
            {
                decoder.Read();
            }

            _position = decoder.Position;
        }
    }
}
