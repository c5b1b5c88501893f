using System;

namespace nanoDisplays.Widgets
{
    // A menu in pixels: rows with an inverse bar on the marked one, and a scroll bar if they do not all fit.
    internal sealed class PixelMenuView : MenuView
    {
        private const int Padding = 3;
        private const int ScrollBarRoom = 5;
        private const int ShortestThumb = 3;
        private const int EllipsisCharacters = 3;

        // In rows this low, inverse digits run into the dark above them and are hard to read.
        private const int TightRow = 8;

        private readonly Canvas _canvas;
        private readonly PixelCrawl _crawl;
        private readonly int _textHeight;
        private readonly bool _hasDefaultFont;
        private readonly NumberText _number = new NumberText();

        private int _rowHeight;

        // Measured whenever all is drawn: the first entry's y, and the width beside the scroll bar.
        private int _top;
        private int _rowWidth;

        // What of the last value that was drawn the keys would change.
        private int _focusLeft;
        private int _focusRight;

        internal PixelMenuView(Box box)
            : base(box, new Face(bracketsFocus: false))
        {
            _canvas = box.Canvas;
            _crawl = new PixelCrawl(box.Canvas);
            _textHeight = box.Font.Height;
            _hasDefaultFont = box.Font == Font.Default;
            RowHeight = _textHeight + 2;
        }

        internal int RowHeight
        {
            get => _rowHeight;
            set
            {
                _rowHeight = value;
                Face.BracketsFocus = value <= TightRow && value == _textHeight;
            }
        }

        protected override int Lines => Area.Height < _rowHeight ? 1 : Area.Height / _rowHeight;

        // From a row's top to its text's.
        private int Lead => (_rowHeight - _textHeight) / 2;

        protected override void DrawAll()
        {
            // A menu has more calls than a canvas remembers, and trying takes half as long again.
            _canvas.Raster.Log?.Abandon();
            _top = Area.Y;
            if (Heading != null)
            {
                DrawHeading();
                _top += _rowHeight;
            }

            _rowWidth = Area.Width;
            if (Position.Count > Rows)
            {
                _rowWidth -= ScrollBarRoom;
                _canvas.FillRectangle(Area.X + Area.Width - 2, _top, 1, Rows * _rowHeight);
                DrawThumb(Window.Top, DrawMode.Set);
            }

            for (int i = Window.Top; i < Window.Top + Rows && i < Position.Count; i++)
            {
                DrawRow(i);
            }
        }

        // The bar moves by inverting two rows. To scroll, the rows move their pixels, the marked one turning plain as it
        // goes, and the bar stays where it is with new text on it.
        protected override void DrawMove(int from, int to, int scrolled)
        {
            int x = Area.X;
            if (scrolled == 0)
            {
                _canvas.Invert(x, TopOf(from), _rowWidth, _rowHeight);
                _canvas.Invert(x, TopOf(to), _rowWidth, _rowHeight);
                return;
            }

            bool isOnCanvas = x >= 0 && Area.Y >= 0 && Area.Y + Area.Height <= _canvas.Height;
            if (to - from != scrolled || scrolled is not (1 or -1) || Rows == 1 || !isOnCanvas)
            {
                _canvas.FillRectangle(x, Area.Y, Area.Width, Area.Height, DrawMode.Clear);
                DrawAll();
                return;
            }

            int step = scrolled * _rowHeight;
            int middle = _top + _rowHeight;
            int bar = TopOf(to);
            _canvas.DrawBitmap(x, middle - step, _canvas, x, middle, _rowWidth, (Rows - 2) * _rowHeight);
            _canvas.DrawBitmap(x, bar - step, _canvas, x, bar, _rowWidth, _rowHeight, DrawMode.Inverse);
            DrawTexts(to, DrawMode.Inverse);
            DrawThumb(Window.Top - scrolled, DrawMode.Clear);
            DrawThumb(Window.Top, DrawMode.Set);
        }

        protected override void DrawEntry(int index)
        {
            _canvas.FillRectangle(Area.X, TopOf(index), _rowWidth, _rowHeight, DrawMode.Clear);
            DrawRow(index);
        }

        protected override void DrawDialog(bool whole)
        {
            int left = Area.X + Padding;
            int room = Area.Width - (2 * Padding) + 1;
            int top = Area.Y + ((Lines - 1) * _rowHeight);
            if (whole)
            {
                _canvas.DrawTextBox(left, Area.Y + Lead, room, top - Area.Y - Lead, Prompt);
                Crawl.Cut = false;
            }

            _canvas.FillRectangle(Area.X, top, Area.Width, _rowHeight, DrawMode.Clear);
            FitChars(room);
            DrawChars(left, top + Lead, DrawMode.Opaque);
            MarkFocus(top);
        }

