using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A list with a marker, which scrolls to keep the marked item in view. Wire three buttons to <see cref="Up"/>, <see cref="Down"/> and <see cref="Select"/>.</summary>
    public sealed class Menu : Widget
    {
        private readonly TextSurface _surface;
        private readonly string[] _items;
        private readonly char[] _markers = { '>' };
        private readonly int _column;
        private readonly int _row;
        private readonly int _width;
        private readonly int _height;
        private int _index;
        private int _top;
        private int _clears;

        /// <summary>Places and draws the menu. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display. After changing an item, call <see cref="Redraw"/>.</summary>
        public Menu(TextSurface surface, string[] items, int column = 0, int row = 0, int width = 0, int height = 0)
        {
            _surface = Area.Of(surface);
            _items = (items ?? throw new ArgumentNullException(nameof(items))).Length > 0 ? items : throw new ArgumentException("A menu needs at least one item.");
            _column = column;
            _row = row;
            _width = Area.Size(width, surface.Columns - column, nameof(width));
            _height = Area.Size(height, surface.Rows - row, nameof(height));
            Redraw();
        }

        /// <summary>The number of the marked item, from 0.</summary>
        public int Index
        {
            get => _index;
            set
            {
                if (value < 0 || value >= _items.Length)
                {
                    throw new ArgumentOutOfRangeException(nameof(value), "Index must be 0 to " + (_items.Length - 1) + ".");
                }

                int previous = _index;
                _index = value;
                if (value < _top || value >= _top + _height)
                {
                    int down = _top - (value < _top ? value : value - _height + 1);
                    _top -= down;
                    if (down * down != 1 || _clears != _surface.Clears || !_surface.MoveRows(_column, _row, _width, _height, down))
                    {
                        Redraw();
                        return;
                    }

                    DrawItem(value);
                }

                DrawMarker(previous);
                DrawMarker(value);
            }
        }

        /// <summary>Marks the previous item, or the last after the first.</summary>
        public void Up() => Index = (_index + _items.Length - 1) % _items.Length;

        /// <summary>Marks the next item, or the first after the last.</summary>
        public void Down() => Index = (_index + 1) % _items.Length;

        /// <summary>Chooses the marked item.</summary>
        /// <returns>Its number, for the program to act on.</returns>
        public int Select() => _index;

        /// <inheritdoc/>
        public override void Redraw()
        {
            _clears = _surface.Clears;
            for (int item = _top; item < _top + _height; item++)
            {
                DrawMarker(item);
                DrawItem(item);
            }
        }

        private void DrawItem(int item) => _surface.WriteField(_column + 1, _row + item - _top, _width - 1, item < _items.Length ? _items[item] : null);

        private void DrawMarker(int item)
        {
            if (item >= _top && item < _top + _height)
            {
                _surface.WriteField(_column, _row + item - _top, 1, _markers, 0, item == _index ? 1 : 0);
            }
        }
    }
}
