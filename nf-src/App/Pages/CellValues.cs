namespace nanoDisplays.Widgets
{
    // Values in character cells: each beside its name or below it, and a lone number in big digits if there are four rows.
    internal sealed class CellValues : Widget
    {
        // With less than this of a name, it gets a row of its own.
        private const int ShortestName = 3;

        private readonly TextSurface _surface;
        private readonly ValueList _values;
        private readonly BigDigits _big;
        private bool _isStacked;
        private int _changed;

        internal CellValues(TextSurface surface, Setting[] settings)
            : base(surface, 0, 0, 0, 0)
        {
            _surface = surface;
            _values = new ValueList(surface, settings, Follow);
            if (settings.Length == 1 && Height >= 4)
            {
                _big = new BigDigits(surface, 0, 2) { IsVisible = false };
            }
        }

        public override void Redraw() => DrawWhole();

        internal void Tick()
        {
            if (_values.Tick())
            {
                DrawWhole();
            }
        }

        protected override void Draw(bool whole)
        {
            if (!whole)
            {
                DrawValue(_changed);
                return;
            }

            _values.ReadStale();
            LayOut();
            for (int row = 0; row < Height; row++)
            {
                _surface.WriteField(0, row, Width, null);
            }

            for (int i = _values.First; i < _values.End; i++)
            {
                DrawValue(i);
            }
        }

        private static int LengthOf(string text) => text == null ? 0 : text.Length;

        private static int RoomFor(ValueText value) => (value.IsDigits ? value.WidestLength : value.Length) + LengthOf(value.Setting.Unit);

        private void Follow(Setting setting)
        {
            _changed = _values.IndexOf(setting);
            if (!IsVisible)
            {
                _values.All[_changed].IsStale = true;
            }
            else if (_values.All[_changed].Read(_values.Point))
            {
                DrawWhole();
            }
            else
            {
                Update(_changed >= _values.First && _changed < _values.End);
            }
        }

        private void LayOut()
        {
            bool isCramped = false;
            bool cutsAName = false;
            foreach (ValueText value in _values.All)
            {
                int room = Width - RoomFor(value) - 1;
                bool isCut = room < LengthOf(value.Setting.Name);
                cutsAName |= isCut;
                isCramped |= isCut && room < ShortestName && (value.IsDigits || Width < 12);
            }

            bool hasRowsToSpare = 2 * _values.All.Length <= Height;
            _isStacked = Height > 1 && (isCramped || (hasRowsToSpare && (cutsAName || _values.All.Length == 1)));
            _values.Fit(_isStacked ? Height / 2 : Height);
        }

        private void DrawValue(int index)
        {
            ValueText value = _values.All[index];
            int row = (index - _values.First) * (Height / _values.InView);
            if (!_isStacked)
            {
                DrawBesideName(value, row);
                return;
            }

            _surface.WriteField(0, row, Width, value.Setting.Name);
            if (_big == null)
            {
                Write(value, 0, row + 1);
            }
            else if (!DrawBig(value))
            {
                _surface.WriteField(0, 3, Width, null);
                Write(value, 0, 2);
            }
        }

        // A number keeps its room, and a text leaves the name at least a third of the row.
        private void DrawBesideName(ValueText value, int row)
        {
            int nameLength = LengthOf(value.Setting.Name);
            int nameRoom = Width - RoomFor(value) - 1;
            if (!value.IsDigits && nameRoom < Width / 3)
            {
                nameRoom = nameLength < Width / 3 ? nameLength : Width / 3;
            }

            if (nameRoom <= 0)
            {
                Write(value, 0, row);
                return;
            }

            _surface.WriteField(0, row, nameRoom, value.Setting.Name);
            _surface.WriteField(nameRoom, row, 1, null);
            Write(value, nameRoom + 1, row);
        }

        // Fills the row from a column on. Digits that lack room push the unit out, and failing that show as marks.
        private void Write(ValueText value, int column, int row)
        {
            int room = Width - column;
            int unit = LengthOf(value.Setting.Unit);
            if (unit > 0 && value.Length + unit <= room)
            {
                room -= unit;
                _surface.WriteField(column + room, row, unit, value.Setting.Unit);
            }

            if (value.IsDigits && value.Length > room)
            {
                WriteTooLong(value, column, row, room);
            }
            else
            {
                _surface.WriteField(column, row, room, value.Chars, 0, value.Length, TextAlignment.Right);
            }
        }

        // A date can do without its century.
        private void WriteTooLong(ValueText value, int column, int row, int room)
        {
            bool isDate = value.Length == 10 && value.Chars[4] == '-';
            if (isDate && room >= 8)
            {
                _surface.WriteField(column, row, room, value.Chars, 2, 8, TextAlignment.Right);
            }
            else
            {
                _surface.WriteNumber(column, row, double.MaxValue, width: room);
            }
        }

        // Says whether the value is one that big digits can show.
        private bool DrawBig(ValueText value)
        {
            Setting setting = value.Setting;
            bool isTime = value.Length == 5 && value.Chars[2] == ':';
            int cells = LengthOf(setting.Unit) - 1;
            for (int i = 0; i < value.WidestLength; i++)
            {
                cells += ValueText.IsDigit(value.Widest[i]) ? 4 : 1;
            }

            // A choice may look like a number, but its Value is its place.
            bool isNumber = !setting.IsEditable || setting.Unit != null || setting.Decimals != 0;
            if (!value.HasNumber || cells - 1 > Width || !(isNumber || (isTime && setting.Max == (24 * 60) - 1)))
            {
                return false;
            }

            if (isTime)
            {
                _big.ShowTime(setting.Value / 60, setting.Value % 60);
            }
            else
            {
                _big.Show(setting.Value, setting.Unit, setting.Decimals);
            }

            // It draws only now, so never over another page.
            _big.IsVisible = true;
            _big.IsVisible = false;
            return true;
        }
    }
}
