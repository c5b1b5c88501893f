namespace nanoDisplays.Widgets
{
    // A menu in character cells: a marker, the name, and the value at the right, or below the name on a narrow display.
    internal sealed class CellMenuView : MenuView
    {
        // The fewest columns in which a name and its value share a row.
        private const int WideEnough = 12;
        private const int EllipsisCells = 3;

        private readonly CellArea _area;
        private readonly TextSurface _surface;
        private readonly char[] _sign = new char[1];

        internal CellMenuView(CellArea area)
            : base(area, new Face(bracketsFocus: true))
        {
            _area = area;
            _surface = area.Surface;
        }

        protected override int Lines => Area.Height;

        protected override int LinesPerEntry => IsStacked ? 2 : 1;

        private bool IsStacked => Area.Width < WideEnough && Area.Height > 1;

        private bool HasArrows => ShowsGuides && Position.Count > Rows;

        protected override void DrawAll()
        {
            if (Heading != null)
            {
                _surface.WriteField(Area.X, Area.Y, Area.Width, Heading, TextAlignment.Center);
            }

            DrawEntries();

            // A dialog may have used a row that is too few for an entry.
            int end = RowOf(Window.Top + Rows);
            if (end < Area.Y + Area.Height)
            {
                _surface.WriteField(Area.X, end, Area.Width, null);
            }
        }

        protected override void DrawMove(int from, int to, int scrolled)
        {
            if (scrolled != 0)
            {
                DrawEntries();
                return;
            }

            DrawEntry(from);
            DrawEntry(to);
        }

        protected override void DrawEntry(int index)
        {
            Setting entry = Describe(index);
            int row = RowOf(index);
            if (IsStacked)
            {
                DrawStacked(index, entry, row);
                return;
            }

            int width = Area.Width;
            if (HasArrows)
            {
                width--;
                WriteSign(Area.X + width, row, ArrowOf(index));
            }

            int cells = RoomForValue(index, entry, width);
            DrawName(index, entry, row, width - cells);
            DrawValue(Area.X + width - cells, row, cells, TextAlignment.Right);
        }

        protected override void DrawDialog(bool whole)
        {
            int last = Area.Y + Area.Height - 1;
            if (Area.Height == 2)
            {
                Crawl.Write(_surface, Area.X, Area.Y, Area.Width, Prompt);
            }
            else if (whole)
            {
                WrapPrompt(last);
            }

            DrawValue(Area.X, last, Area.Width, TextAlignment.Left);
        }

        private static int CellsOf(long value, int decimals)
        {
            int cells = 1;
            for (long rest = value / 10; rest != 0; rest /= 10)
            {
                cells++;
            }

            if (decimals > 0)
            {
                int digits = cells > decimals ? cells : decimals + 1;
                cells = digits + 1;
            }

            return value < 0 ? cells + 1 : cells;
        }

        private int RowOf(int index)
        {
            int first = Heading == null ? Area.Y : Area.Y + 1;
            return first + ((index - Window.Top) * LinesPerEntry);
        }

        private void DrawEntries()
        {
            for (int i = 0; i < Rows; i++)
            {
                DrawEntry(Window.Top + i);
            }
        }

        private void DrawStacked(int index, Setting entry, int row)
        {
            int width = Area.Width;
            int cells = MeasureValue(index, entry, width);
            DrawName(index, entry, row, width);
            if (HasArrows && cells < width)
            {
                width--;
                WriteSign(Area.X, row + 1, ArrowOf(index));
            }

            DrawValue(Area.X + Area.Width - width, row + 1, width, TextAlignment.Right);
        }

        // The value keeps its room and a space before it, and the name gives way.
        private int RoomForValue(int index, Setting entry, int width)
        {
            int most = width - 1;
            int cells = MeasureValue(index, entry, most);
            if (cells == 0)
            {
                return 0;
            }

            if (Face.GivesWay)
            {
                int besideName = most - _area.Measure(entry.Name) - 1;
                int allowed = besideName > most / 2 ? besideName : most / 2;
                if (cells > allowed)
                {
                    Face.Add(Face.Text);
                    Face.Text = null;
                    Face.Count = cells = allowed < Face.Count ? allowed : Face.Count;
                }
            }

            return cells < most ? cells + 1 : most;
        }

        // An editor may describe a text anew that is too long for the room.
        private int MeasureValue(int index, Setting entry, int room)
        {
            if (Face.IsNumber)
            {
                return CellsOf(Face.Number, Face.Decimals) + _area.Measure(Face.Unit);
            }

            if (Face.Text == null)
            {
                return Face.Count;
            }

            int cells = _area.Measure(Face.Text);
            if (cells > room)
            {
                entry.Editor.Shorten(Face, IsEdited(index), _surface.Ellipsis ? room - EllipsisCells : room);
            }

            return Face.Text == null ? Face.Count : cells;
        }

        private void DrawName(int index, Setting entry, int row, int width)
        {
            if (!IsMarked(index))
            {
                WriteSign(Area.X, row, ' ');
                _surface.WriteField(Area.X + 1, row, width - 1, entry?.Name);
            }
            else if (Position.IsEditing)
            {
                WriteSign(Area.X, row, '*');
                Crawl.Write(_surface, Area.X + 1, row, width - 1, entry.Editor.Prompt ?? entry.Name);
            }
            else
            {
                WriteSign(Area.X, row, '>');
                Crawl.Write(_surface, Area.X + 1, row, width - 1, entry.Name);
            }
        }

        private void DrawValue(int column, int row, int cells, TextAlignment alignment)
        {
            if (Face.IsNumber)
            {
                _surface.WriteNumber(column, row, Face.Number, Face.Unit, Face.Decimals, cells);
            }
            else if (Face.Count == 0)
            {
                _surface.WriteField(column, row, cells, Face.Text, alignment);
            }
            else
            {
                Face.Fit(cells);
                _surface.WriteField(column, row, cells, Face.Chars, Face.Start, Face.End - Face.Start, alignment);
            }
        }

        private char ArrowOf(int index)
        {
            if (index == Window.Top + Rows - 1 && index < Position.Count - 1)
            {
                return '↓';
            }

            return index == Window.Top && index > 0 ? '↑' : ' ';
        }

        private void WriteSign(int column, int row, char sign)
        {
            _sign[0] = sign;
            _surface.WriteField(column, row, 1, _sign, 0, 1);
        }

        // Fills the rows above the last, breaking at spaces.
        private void WrapPrompt(int last)
        {
            lock (_surface)
            {
                TextDecoder text = _surface.Text;
                long next = 0;
                for (int row = Area.Y; row < last; row++)
                {
                    _surface.WriteField(Area.X, row, Area.Width, null);
                    text.Start(Prompt);
                    text.Position = next;
                    long start = next;
                    int cells = ReadLine(text, out next);
                    text.Position = start;
                    _surface.PutField(Area.X, row, cells, TextAlignment.Left);
                }
            }
        }

        // The cells of the next line, and where the one after it starts.
        private int ReadLine(TextDecoder text, out long next)
        {
            int cellsToSpace = -1;
            next = text.Position;
            for (int cells = 0; ; cells++)
            {
                long before = text.Position;
                int c = text.Read();
                if (c is < 0 or ' ' or '\n')
                {
                    cellsToSpace = cells;
                    next = text.Position;
                }

                if (c is < 0 or '\n' || (cells == Area.Width && cellsToSpace >= 0))
                {
                    return cellsToSpace;
                }

                if (cells == Area.Width)
                {
                    next = before;
                    return cells;
                }
            }
        }
    }
}
