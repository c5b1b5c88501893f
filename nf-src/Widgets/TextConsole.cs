using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Rows of text that wrap between words and scroll up, like a terminal. It knows backspace, and drops colour codes.</summary>
    public sealed class TextConsole : Widget
    {
        private const int TabWidth = 4;
        private const int Escape = 0x1B;

        private readonly TextSurface _surface;
        private readonly TextDecoder _reader = new TextDecoder();
        private readonly char[] _cells;
        private int _x;
        private int _y;
        private int _firstChanged;

        // The rows in _cells, which Follow brings up to the area's.
        private int _width;
        private int _height;

        // The last character of an escape sequence that is being dropped, or 0.
        private int _escape;

        // A line feed takes effect with the next character, so that the last row is not left empty.
        private bool _newLineDue;

        /// <summary>Places the console. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display.</summary>
        public TextConsole(TextSurface surface, int column = 0, int row = 0, int width = 0, int height = 0)
            : base(surface, column, row, width, height)
        {
            _surface = surface;
            _reader.Glyphs = surface.Text.Glyphs;
            _width = Width;
            _height = Height;

            // A size of 0 may grow with a smaller font: to twice the cells of the default one, in the smallest that is shipped.
            _cells = new char[width != 0 && height != 0 ? width * height : (2 * _width * _height) + CellArea.MostColumns];
            Blank(0, _cells.Length);
        }

        /// <summary>Adds text.</summary>
        public void Write(string text)
        {
            Follow();
            _firstChanged = _y;
            _reader.Start(text);
            for (int cell = _reader.Read(); cell >= 0; cell = _reader.Read())
            {
                if (cell == Escape || _escape != 0)
                {
                    // ESC [ runs up to a letter or the like; any other sequence has one character.
                    bool goesOn = cell == Escape || (_escape == Escape && cell == '[') || (_escape == '[' && cell >= ' ' && cell < '@');
                    int next = cell == Escape ? Escape : '[';
                    _escape = goesOn ? next : 0;
                }
                else if (cell == '\b' && !_surface.HasGlyphZero)
                {
                    _x -= _x > 0 && !_newLineDue ? 1 : 0;
                }
                else if (cell == '\n')
                {
                    EndLine();
                }
                else if (cell == '\r')
                {
                    _x = 0;
                }
                else
                {
                    do
                    {
                        Put(cell == '\t' ? ' ' : (char)cell);
                    }
                    while (cell == '\t' && _x % TabWidth != 0 && _x < _width);
                }
            }

            Update(true);
        }

        /// <summary>Adds text and ends the line.</summary>
        public void WriteLine(string text = null)
        {
            Write(text);
            _firstChanged = _y;
            EndLine();
            Update(_firstChanged < _y);
        }

        /// <summary>Empties the console.</summary>
        public void Clear()
        {
            Blank(0, _cells.Length);
            _x = _y = 0;
            _newLineDue = false;
            Redraw();
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            if (whole)
            {
                Follow();
            }

            for (int y = whole || _firstChanged < 0 ? 0 : _firstChanged; y < (whole ? _height : _y + 1); y++)
            {
                _surface.WriteField(X, Y + y, _width, _cells, y * _width, _width);
            }
        }

        // After a change of the grid, keeps the last rows, cut or padded to the new width.
        private void Follow()
        {
            Area.Follow();
            int width = Width < _cells.Length ? Width : _cells.Length;
            int height = Height * width <= _cells.Length ? Height : _cells.Length / width;
            if (width == _width && height == _height)
            {
                return;
            }

            int dropped = _y < height ? 0 : _y + 1 - height;
            int kept = width < _width ? width : _width;
            _y -= dropped;
            Array.Copy(_cells, dropped * _width, _cells, 0, (_y + 1) * _width);
            for (int i = 0; i <= _y; i++)
            {
                int y = width < _width ? i : _y - i;
                Array.Copy(_cells, y * _width, _cells, y * width, kept);
                Blank((y * width) + kept, (y + 1) * width);
            }

            Blank((_y + 1) * width, _cells.Length);
            _x = _x <= width ? _x : width + 1;
            _width = width;
            _height = height;
        }

        private void EndLine()
        {
            if (_newLineDue)
            {
                NewLine(0);
            }

            _newLineDue = true;
        }

        private void Put(char c)
        {
            if (_newLineDue)
            {
                _newLineDue = false;
                NewLine(0);
            }
            else if (_x >= _width)
            {
                // Spaces at a break are dropped, but they do end the word.
                if (c == ' ')
                {
                    _x = _width + 1;
                    return;
                }

                int word = 0;
                while (_x == _width && word < _width && _cells[((_y + 1) * _width) - 1 - word] != ' ')
                {
                    word++;
                }

                NewLine(word < _width ? word : 0);
            }

            _cells[(_y * _width) + _x++] = c;
        }

        // Starts a row, taking along the given number of cells from the end of this one.
        private void NewLine(int carried)
        {
            int end = (_y + 1) * _width;
            if (_y + 1 < _height)
            {
                _y++;
            }
            else
            {
                Array.Copy(_cells, _width, _cells, 0, (_height - 1) * _width);

                // The rows on the glass move too, unless they are not all there.
                _firstChanged = !Hidden && Area.IsIntact && !Area.IsShared && _surface.MoveRows(X, Y, _width, _height, -1) ? _firstChanged - 1 : -1;
            }

            int start = _y * _width;
            Array.Copy(_cells, end - carried, _cells, start, carried);
            Blank(start > 0 ? start - carried : 0, start);
            Blank(start + carried, start + _width);
            _x = carried;
        }

        private void Blank(int start, int end)
        {
            if (start < end)
            {
                _cells[start] = ' ';
                for (int done = 1; start + done < end; done += done)
                {
                    Array.Copy(_cells, start, _cells, start + done, start + done + done < end ? done : end - start - done);
                }
            }
        }
    }
}
