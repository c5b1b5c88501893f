namespace nanoDisplays.Widgets
{
    // Draws values where a PixelLayout puts them. Of a number that changes, only the last digits are drawn.
    internal sealed class PixelValues : PixelWidget
    {
        private readonly ValueList _values;
        private readonly PixelLayout _layout;
        private bool _isMeasured;
        private int _changed;

        internal PixelValues(PixelDisplay display, Setting[] settings, bool hasTallNames, int height)
            : base(display.Canvas, 0, 0, 0, height)
        {
            _values = new ValueList(display, settings, Follow);
            _layout = new PixelLayout(Canvas, _values, hasTallNames, Width, Height);
        }

        private bool IsAlone => _layout.IsStacked && _values.All.Length == 1;

        // The first value for a plot, or NaN.
        internal double ReadFirst()
        {
            ValueText first = _values.All[0];
            _isMeasured &= !first.Read(_values.Point);
            if (first.IsDigits && !first.HasNumber)
            {
                return double.NaN;
            }

            double number = first.Setting.Value;
            for (int i = 0; i < first.Setting.Decimals; i++)
            {
                number /= 10;
            }

            return number;
        }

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
                DrawChange(_changed);
                return;
            }

            // A pixel stops the canvas from remembering this frame's calls, which no later frame repeats.
            Canvas.DrawPixel(0, 0, DrawMode.Clear);
            if (_values.ReadStale() || !_isMeasured)
            {
                _layout.Measure();
                _isMeasured = true;
            }

            for (int i = _values.First; i < _values.End; i++)
            {
                DrawTile(i);
            }
        }

        private void Follow(Setting setting)
        {
            _changed = _values.IndexOf(setting);
            if (!IsVisible)
            {
                _values.All[_changed].IsStale = true;
            }
            else if (_values.All[_changed].Read(_values.Point))
            {
                _isMeasured = false;
                DrawWhole();
            }
            else
            {
                Update(_changed >= _values.First && _changed < _values.End);
            }
        }

        private void DrawChange(int index)
        {
            ValueText value = _values.All[index];
            int top = _layout.TopOf(index);
            Canvas.Font = _layout.DigitFont;
            if (value.FirstChange >= 0 && _layout.WidthOf(value.Widest, 0, value.WidestLength) <= _layout.DigitsEnd)
            {
                DrawDigits(value, value.FirstChange, top + _layout.Drop);
                return;
            }

            Canvas.FillRectangle(0, top, Width, _layout.TileHeight, DrawMode.Clear);
            DrawTile(index);
        }

        private void DrawTile(int index)
        {
            ValueText value = _values.All[index];
            int top = _layout.TopOf(index);
            int y = top + _layout.Drop;
            int start = value.IsDigits ? DrawNumber(value, y) : DrawText(value, y);
            Canvas.Font = _layout.NameFont;
            if (_layout.IsStacked)
            {
                DrawCaption(0, top, Width, value.Setting.Name, IsAlone ? TextAlignment.Center : TextAlignment.Left);
            }
            else
            {
                DrawCaption(0, OnBaseline(y), start, value.Setting.Name);
            }
        }

        // Where text in the canvas's font must start to stand on the digits' line.
        private int OnBaseline(int y) => y + _layout.DigitFont.Baseline - Canvas.Font.Baseline;

        // Returns where a name beside it must end.
        private int DrawNumber(ValueText value, int y)
        {
            Canvas.Font = _layout.DigitFont;
            int start = _layout.DigitsEnd - _layout.WidthOf(value.Widest, 0, value.WidestLength);
            if (start < 0 && _layout.WidthOf(value.Chars, 0, value.Length) > _layout.DigitsEnd)
            {
                Canvas.DrawNumberField(0, y, Width, double.MaxValue);
                return 0;
            }

            DrawDigits(value, 0, y);
            Canvas.Font = _layout.UnitFont;
            Canvas.DrawText(_layout.DigitsEnd, OnBaseline(y), value.Setting.Unit);
            return start - PixelLayout.Gap;
        }

        private void DrawDigits(ValueText value, int first, int y)
        {
            Canvas canvas = Canvas;
            int digit = canvas.MeasureNumber(8);
            int width = _layout.WidthOf(value.Chars, first, value.Length);
            int x = _layout.DigitsEnd - width;
            if (canvas.MeasureText(value.Chars, first, value.Length - first) == width)
            {
                canvas.DrawText(x, y, value.Chars, first, value.Length - first);
                return;
            }

            // Some of this font's digits are narrower than their places.
            for (int i = first; i < value.Length; i++)
            {
                int end = canvas.DrawText(x, y, value.Chars, i, 1);
                x = ValueText.IsDigit(value.Chars[i]) ? x + digit : end;
                canvas.FillRectangle(end, y, x - end, canvas.Font.Height, DrawMode.Clear);
            }
        }

        // As large as its room allows, and leaving a name beside it at least a third of the row. Returns where the name must end.
        private int DrawText(ValueText value, int y)
        {
            Canvas canvas = Canvas;
            int room = Width;
            if (!_layout.IsStacked)
            {
                canvas.Font = _layout.NameFont;
                room -= canvas.MeasureText(value.Setting.Name) + PixelLayout.Gap;
            }

            canvas.Font = _layout.TextFont;
            if (canvas.Font.Height > _layout.DigitFont.Height || !HasRoom(value, room))
            {
                canvas.Font = _layout.NameFont;
            }

            int width = canvas.MeasureText(value.Chars, 0, value.Length);
            int most = room > Width * 2 / 3 ? room : Width * 2 / 3;
            if (width > most)
            {
                width = most;
            }

            int x = IsAlone ? (Width - width) / 2 : Width - width;
            canvas.DrawTextBox(x, OnBaseline(y), width, canvas.Font.Height, value.Chars, 0, value.Length);
            return x - PixelLayout.Gap;
        }

        private bool HasRoom(ValueText value, int room)
        {
            for (int i = 0; i < value.Length; i++)
            {
                if (!Canvas.Font.Contains(value.Chars[i]))
                {
                    return false;
                }
            }

            return Canvas.MeasureText(value.Chars, 0, value.Length) <= room;
        }
    }
}