        private int TopOf(int index) => _top + ((index - Window.Top) * _rowHeight);

        // What the keys would change is inverse, or in tight rows between brackets.
        private void MarkFocus(int top)
        {
            if (!Face.BracketsFocus)
            {
                _canvas.Invert(_focusLeft, top, _focusRight - _focusLeft, _rowHeight);
            }
            else if (!Face.HasFocus)
            {
                DrawBracket(_focusLeft - 1, _focusLeft, top);
                DrawBracket(_focusRight - 1, _focusRight - 2, top);
            }
        }

        private void DrawBracket(int spine, int tips, int top)
        {
            _canvas.FillRectangle(spine, top, 1, _rowHeight - 1);
            _canvas.FillRectangle(tips, top, 1, 1);
            _canvas.FillRectangle(tips, top + _rowHeight - 2, 1, 1);
        }

        // In the middle of a rule.
        private void DrawHeading()
        {
            int room = Area.Width - (2 * Padding);
            int width = _canvas.MeasureText(Heading);
            width = width < room ? width : room;
            int x = Area.X + ((Area.Width - width) / 2);
            int middle = Area.Y + Lead + ((_textHeight - 1) / 2);
            _canvas.FillRectangle(Area.X, middle, x - Padding - Area.X, 1);
            _canvas.FillRectangle(x + width + Padding - 1, middle, Area.Width, 1);
            DrawCut(x, Area.Y + Lead, width, x + width, Heading, DrawMode.Opaque);
        }

        // On a blank row.
        private void DrawRow(int index)
        {
            if (IsEdited(index))
            {
                DrawTexts(index, DrawMode.Opaque);
                MarkFocus(TopOf(index));
            }
            else if (IsMarked(index))
            {
                _canvas.FillRectangle(Area.X, TopOf(index), _rowWidth, _rowHeight);
                DrawTexts(index, DrawMode.Inverse);
            }
            else
            {
                DrawTexts(index, DrawMode.Opaque);
            }
        }

        // The name, the value and the room between them. The value keeps its room, and the name gives way.
        private void DrawTexts(int index, DrawMode mode)
        {
            Setting entry = Describe(index);
            int room = _rowWidth - (2 * Padding) + 1;
            if (Face.IsNumber && _hasDefaultFont && !IsEdited(index) && DrawNumberRow(index, entry, room, mode))
            {
                return;
            }

            int width = MeasureValue(index, entry, room);
            int x = Area.X + Padding + room - width;
            int y = TopOf(index) + Lead;
            int nameRoom = width == 0 ? room : room - width - (2 * Padding);
            DrawName(index, entry, y, nameRoom, x, mode);
            _focusLeft = x - Padding;
            _focusRight = Area.X + _rowWidth;
            if (Face.IsNumber)
            {
                _canvas.DrawNumberField(x, y, width, Face.Number, Face.Unit, Face.Decimals, mode);
            }
            else if (Face.Count > 0)
            {
                DrawChars(x, y, mode);
            }
            else if (width != 0)
            {
                DrawCut(x, y, width, x + width, Face.Text, mode);
            }
        }

        // The usual row, a name and a number in the default font, in two calls and with no measuring. A page of them takes half as long so.
        private bool DrawNumberRow(int index, Setting entry, int room, DrawMode mode)
        {
            if (entry.PlainLength < 0 || Crawl.Skipped != 0 || Area.X < 0 || Area.X + Area.Width > _canvas.Width)
            {
                return false;
            }

            int characterWidth = _canvas.Font.Width;
            _number.Point = _canvas.DecimalSeparator;
            int digits = NumberText.BufferLength - _number.Format(NumberForm.Whole, Face.Number, Face.Decimals, 1);
            int missing = (((entry.PlainLength + digits) * characterWidth) + (2 * Padding) - room + characterWidth - 1) / characterWidth;
            int y = TopOf(index) + Lead;
            int x = Area.X + Padding;
            if (missing <= 0)
            {
                x = _canvas.DrawText(x, y, entry.Name, mode);
            }
            else if (CutName(entry.Name, missing))
            {
                x = _canvas.DrawText(x, y, Face.Chars, 0, Face.Count, mode);
            }
            else
            {
                return false;
            }

            if (IsMarked(index))
            {
                Crawl.Cut = missing > 0;
            }

            Array.Copy(_number.Buffer, NumberText.BufferLength - digits, Face.Chars, 0, digits);
            Face.Count = digits;
            Face.Add(Face.Unit);
            int valueX = Area.X + Padding + room - (Face.Count * characterWidth);
            if (mode == DrawMode.Inverse)
            {
                _canvas.FillRectangle(x, y, valueX - x, _textHeight);
            }

            _canvas.DrawText(valueX, y, Face.Chars, 0, Face.Count, mode);
            return true;
        }

