namespace nanoDisplays.Widgets
{
    /// <summary>
    /// Digits three cells wide and two rows high, for character LCDs. They are built from three automatic glyphs, which
    /// share the custom slots with other text. On an OLED, use a large font instead.
    /// </summary>
    public sealed class BigDigits : Widget
    {
        private const int Time = -1;
        private const int Nothing = -2;

        private readonly TextSurface _surface;
        private readonly int _column;
        private readonly int _row;
        private readonly int _width;

        // For each digit three cells of the upper row, then three of the lower. 〓 is a bar at the top and at the bottom.
        private readonly char[] _shapes = "█▀██▄█▀█ ▄█▄〓〓██▄▄〓〓█▄▄██▄█  ██〓〓▄▄██〓〓█▄█▀▀█  ██〓██▄██〓█▄▄█".ToCharArray();
        private readonly char[] _cells;
        private int _used;
        private int _usedBefore;

        // The leftmost column of _cells that differs from the glass, and the surface's count of clears when all were drawn.
        private int _firstChanged;
        private int _clears = -1;

        // What is shown: a number and its decimals, or one of the two constants in their place.
        private long _value;
        private int _form = Nothing;

        /// <summary>Places the digits, right-aligned in <paramref name="width"/> cells; 0 is the rest of the row. Each digit after the first takes four cells.</summary>
        public BigDigits(TextSurface surface, int column, int row, int width = 0)
        {
            _surface = Area.Of(surface);
            _column = column;
            _row = row;
            _width = Area.Size(width, surface.Columns - column, nameof(width));
            _cells = new char[2 * _width];
        }

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0)
        {
            if (decimals < 0 || decimals > 9)
            {
                throw new System.ArgumentOutOfRangeException(nameof(decimals), "decimals must be 0 to 9.");
            }

            // Once the digits that are left equal those shown, the rest of the layout stands.
            long shown = _form == decimals && _clears == _surface.Clears && value < 0 == _value < 0 ? (_value < 0 ? _value : -_value) : 0;
            if (!Begin(value, decimals))
            {
                return;
            }

            long rest = value < 0 ? value : -value;
            for (int place = 0; place <= decimals || rest != 0; place++, rest /= 10, shown /= 10)
            {
                if (rest == shown && rest != 0)
                {
                    _used = _usedBefore;
                    Finish();
                    return;
                }

                if (place != 0)
                {
                    Prepend(' ', place == decimals ? _surface.DecimalSeparator : ' ');
                }

                PrependDigit(-(int)(rest % 10));
            }

            if (value < 0)
            {
                Prepend(' ', ' ');
                Prepend('▄', ' ');
            }

            Finish();
        }

        /// <summary>Shows a time as four digits with a colon, in 15 cells. Each part must be 0 to 99.</summary>
        public void ShowTime(int hours, int minutes)
        {
            if ((hours | minutes) < 0 || hours > 99 || minutes > 99)
            {
                throw new System.ArgumentOutOfRangeException(nameof(hours), "hours and minutes must be 0 to 99.");
            }

            if (!Begin((hours * 100) + minutes, Time))
            {
                return;
            }

            PrependDigit(minutes % 10);
            Prepend(' ', ' ');
            PrependDigit(minutes / 10);
            Prepend('.', '.');
            PrependDigit(hours % 10);
            Prepend(' ', ' ');
            PrependDigit(hours / 10);
            Finish();
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            int right = _column + _width;
            bool fits = _used == 0 || (_used <= _width && right - _used >= 0 && right <= _surface.Columns);
            for (int i = 0; !fits && i < _cells.Length; i++)
            {
                _cells[i] = '#';
            }

            _clears = fits ? _surface.Clears : -1;
            int count = fits ? _used : _width;
            _surface.WriteField(_column, _row, _width, _cells, _width - count, count, TextAlignment.Right);
            _surface.WriteField(_column, _row + 1, _width, _cells, (2 * _width) - count, count, TextAlignment.Right);
        }

        // Starts a new layout, or returns false if this one is shown already.
        private bool Begin(long value, int form)
        {
            if (value == _value && form == _form)
            {
                return false;
            }

            _value = value;
            _form = form;
            _usedBefore = _used;
            _used = 0;
            _firstChanged = _width;
            return true;
        }

        // A counting number mostly changes its last digit alone.
        private void Finish()
        {
            int count = _width - _firstChanged;
            if (_used != _usedBefore || _clears != _surface.Clears)
            {
                Redraw();
                return;
            }

            _surface.WriteField(_column + _firstChanged, _row, count, _cells, _firstChanged, count);
            _surface.WriteField(_column + _firstChanged, _row + 1, count, _cells, _width + _firstChanged, count);
        }

        private void PrependDigit(int digit)
        {
            for (int i = 2; i >= 0; i--)
            {
                Prepend(_shapes[(digit * 6) + i], _shapes[(digit * 6) + 3 + i]);
            }
        }

        private void Prepend(char upper, char lower)
        {
            int at = _width - ++_used;
            if (at >= 0 && (_cells[at] != upper || _cells[at + _width] != lower))
            {
                _cells[at] = upper;
                _cells[at + _width] = lower;
                _firstChanged = at;
            }
        }
    }
}
