using System;

namespace nanoDisplays.Widgets
{
    /// <summary>
    /// Digits three cells wide and two rows high. On an LCD they are built from three custom characters, which share the
    /// custom slots with other text. On an OLED, a <c>Reading</c> looks better.
    /// </summary>
    public sealed class BigDigits : Widget
    {
        private const int Longest = CellArea.MostColumns;

        private readonly TextSurface _surface;
        private readonly Quantity _value = new Quantity();
        private readonly Digits _digits = new Digits();

        // For each digit three cells of the upper row, then three of the lower. 〓 is a bar at the top and at the bottom.
        private readonly char[] _shapes = "█▀██▄█▀█ ▄█▄〓〓██▄▄〓〓█▄▄██▄█  ██〓〓▄▄██〓〓█▄█▀▀█  ██〓██▄██〓█▄▄█".ToCharArray();

        // The two rows, each built from its right end, and how many of their cells are in use.
        private readonly char[] _cells = new char[2 * Longest];
        private int _used;

        // The unit that is on the display.
        private string _shownUnit;
        private int _unitWidth;

        /// <summary>Places the digits, right-aligned in <paramref name="width"/> cells; 0 is the rest of the row. Each digit after the first takes four cells.</summary>
        public BigDigits(TextSurface surface, int column, int row, int width = 0)
            : base(surface, column, row, width, 2)
        {
            _surface = surface;
        }

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0) => Update(_value.Set(value, decimals, null));

        /// <summary>Shows an unsigned number exactly.</summary>
        public void Show(ulong value, int decimals = 0) => Update(_value.Set(value, decimals, null));

        /// <summary>Shows a floating-point number rounded to <paramref name="decimals"/> places.</summary>
        public void Show(double value, int decimals = 0) => Update(_value.Set(value, decimals, null));

        /// <summary>Shows a whole or fixed-point number and a unit.</summary>
        public void Show(long value, string unit, int decimals = 0) => Update(_value.Set(value, decimals, unit));

        /// <summary>Shows an unsigned number and a unit.</summary>
        public void Show(ulong value, string unit, int decimals = 0) => Update(_value.Set(value, decimals, unit));

        /// <summary>Shows a floating-point number and a unit.</summary>
        public void Show(double value, string unit, int decimals = 0) => Update(_value.Set(value, decimals, unit));

        /// <summary>Shows a time as 09:05:48, in 23 cells.</summary>
        public void ShowTime(int hours, int minutes, int seconds) => Update(_value.SetTime(hours, minutes, seconds));

        /// <summary>Shows a time as four digits with a colon, in 15 cells. Each part must be 0 to 99.</summary>
        public void ShowTime(int hours, int minutes)
        {
            if ((hours | minutes) < 0 || hours > 99 || minutes > 99)
            {
                throw new ArgumentOutOfRangeException(nameof(hours), "hours and minutes must be 0 to 99.");
            }

            // Laid out as by NumberText.Time, which would refuse 60 minutes.
            Update(_value.Set(NumberForm.Time, (hours << 16) + (minutes << 8), 0, null));
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            // A counting number mostly changes its last digit alone.
            int first = _digits.Show(_value, _surface.DecimalSeparator);
            if (!whole && first >= 0 && _value.Unit == _shownUnit && OnlyDigitsDiffer(first))
            {
                LayOut(first);
                WriteRows(X + Width - _unitWidth - _used, _used);
                return;
            }

            _shownUnit = _value.Unit;
            _unitWidth = _shownUnit == null ? 0 : ((CellArea)Area).Measure(_shownUnit);
            LayOut(_digits.Start);
            int right = X + Width;
            int all = _used + _unitWidth;
            bool fits = all == 0 || (all <= Width && _used <= Longest && right - all >= 0 && right <= _surface.Columns);
            if (!fits)
            {
                _digits.Forget();
                WriteMarks();
                return;
            }

            WriteRows(X, Width - _unitWidth);
            if (_unitWidth != 0)
            {
                _surface.WriteField(right - _unitWidth, Y, _unitWidth, null);
                _surface.WriteField(right - _unitWidth, Y + 1, _unitWidth, _shownUnit);
            }
        }

        private static bool IsDigit(char c) => c >= '0' && c <= '9';

        // Digits are equally wide, so one takes another's place.
        private bool OnlyDigitsDiffer(int first)
        {
            char[] text = _digits.Text;
            char[] before = _digits.Before;
            for (int i = first; i < Digits.End; i++)
            {
                if (text[i] != before[i] && ((uint)(text[i] - '0') > 9 || (uint)(before[i] - '0') > 9))
                {
                    return false;
                }
            }

            return true;
        }

        // What is neither a digit nor a sign stands in the lower row, and like a space parts two digits.
        private void LayOut(int first)
        {
            char[] text = _digits.Text;
            _used = 0;
            for (int i = text.Length - 1; i >= first; i--)
            {
                char c = text[i];
                if (i + 1 < text.Length && (IsDigit(c) || c == '-') && IsDigit(text[i + 1]))
                {
                    Prepend(' ', ' ');
                }

                if (IsDigit(c))
                {
                    for (int at = ((c - '0') * 6) + 2, end = at - 3; at > end; at--)
                    {
                        Prepend(_shapes[at], _shapes[at + 3]);
                    }
                }
                else if (c == ':' && _value.Form == NumberForm.Time)
                {
                    Prepend('.', '.');
                }
                else
                {
                    Prepend(c == '-' ? '▄' : ' ', c == '-' ? ' ' : c);
                }
            }
        }

        private void Prepend(char upper, char lower)
        {
            int at = Longest - ++_used;
            if (at >= 0)
            {
                _cells[at] = upper;
                _cells[at + Longest] = lower;
            }
        }

        private void WriteRows(int column, int width)
        {
            // To be aligned, text is decoded twice.
            TextAlignment alignment = width == _used ? TextAlignment.Left : TextAlignment.Right;

            // WriteField would first try the shapes as plain text.
            lock (_surface)
            {
                _surface.Text.Start(null, _cells, Longest - _used, _used);
                _surface.PutField(column, Y, width, alignment);
                _surface.Text.Start(null, _cells, (2 * Longest) - _used, _used);
                _surface.PutField(column, Y + 1, width, alignment);
            }
        }

        private void WriteMarks()
        {
            lock (_surface)
            {
                for (int row = Y; row < Y + 2; row++)
                {
                    _surface.MoveTo(X, row);
                    _surface.Repeat('#', X + Width);
                }
            }
        }
    }
}
