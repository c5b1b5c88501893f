using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A row in which a text that is too long moves left a cell per step, round and round. One that fits stands still.</summary>
    public sealed class Marquee : Widget
    {
        private const int Gap = 3;

        private readonly TextSurface _surface;
        private readonly TextDecoder _reader = new TextDecoder();
        private readonly int _column;
        private readonly int _row;
        private readonly int _width;

        // The text, a gap, and the text's start again, so that every view is one run.
        private readonly char[] _loop;
        private int _length;
        private int _position;

        /// <summary>Places the marquee. A <paramref name="width"/> of 0 is the rest of the row; <paramref name="capacity"/> is the longest text it keeps.</summary>
        public Marquee(TextSurface surface, int column, int row, int width = 0, int capacity = 128)
        {
            _surface = Area.Of(surface);
            _reader.Glyphs = surface.Text.Glyphs;
            _column = column;
            _row = row;
            _width = Area.Size(width, surface.Columns - column, nameof(width));
            _loop = new char[Area.Size(capacity, 0, nameof(capacity)) + Gap + _width];
        }

        /// <summary>Shows a new text from its start. Line breaks become spaces.</summary>
        public void Show(string text)
        {
            int capacity = _loop.Length - Gap - _width;
            _length = 0;
            _position = 0;
            _reader.Start(text);
            for (int cell = _reader.Read(); cell >= 0 && _length < capacity; cell = _reader.Read())
            {
                if (cell != '\r')
                {
                    _loop[_length++] = cell == '\n' ? ' ' : (char)cell;
                }
            }

            for (int i = 0; i < Gap; i++)
            {
                _loop[_length + i] = ' ';
            }

            Array.Copy(_loop, 0, _loop, _length + Gap, _width);
            Redraw();
        }

        /// <summary>Moves the text one cell.</summary>
        public void Step()
        {
            if (_length > _width)
            {
                _position = (_position + 1) % (_length + Gap);
                Redraw();
            }
        }

        /// <inheritdoc/>
        public override void Redraw() => _surface.WriteField(_column, _row, _width, _loop, _position, _length < _width ? _length : _width);
    }
}
