using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Rows of text that wrap between words and scroll up, like a terminal.</summary>
    public sealed class TextConsole : Widget
    {
        private const int TabWidth = 4;

        private readonly TextSurface _surface;
        private readonly TextDecoder _reader = new TextDecoder();
        private readonly int _column;
        private readonly int _row;
        private readonly int _width;
        private readonly int _height;
        private readonly char[] _cells;
        private int _x;
        private int _y;
        private int _firstChanged;

        // The surface's count of clears when every row was last drawn.
        private int _clears = -1;

        // A line feed takes effect with the next character, so that the last row is not left empty.
        private bool _newLineDue;

        /// <summary>Places the console. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display.</summary>
        public TextConsole(TextSurface surface, int column = 0, int row = 0, int width = 0, int height = 0)
        {
            _surface = Area.Of(surface);
            _reader.Glyphs = surface.Text.Glyphs;
            _column = column;
            _row = row;
            _width = Area.Size(width, surface.Columns - column, nameof(width));
            _height = Area.Size(height, surface.Rows - row, nameof(height));
            _cells = new char[_width * _height];
            Blank(0, _cells.Length);
        }

        /// <summary>Adds text.</summary>
        public void Write(string text)
        {
            _firstChanged = _y;
            _reader.Start(text);
            for (int cell = _reader.Read(); cell >= 0; cell = _reader.Read())
            {
                if (cell == '\n')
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

            Draw(_firstChanged, _y + 1);
        }

        /// <summary>Adds text and ends the line.</summary>
        public void WriteLine(string text = null)
        {
            Write(text);
            _firstChanged = _y;
            EndLine();
            Draw(_firstChanged, _firstChanged < _y ? _y + 1 : 0);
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
        public override void Redraw() => Draw(0, _height);

        private void Draw(int first, int end)
        {
            _clears = first <= 0 && end == _height ? _surface.Clears : _clears;
            for (int y = first < 0 ? 0 : first; y < end; y++)
            {
                _surface.WriteField(_column, _row + y, _width, _cells, y * _width, _width);
            }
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
                Array.Copy(_cells, _width, _cells, 0, _cells.Length - _width);

                // The rows on the glass move too, unless they are not all there.
                _firstChanged = _clears == _surface.Clears && _surface.MoveRows(_column, _row, _width, _height, -1) ? _firstChanged - 1 : -1;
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
