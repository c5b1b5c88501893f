using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A list with a marker, which scrolls to keep the marked item in view. Wire three buttons to <see cref="Up"/>, <see cref="Down"/> and <see cref="Select"/>.</summary>
    public sealed class Menu : Widget
    {
        private const int PauseSteps = 3;

        private readonly Area _area;
        private readonly string[] _items;
        private readonly char[] _markers = { '>' };
        private int _index;
        private int _top;

        // How many steps the marked item has taken, and whether more of it is left than shows.
        private int _steps;
        private bool _cut = true;

        /// <summary>Places and draws the menu. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display. After changing an item, call <see cref="Redraw"/>.</summary>
        public Menu(TextSurface surface, string[] items, int column = 0, int row = 0, int width = 0, int height = 0)
        {
            _area = new Area(surface, column, row, width, height);
            _items = items ?? throw new ArgumentNullException(nameof(items));
            _index = items.Length > 0 ? 0 : -1;
            Redraw();
        }

        /// <summary>The number of the marked item, from 0; -1 in an empty menu.</summary>
        public int Index
        {
            get => _index;
            set
            {
                if (value < 0 || value >= _items.Length)
                {
                    throw new ArgumentOutOfRangeException(nameof(value), _items.Length == 0 ? "The menu is empty." : "Index must be 0 to " + (_items.Length - 1) + ".");
                }

                int previous = _index;
                bool moved = _steps > PauseSteps;
                _index = value;
                _steps = 0;
                _cut = true;
                int down = _top - FirstShown();
                if (Hidden || _area.IsStale || moved || (down != 0 && !Scroll(down)))
                {
                    Redraw();
                    return;
                }

                DrawMarker(previous);
                DrawMarker(value);
            }
        }

        /// <summary>Marks the previous item, or the last after the first.</summary>
        public void Up() => Move(_items.Length - 1);

        /// <summary>Marks the next item, or the first after the last.</summary>
        public void Down() => Move(1);

        /// <summary>Moves a marked item that is too long by a cell, to its end and then from its start again. Call it a few times a second.</summary>
        public void Step()
        {
            if (_area.IsStale)
            {
                Redraw();
            }

            if (Hidden || _index < 0 || (!_cut && _steps <= PauseSteps))
            {
                return;
            }

            _steps = _cut ? _steps + 1 : 0;
            DrawMovedItem();
        }

        /// <summary>Chooses the marked item.</summary>
        /// <returns>Its number, for the program to act on; -1 in an empty menu.</returns>
        public int Select() => _index;

        /// <inheritdoc/>
        public override void Redraw()
        {
            if (_area.Follow())
            {
                _steps = 0;
                _cut = true;
            }

            _top = FirstShown();
            for (int item = _top; item < _top + _area.Height && !Hidden; item++)
            {
                DrawMarker(item);
                DrawItem(item);
            }

            if (_steps > PauseSteps && !Hidden)
            {
                DrawMovedItem();
            }

            _area.IsIntact = !Hidden;
        }

        private void Move(int by)
        {
            if (_index >= 0)
            {
                Index = (_index + by) % _items.Length;
            }
        }

        // The top item that keeps the marked one in view with the least change.
        private int FirstShown()
        {
            if (_index < _top)
            {
                return _index < 0 ? 0 : _index;
            }

            return _index < _top + _area.Height ? _top : _index - _area.Height + 1;
        }

        private bool Scroll(int down)
        {
            if (down * down != 1 || !_area.IsIntact || !_area.Surface.MoveRows(_area.Column, _area.Row, _area.Width, _area.Height, down))
            {
                return false;
            }

            _top -= down;
            DrawItem(_index);
            return true;
        }

        private void DrawMovedItem() => _cut = _area.WriteFrom(_area.Column + 1, _area.Row + _index - _top, _area.Width - 1, _items[_index], _steps - PauseSteps);

        private void DrawItem(int item) => _area.Surface.WriteField(_area.Column + 1, _area.Row + item - _top, _area.Width - 1, item < _items.Length ? _items[item] : null);

        private void DrawMarker(int item)
        {
            if (item >= _top && item < _top + _area.Height)
            {
                _area.Surface.WriteField(_area.Column, _area.Row + item - _top, 1, _markers, 0, item == _index ? 1 : 0);
            }
        }
    }
}
