using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Is told the number of the item that has been chosen in a <see cref="Menu"/>.</summary>
    public delegate void MenuHandler(int index);

    /// <summary>A list with a marker, which scrolls to keep the marked item in view. Give it keys with <see cref="Handle"/>.</summary>
    public sealed class Menu : Widget
    {
        private readonly TextSurface _surface;
        private readonly string[] _items;
        private readonly char[] _markers = { '>' };
        private readonly Crawl _crawl = new Crawl();
        private readonly ListWindow _window = new ListWindow();
        private int _index;

        // The item that is drawn as marked.
        private int _drawn;

        /// <summary>Places and draws the menu. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display. After changing an item, call <see cref="Redraw"/>.</summary>
        public Menu(TextSurface surface, string[] items, int column = 0, int row = 0, int width = 0, int height = 0)
            : base(surface, column, row, width, height)
        {
            _surface = surface;
            _items = items ?? throw new ArgumentNullException(nameof(items));
            _index = items.Length > 0 ? 0 : -1;
            Redraw();
        }

        /// <summary>Raised when an item is chosen, on the thread that gave the key.</summary>
        public event MenuHandler Chosen;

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

                if (_crawl.Skipped != 0)
                {
                    Area.Forget();
                }

                bool changed = value != _index;
                _index = value;
                _crawl.Reset();
                Update(changed);
            }
        }

        /// <summary>Marks the previous item, or the last after the first.</summary>
        public void Up() => Move(_items.Length - 1);

        /// <summary>Marks the next item, or the first after the last.</summary>
        public void Down() => Move(1);

        /// <summary>Moves a marked item that is too long by a cell, to its end and then from its start again. Call it a few times a second.</summary>
        public void Step() => Update(!Hidden && _index >= 0 && _crawl.Step());

        /// <summary>Chooses the marked item.</summary>
        /// <returns>Its number, for the program to act on; -1 in an empty menu.</returns>
        public int Select()
        {
            int index = _index;
            if (index >= 0)
            {
                Chosen?.Invoke(index);
            }

            return index;
        }

        /// <summary>Moves the mark or chooses. On <c>Pages</c>, a step past either end is left for them to turn the page.</summary>
        /// <returns>True if the menu used the key.</returns>
        public override bool Handle(Key key)
        {
            if (Hidden || _index < 0)
            {
                return false;
            }

            if (Wakes(_surface, key))
            {
                return true;
            }

            if (key == Key.Select)
            {
                Select();
                return true;
            }

            int next = _index + Direction(key);
            if (Parent != null && (next < 0 || next == _items.Length))
            {
                // The page comes round again with its first item marked.
                Index = 0;
                return false;
            }

            Index = (next + _items.Length) % _items.Length;
            return key is not (Key.None or Key.Back);
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            int scrolled = _window.Reveal(_index, Height);
            int top = _window.Top;
            if (whole || (scrolled != 0 && !Scroll(-scrolled)))
            {
                for (int item = top; item < top + Height; item++)
                {
                    DrawMarker(item);
                    DrawItem(item);
                }
            }
            else if (_drawn != _index)
            {
                DrawMarker(_drawn);
                DrawMarker(_index);
            }

            if (_index >= 0 && _drawn == _index)
            {
                _crawl.Write(_surface, X + 1, Y + _index - top, Width - 1, _items[_index]);
            }

            _drawn = _index;
        }

        private void Move(int by)
        {
            if (_index >= 0)
            {
                Index = (_index + by) % _items.Length;
            }
        }

        private bool Scroll(int down)
        {
            if (down is not (1 or -1) || !_surface.MoveRows(X, Y, Width, Height, down))
            {
                return false;
            }

            DrawItem(_index);
            return true;
        }

        private void DrawItem(int item) => _surface.WriteField(X + 1, Y + item - _window.Top, Width - 1, item < _items.Length ? _items[item] : null);

        private void DrawMarker(int item)
        {
            if (item >= _window.Top && item < _window.Top + Height)
            {
                _surface.WriteField(X, Y + item - _window.Top, 1, _markers, 0, item == _index ? 1 : 0);
            }
        }
    }
}
