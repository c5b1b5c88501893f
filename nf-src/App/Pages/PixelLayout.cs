namespace nanoDisplays.Widgets
{
    // The largest font in which all values of a page fit beside or below their whole names, and where each then goes.
    internal sealed class PixelLayout
    {
        // Between a name and its value.
        internal const int Gap = 3;

        private const int PageRows = 8;

        internal readonly Font NameFont;

        // The font of a text that has the room, or the names' if none can be larger.
        internal readonly Font TextFont;

        internal Font DigitFont;
        internal Font UnitFont;
        internal bool IsStacked;

        // Where the digits end and the units begin.
        internal int DigitsEnd;

        // A value's height with its name, and from its top to its digits'.
        internal int TileHeight;
        internal int Drop;

        private readonly Canvas _canvas;
        private readonly ValueList _values;
        private readonly int _width;
        private readonly int _height;

        // From the largest down. They are loaded now, since a value may outgrow one later.
        private readonly Font[] _fonts;
        private int _top;
        private int _pitch;

        internal PixelLayout(Canvas canvas, ValueList values, bool hasTallNames, int width, int height)
        {
            _canvas = canvas;
            _values = values;
            _width = width;
            _height = height;
            values.Fit(height / PageRows);
            int room = height / values.InView;
            NameFont = hasTallNames && room >= Fonts.European10.Height ? Fonts.European10 : Font.Default;
            TextFont = room >= 16 ? Fonts.Large16 : NameFont;
            if (room >= 40)
            {
                _fonts = new[] { MoreFonts.Digits32, Fonts.Digits24, MoreFonts.Digits20, TextFont, NameFont };
            }
            else if (room >= 24)
            {
                _fonts = new[] { Fonts.Digits24, MoreFonts.Digits20, TextFont, NameFont };
            }
            else
            {
                _fonts = new[] { TextFont, NameFont };
            }
        }

        internal int TopOf(int index) => _top + ((index - _values.First) * _pitch);

        // It leaves the canvas in any font.
        internal void Measure()
        {
            int room = _height / _values.InView;
            foreach (Font font in _fonts)
            {
                if (Fits(font, TextFont, true, room) || Fits(font, NameFont, true, room) || Fits(font, NameFont, false, room))
                {
                    Place(room);
                    return;
                }
            }

            // The names give way.
            Fits(NameFont, NameFont, room >= 2 * NameFont.Height, room);
            Place(room);
        }

        // Each digit gets the width of the widest, so that none moves when another changes.
        internal int WidthOf(char[] chars, int start, int end)
        {
            int width = 0;
            int digit = _canvas.MeasureNumber(8);
            for (int i = start; i < end; i++)
            {
                width += ValueText.IsDigit(chars[i]) ? digit : _canvas.MeasureText(chars, i, 1);
            }

            return width;
        }

        // Takes a style, and says whether all fits in it.
        private bool Fits(Font font, Font unitFont, bool isStacked, int room)
        {
            DigitFont = font;
            UnitFont = unitFont;
            IsStacked = isStacked;
            Drop = isStacked ? NameFont.Height : 0;
            TileHeight = Drop + font.Height;
            bool touchesNext = _values.InView > 1 && font.Baseline == font.Height && TileHeight + 2 > room;
            int digits = WidestDigits();
            int units = WidestUnit();
            DigitsEnd = _width - units;
            if (TileHeight > room || touchesNext || digits > DigitsEnd || unitFont.Height > font.Height)
            {
                return false;
            }

            if (isStacked && _values.All.Length == 1)
            {
                DigitsEnd -= (DigitsEnd - digits) / 2;
            }

            // With nothing but texts, a font of digits is of no use.
            return (digits > 0 || font.Height <= TextFont.Height) && (isStacked || NamesFit());
        }

        private int WidestDigits()
        {
            int widest = 0;
            _canvas.Font = DigitFont;
            foreach (ValueText value in _values.All)
            {
                int width = value.IsDigits ? WidthOf(value.Widest, 0, value.WidestLength) : 0;
                if (width > widest)
                {
                    widest = width;
                }
            }

            return widest;
        }

        private int WidestUnit()
        {
            int widest = 0;
            _canvas.Font = UnitFont;
            foreach (ValueText value in _values.All)
            {
                int width = _canvas.MeasureText(value.Setting.Unit);
                if (width > widest)
                {
                    widest = width;
                }
            }

            return widest;
        }

        private bool NamesFit()
        {
            foreach (ValueText value in _values.All)
            {
                _canvas.Font = DigitFont;
                int room = DigitsEnd - (value.IsDigits ? WidthOf(value.Widest, 0, value.WidestLength) : 0);
                _canvas.Font = NameFont;
                if (_canvas.MeasureText(value.Setting.Name) + Gap > room)
                {
                    return false;
                }
            }

            return true;
        }

        // On the grid of the display's pages where there is room, which is three times as quick to draw.
        private void Place(int room)
        {
            int count = _values.InView;
            if (count == 1 && IsStacked && room >= TileHeight + (2 * PageRows))
            {
                int drop = 2 * PageRows;
                TileHeight += drop - Drop;
                Drop = drop;
            }

            int pages = (TileHeight + PageRows - 1) / PageRows;
            int spare = (_height / PageRows) - (count * pages);
            if (spare < 0 || (spare < count - 1 && room - TileHeight >= 2 && room % PageRows != 0))
            {
                _pitch = room;
                _top = (_height - (room * (count - 1)) - TileHeight) / 2;
                return;
            }

            int gap = count > 1 ? spare / (count - 1) : 0;
            if (gap > 1)
            {
                gap = spare / count;
            }

            _pitch = (pages + gap) * PageRows;
            _top = (spare - (gap * (count - 1))) / 2 * PageRows;
        }
    }
}
