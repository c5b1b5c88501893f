namespace nanoDisplays.Widgets
{
    /// <summary>A <see cref="SettingsMenu"/> for an OLED, with an inverse bar on the marked entry and a scroll bar. While a value is edited, it alone is inverse.</summary>
    public sealed class PixelSettingsMenu : SettingsMenu
    {
        private const int Padding = 3;
        private const int ScrollBarRoom = 5;

        private readonly Canvas _canvas;
        private readonly SavedClip _clip;
        private readonly int _rowHeight;

        // Measured whenever all is drawn.
        private int _rowWidth;

        /// <summary>Places and draws the menu, in pixels. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the canvas.</summary>
        public PixelSettingsMenu(Canvas canvas, Setting[] entries, int x = 0, int y = 0, int width = 0, int height = 0, Font font = null)
            : base(new Box(canvas, x, y, width, height, font), entries)
        {
            _canvas = canvas;
            _clip = new SavedClip(canvas.Raster);
            _rowHeight = (font ?? Font.Default).Height + 2;
            Redraw();
        }

        internal override int Rows => Height < _rowHeight ? 1 : Height / _rowHeight;

        internal override void DrawAll()
        {
            int rows = Rows;
            _rowWidth = Width - (Count > rows ? ScrollBarRoom : 0);
            if (Count > rows)
            {
                _canvas.FillRectangle(X + Width - 2, Y, 1, rows * _rowHeight);
                DrawThumb(Top, DrawMode.Set);
            }

            for (int i = Top; i < Top + rows && i < Count; i++)
            {
                DrawRow(i);
            }
        }

        // The bar moves by inverting two rows. To scroll, the rows move their pixels, the marked one turning plain as it
        // goes, and the bar stays where it is with new text on it.
        internal override void DrawMove(int from, int to, int scrolled)
        {
            int rows = Rows;
            if (scrolled == 0)
            {
                _canvas.Invert(X, TopOf(from), _rowWidth, _rowHeight);
                _canvas.Invert(X, TopOf(to), _rowWidth, _rowHeight);
                return;
            }

            if (to - from != scrolled || scrolled * scrolled != 1 || rows == 1 || Y < 0 || X < 0 || Y + Height > _canvas.Height)
            {
                _canvas.FillRectangle(X, Y, Width, Height, DrawMode.Clear);
                DrawAll();
                return;
            }

            int step = scrolled * _rowHeight;
            int middle = Y + _rowHeight;
            int bar = TopOf(to);
            _canvas.DrawBitmap(X, middle - step, _canvas, X, middle, _rowWidth, (rows - 2) * _rowHeight);
            _canvas.DrawBitmap(X, bar - step, _canvas, X, bar, _rowWidth, _rowHeight, DrawMode.Inverse);
            DrawTexts(to, DrawMode.Inverse);
            DrawThumb(Top - scrolled, DrawMode.Clear);
            DrawThumb(Top, DrawMode.Set);
        }

        internal override void DrawEntry(int index)
        {
            _canvas.FillRectangle(X, TopOf(index), _rowWidth, _rowHeight, DrawMode.Clear);
            DrawRow(index);
        }

        private int TopOf(int index) => Y + ((index - Top) * _rowHeight);

        // On a blank row.
        private void DrawRow(int index)
        {
            bool marked = IsMarked(index);
            if (marked && !IsEditing)
            {
                _canvas.FillRectangle(X, TopOf(index), _rowWidth, _rowHeight);
            }

            int x = DrawTexts(index, marked && !IsEditing ? DrawMode.Inverse : DrawMode.Opaque) - Padding;
            if (marked && IsEditing)
            {
                _canvas.Invert(x, TopOf(index), X + _rowWidth - x, _rowHeight);
            }
        }

        // The name, the value and the room between them. The value keeps its room, and the name gives way. Returns the value's x.
        private int DrawTexts(int index, DrawMode mode)
        {
            Canvas canvas = _canvas;
            Setting entry = EntryAt(index);
            string text = TextAt(index);
            bool number = entry.HasValue && entry.Choices == null;
            int room = _rowWidth - (2 * Padding) + 1;
            int wanted = number ? canvas.MeasureNumber(ValueAt(index), entry.Decimals) + canvas.MeasureText(entry.Unit) : canvas.MeasureText(text);
            int width = wanted < room ? wanted : room;
            int left = X + Padding;
            int x = left + room - width;
            int y = TopOf(index) + 1;
            int nameRoom = room - width - (width == 0 ? 0 : 2 * Padding);
            if (IsMarked(index) && Crawl.Skipped != 0)
            {
                DrawMoved(left, y, nameRoom, entry.Name, mode);
            }
            else
            {
                bool cut = !DrawCut(left, y, nameRoom, x, entry.Name, mode);
                Crawl.Cut = IsMarked(index) ? cut : Crawl.Cut;
            }

            if (number)
            {
                canvas.DrawNumberField(x, y, width, ValueAt(index), entry.Unit, entry.Decimals, mode);
            }
            else if (width != 0)
            {
                DrawCut(x, y, width, x + width, text, mode);
            }

            return x;
        }

        // A text that ends in an ellipsis if it is wider than its room, on a ground that reaches to end. Says whether it fits.
        private bool DrawCut(int x, int y, int room, int end, string text, DrawMode mode)
        {
            Canvas canvas = _canvas;
            bool fits = canvas.MeasureText(text) <= room;
            int ground = fits ? canvas.DrawText(x, y, text, mode) : x;
            canvas.FillRectangle(ground, y, end - ground, _rowHeight - 2, mode == DrawMode.Inverse ? DrawMode.Set : DrawMode.Clear);
            if (!fits)
            {
                canvas.DrawTextBox(x, y, room, _rowHeight - 2, text, mode);
            }

            return fits;
        }

        // On its ground already.
        private void DrawMoved(int x, int y, int room, string name, DrawMode mode)
        {
            _clip.Narrow(x, y, room, _rowHeight);
            Crawl.Cut = _canvas.DrawText(x - (Crawl.Skipped * _canvas.MeasureNumber(0)), y, name, mode) > x + room;
            _clip.Restore();
        }

        // The thumb's sides, left and right of the track.
        private void DrawThumb(int top, DrawMode mode)
        {
            int rows = Rows;
            int track = rows * _rowHeight;
            int thumb = track * rows / Count < 3 ? 3 : track * rows / Count;
            int y = Y + ((track - thumb) * top / (Count - rows));
            _canvas.FillRectangle(X + Width - 3, y, 1, thumb, mode);
            _canvas.FillRectangle(X + Width - 1, y, 1, thumb, mode);
        }
    }
}
