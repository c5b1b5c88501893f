using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A row in which a text that is too long moves left a cell per step, round and round. One that fits stands still.</summary>
    public sealed class Marquee : Widget
    {
        private const int Gap = 3;

        private readonly TextSurface _surface;
        private readonly TextDecoder _reader = new TextDecoder();

        // The text, a gap, and the text again, so that every view is one run.
        private readonly char[] _loop;
        private string _text;
        private int _length;
        private int _position;

        /// <summary>Places the marquee. A <paramref name="width"/> of 0 is the rest of the row; <paramref name="capacity"/> is the longest text it keeps.</summary>
        public Marquee(TextSurface surface, int column, int row, int width = 0, int capacity = 128)
            : base(surface, column, row, width, 1)
        {
            _surface = surface;
            _reader.Glyphs = surface.Text.Glyphs;
            _loop = new char[(2 * Area.Size(capacity, 0, nameof(capacity))) + Gap];
        }

        /// <summary>Shows a new text from its start; with an equal one it goes on. Line breaks become spaces.</summary>
        public void Show(string text)
        {
            bool changed = text != _text;
            if (changed)
            {
                _text = text;
                _position = 0;
                Load();
            }

            Update(changed);
        }

        /// <summary>Moves the text one cell.</summary>
        public void Step()
        {
            bool moves = _length > Width;
            if (moves)
            {
                _position = (_position + 1) % (_length + Gap);
            }

            Update(moves);
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            // Another font may need other fallbacks, and have room for it all.
            if (whole)
            {
                Load();
                _position = _length > Width ? _position % (_length + Gap) : 0;
            }

            _surface.WriteField(X, Y, Width, _loop, _position, _length < Width ? _length : Width);
        }

        private void Load()
        {
            int capacity = (_loop.Length - Gap) / 2;
            _length = 0;
            _reader.Start(_text);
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

            Array.Copy(_loop, 0, _loop, _length + Gap, _length);
        }
    }
}
