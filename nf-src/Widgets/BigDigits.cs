namespace nanoDisplays.Widgets
{
    /// <summary>
    /// Digits three cells wide and two rows high, for character LCDs. They are built from three automatic glyphs, which
    /// share the custom slots with other text. On an OLED, use a large font instead.
    /// </summary>
    public sealed class BigDigits : Widget
    {
        private const int Longest = Area.MostColumns;
        private const int Time = -1;
        private const int Nothing = -2;

        private readonly Area _area;

        // For each digit three cells of the upper row, then three of the lower. 〓 is a bar at the top and at the bottom.
        private readonly char[] _shapes = "█▀██▄█▀█ ▄█▄〓〓██▄▄〓〓█▄▄██▄█  ██〓〓▄▄██〓〓█▄█▀▀█  ██〓██▄██〓█▄▄█".ToCharArray();
        private readonly char[] _cells;
        private int _used;
        private int _usedBefore;

        // The leftmost column of _cells that differs from the glass.
        private int _firstChanged;

        // What is shown: a number and its decimals, or one of the two constants in their place.
        private long _value;
        private int _form = Nothing;

        /// <summary>Places the digits, right-aligned in <paramref name="width"/> cells; 0 is the rest of the row. Each digit after the first takes four cells.</summary>
        public BigDigits(TextSurface surface, int column, int row, int width = 0)
        {
            _area = new Area(surface, column, row, width, 2);
            _cells = new char[2 * Longest];
        }

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0)
        {
            if (decimals < 0 || decimals > 9)
            {
                throw new System.ArgumentOutOfRangeException(nameof(decimals), "decimals must be 0 to 9.");
            }

            // Once the digits that are left equal those shown, the rest of the layout stands.
            long negated = _value < 0 ? _value : -_value;
            long shown = _form == decimals && _area.IsIntact && value < 0 == _value < 0 ? negated : 0;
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
                    Prepend(' ', place == decimals ? _area.Surface.DecimalSeparator : ' ');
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
            _area.Follow();
            int width = _area.Width;
            int right = _area.Column + width;
            bool fits = _used == 0 || (_used <= width && _used <= Longest && right - _used >= 0 && right <= _area.Surface.Columns);
            _area.IsIntact = fits && !Hidden;
            for (int row = 0; row < 2 && !Hidden; row++)
            {
                if (fits)
                {
                    _area.Surface.WriteField(_area.Column, _area.Row + row, width, _cells, ((row + 1) * Longest) - _used, _used, TextAlignment.Right);
                }
                else
                {
                    lock (_area.Surface)
                    {
                        _area.Surface.MoveTo(_area.Column, _area.Row + row);
                        _area.Surface.Repeat('#', right);
                    }
                }
            }
        }

        // Starts a new layout, or returns false if this one is shown already.
        private bool Begin(long value, int form)
        {
            if (value == _value && form == _form && !_area.IsStale)
            {
                return false;
            }

            _value = value;
            _form = form;
            _usedBefore = _used;
            _used = 0;
            _firstChanged = Longest;
            return true;
        }

        // A counting number mostly changes its last digit alone.
        private void Finish()
        {
            int count = Longest - _firstChanged;
            if (_used != _usedBefore || Hidden || !_area.IsIntact)
            {
                Redraw();
                return;
            }

            int column = _area.Column + _area.Width - count;
            _area.Surface.WriteField(column, _area.Row, count, _cells, _firstChanged, count);
            _area.Surface.WriteField(column, _area.Row + 1, count, _cells, Longest + _firstChanged, count);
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
            int at = Longest - ++_used;
            if (at >= 0 && (_cells[at] != upper || _cells[at + Longest] != lower))
            {
                _cells[at] = upper;
                _cells[at + Longest] = lower;
                _firstChanged = at;
            }
        }
    }
}
