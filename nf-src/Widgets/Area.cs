using System;

namespace nanoDisplays.Widgets
{
    // A widget's rectangle, in cells or pixels. A size given as 0 is the rest of the display, less what other widgets keep for themselves.
    internal abstract class Area
    {
        internal int X;
        internal int Y;
        internal int Width;
        internal int Height;

        // Whether another widget is drawn over part of it.
        internal bool IsShared;

        // What Clears was when all of it was last drawn.
        protected int Drawn = -1;

        private readonly int _x;
        private readonly int _y;
        private readonly int _width;
        private readonly int _height;
        private Area[] _others;

        // The display's size when the area was last measured.
        private int _columns;
        private int _rows;

        protected Area(int x, int y, int width, int height, int columns, int rows)
        {
            X = _x = x;
            Y = _y = y;
            Width = Size(_width = width, columns - x, nameof(width));
            Height = Size(_height = height, rows - y, nameof(height));
            _columns = columns;
            _rows = rows;
        }

        // Whether what was last drawn in full is still there, so that a part may be drawn alone.
        internal abstract bool IsIntact { get; }

        // The display's size in the area's units, and a unit's size in dots.
        protected abstract int Columns { get; }

        protected abstract int Rows { get; }

        protected virtual int UnitWidth => 1;

        protected virtual int UnitHeight => 1;

        internal static int Size(int size, int rest, string name)
        {
            size = size == 0 ? rest : size;
            return size > 0 && size <= 1000 ? size : throw new ArgumentOutOfRangeException(name, name + " must be 1 to 1000, or 0 for the rest of a display that the widget starts on.");
        }

        internal void Forget() => Drawn = -1;

        internal void GiveWayTo(Area[] others)
        {
            if (others.Length != 0)
            {
                _others = others;
                _columns = -1;
            }
        }

        // Measures the area again if the display's size has changed.
        internal virtual void Follow()
        {
            if (_columns == Columns && _rows == Rows)
            {
                return;
            }

            _columns = Columns;
            _rows = Rows;
            X = _x;
            Y = _y;
            Width = Fit(_width, _columns - X);
            Height = Fit(_height, _rows - Y);
            IsShared = false;
            for (int i = 0; _others != null && i < _others.Length; i++)
            {
                _others[i].Follow();
                if (Meets(_others[i]))
                {
                    Avoid(_others[i]);
                    IsShared |= Meets(_others[i]);
                }
            }
        }

        internal bool Meets(Area other) =>
            other.X * other.UnitWidth < (X + Width) * UnitWidth && X * UnitWidth < (other.X + other.Width) * other.UnitWidth
            && other.Y * other.UnitHeight < (Y + Height) * UnitHeight && Y * UnitHeight < (other.Y + other.Height) * other.UnitHeight;

        // These come before and after the widget draws.
        internal abstract void Begin(bool whole);

        internal virtual void End()
        {
        }

        // A widget that has fallen off the display keeps one unit, which is not shown.
        private static int Fit(int given, int rest)
        {
            rest = rest < 1 ? 1 : rest;
            return given != 0 && given < rest ? given : rest;
        }

        // Keeps the largest part that is beside, above or below the other, as far as the sizes were left open.
        private void Avoid(Area other)
        {
            int left = _width != 0 ? 0 : (other.X * other.UnitWidth / UnitWidth) - X;
            int right = _width != 0 ? 0 : X + Width - ((((other.X + other.Width) * other.UnitWidth) + UnitWidth - 1) / UnitWidth);
            int above = _height != 0 ? 0 : (other.Y * other.UnitHeight / UnitHeight) - Y;
            int below = _height != 0 ? 0 : Y + Height - ((((other.Y + other.Height) * other.UnitHeight) + UnitHeight - 1) / UnitHeight);
            int width = left >= right ? left : right;
            int height = above >= below ? above : below;
            if (width > 0 && width * Height >= height * Width)
            {
                X += left >= right ? 0 : Width - width;
                Width = width;
            }
            else if (height > 0)
            {
                Y += above >= below ? 0 : Height - height;
                Height = height;
            }
        }
    }
}
