namespace nanoDisplays.Widgets
{
    /// <summary>A <see cref="SettingsMenu"/> for an OLED, with an inverse bar on the marked entry and a scroll bar. While a value is edited, it alone is inverse.</summary>
    public sealed class PixelSettingsMenu : SettingsMenu
    {
        private const int Padding = 3;
        private const int ScrollBarRoom = 5;

        private readonly Box _box;
        private readonly Font _font;

        /// <summary>Places and draws the menu, in pixels. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the canvas.</summary>
        public PixelSettingsMenu(Canvas canvas, Setting[] entries, int x = 0, int y = 0, int width = 0, int height = 0, Font font = null)
            : base(entries)
        {
            _box = new Box(canvas, x, y, width, height);
            _font = font ?? Font.Default;
            Redraw();
        }

        internal override int Rows => _box.Height < RowHeight ? 1 : _box.Height / RowHeight;

        private int RowHeight => _font.Height + 2;

        private int RowWidth => _box.Width - (Count > Rows ? ScrollBarRoom : 0);

        internal override bool Follow() => !_box.IsIntact;

        internal override void Hide() => _box.Forget();

        internal override void DrawAll()
        {
            if (!Hidden)
            {
                _box.BeginWhole(_font);
                DrawScrollBar(KeepMarkedInView());
                for (int i = Top; i < Top + Rows && i < Count; i++)
                {
                    DrawRow(i);
                }

                _box.End();
            }
        }

        // The bar moves by inverting two rows, and the rows by moving their pixels.
        internal override void DrawMove(int from, int to, int scrolled)
        {
            if (scrolled * scrolled > 1 || Rows == 1)
            {
                DrawAll();
                return;
            }

            _box.Begin(_font);
            Invert(from + scrolled);
            if (scrolled == 0)
            {
                Invert(to);
            }
            else
            {
                _box.Canvas.Scroll(_box.X, _box.Y, RowWidth, Rows * RowHeight, 0, -scrolled * RowHeight);
                DrawRow(to);
                DrawScrollBar(Top);
            }

            _box.End();
        }

        internal override void DrawEntry(int index)
        {
            _box.Begin(_font);
            _box.Canvas.FillRectangle(_box.X, TopOf(index), RowWidth, RowHeight, DrawMode.Clear);
            DrawRow(index);
            _box.End();
        }

        private int TopOf(int index) => _box.Y + ((index - Top) * RowHeight);

        private void Invert(int index) => _box.Canvas.Invert(_box.X, TopOf(index), RowWidth, RowHeight);

        // On a blank row.
        private void DrawRow(int index)
        {
            Canvas canvas = _box.Canvas;
            Setting entry = EntryAt(index);
            string text = TextAt(index);
            bool number = entry.HasValue && entry.Choices == null;
            int room = RowWidth - (2 * Padding) + 1;
            int width = number ? canvas.MeasureNumber(ValueAt(index), entry.Decimals) + canvas.MeasureText(entry.Unit) : canvas.MeasureText(text);
            width = width < room ? width : room;
            int x = _box.X + Padding + room - width;
            int y = TopOf(index) + 1;
            _box.DrawLine(_box.X + Padding, y, room - width - (width == 0 ? 0 : 2 * Padding), entry.Name, TextAlignment.Left);
            if (number)
            {
                canvas.DrawNumberField(x, y, width, ValueAt(index), entry.Unit, entry.Decimals);
            }
            else
            {
                _box.DrawLine(x, y, width, text, TextAlignment.Left);
            }

            if (IsMarked(index))
            {
                x = IsEditing ? x - Padding : _box.X;
                canvas.Invert(x, y - 1, _box.X + RowWidth - x, RowHeight);
            }
        }

        private void DrawScrollBar(int top)
        {
            if (Count > Rows)
            {
                int x = _box.X + _box.Width - 3;
                int track = Rows * RowHeight;
                int thumb = track * Rows / Count < 3 ? 3 : track * Rows / Count;
                _box.Canvas.FillRectangle(x, _box.Y, 3, track, DrawMode.Clear);
                _box.Canvas.FillRectangle(x + 1, _box.Y, 1, track);
                _box.Canvas.FillRectangle(x, _box.Y + ((track - thumb) * top / (Count - Rows)), 3, thumb);
            }
        }
    }
}