        // Puts what is left of a name into Face, with an ellipsis as a text box would. Says whether anything is left.
        private bool CutName(string name, int missing)
        {
            int kept = (name == null ? 0 : name.Length) - missing - 1;

            // A text box has rules of its own for spaces at the end.
            if (kept < 1 || name[name.Length - 1] == ' ')
            {
                return false;
            }

            Face.Add(name);
            Face.Count = kept;
            Face.Add('…');
            return true;
        }

        private int MeasureValue(int index, Setting entry, int room)
        {
            if (Face.GivesWay)
            {
                int besideName = room - _canvas.MeasureText(entry.Name) - (2 * Padding);
                room = besideName > room / 2 ? besideName : room / 2;
            }

            int wanted = Face.IsNumber ? _canvas.MeasureNumber(Face.Number, Face.Decimals) + _canvas.MeasureText(Face.Unit) : _canvas.MeasureText(Face.Text);
            if (wanted > room && Face.Text != null)
            {
                entry.Editor.Shorten(Face, IsEdited(index), (Face.Text.Length * room / wanted) - EllipsisCharacters);
            }

            if (Face.Count > 0)
            {
                return FitChars(room);
            }

            return wanted < room ? wanted : room;
        }

        // Returns their width.
        private int FitChars(int room)
        {
            int count = Face.Count;
            while (true)
            {
                Face.Fit(count);
                int width = _canvas.MeasureText(Face.Chars, Face.Start, Face.End - Face.Start);
                if (width <= room || count == 0)
                {
                    return width;
                }

                count = room > 0 ? count * room / width : 0;
            }
        }

        private void DrawChars(int x, int y, DrawMode mode)
        {
            int end = _canvas.DrawText(x, y, Face.Chars, Face.Start, Face.End - Face.Start, mode);
            if (Face.HasFocus)
            {
                _focusLeft = x + _canvas.MeasureText(Face.Chars, Face.Start, Face.FocusStart - Face.Start) - 1;
                _focusRight = Face.FocusEnd < Face.End ? x + _canvas.MeasureText(Face.Chars, Face.Start, Face.FocusEnd - Face.Start) : end;
            }
        }

        private void DrawName(int index, Setting entry, int y, int room, int end, DrawMode mode)
        {
            int x = Area.X + Padding;
            if (!IsMarked(index))
            {
                DrawCut(x, y, room, end, entry.Name, mode);
                return;
            }

            string name = Position.IsEditing ? entry.Editor.Prompt ?? entry.Name : entry.Name;
            if (Crawl.Skipped == 0)
            {
                Crawl.Cut = !DrawCut(x, y, room, end, name, mode);
            }
            else
            {
                Crawl.Cut = _crawl.Draw(x, y, room, name, Crawl.Skipped * _canvas.MeasureNumber(0), mode);
            }
        }

        // A text that ends in an ellipsis if it is wider than its room, on a ground that reaches to end. Says whether it fits.
        private bool DrawCut(int x, int y, int room, int end, string text, DrawMode mode)
        {
            Canvas canvas = _canvas;
            DrawMode ground = mode == DrawMode.Inverse ? DrawMode.Set : DrawMode.Clear;
            if (canvas.MeasureText(text) <= room)
            {
                x = canvas.DrawText(x, y, text, mode);
                canvas.FillRectangle(x, y, end - x, _textHeight, ground);
                return true;
            }

            canvas.FillRectangle(x, y, end - x, _textHeight, ground);
            canvas.DrawTextBox(x, y, room, _textHeight, text, mode);
            return false;
        }

        // The thumb's sides, left and right of the track.
        private void DrawThumb(int first, DrawMode mode)
        {
            int count = Position.Count;
            int track = Rows * _rowHeight;
            int thumb = track * Rows / count;
            thumb = thumb < ShortestThumb ? ShortestThumb : thumb;
            int y = _top + ((track - thumb) * first / (count - Rows));
            _canvas.FillRectangle(Area.X + Area.Width - 3, y, 1, thumb, mode);
            _canvas.FillRectangle(Area.X + Area.Width - 1, y, 1, thumb, mode);
        }
    }
}
