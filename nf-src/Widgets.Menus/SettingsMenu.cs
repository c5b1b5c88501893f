namespace nanoDisplays.Widgets
{
    /// <summary>Settings and submenus, worked with four buttons. On a narrow display an entry's value goes below its name.</summary>
    public class SettingsMenu : Widget
    {
        // The fewest columns in which a name and its value share a row.
        private const int WideEnough = 12;

        internal readonly Crawl Crawl = new Crawl();

        private readonly string _arrow = ">";
        private readonly char[] _markers = { ' ', '>', '*' };
        private Setting _menu;
        private int _index;
        private int _top;
        private int _draft;

        // The entry that is drawn as marked, and the one that an update is about if the mark has not moved.
        private int _drawn;
        private int _changed;

        /// <summary>Places and draws the menu. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display.</summary>
        public SettingsMenu(TextSurface surface, Setting[] entries, int column = 0, int row = 0, int width = 0, int height = 0)
            : this(new CellArea(surface, column, row, width, height), entries)
        {
            Redraw();
        }

        internal SettingsMenu(Area area, Setting[] entries)
            : base(area)
        {
            _menu = Setting.Submenu(null, entries);
            _menu.Widget = this;
        }

        /// <summary>The marked entry, or null in an empty menu.</summary>
        public Setting Current => EntryAt(_index);

        /// <summary>Whether <see cref="Up"/> and <see cref="Down"/> are changing the marked entry's value.</summary>
        public bool IsEditing { get; private set; }

        internal int Count => _menu.Entries.Length;

        internal int Top => _top;

        // How many entries are in view.
        internal virtual int Rows => IsStacked ? Height / 2 : Height;

        private bool IsStacked => Width < WideEnough && Height > 1;

        /// <summary>Marks the previous entry, or raises the number being edited.</summary>
        public void Up() => Move(1);

        /// <summary>Marks the next entry, or lowers the number being edited.</summary>
        public void Down() => Move(-1);

        /// <summary>Opens a submenu, switches an on/off entry, or begins or ends editing a value.</summary>
        /// <returns>The entry if it is a command or its value has been set, for the program to act on; otherwise null.</returns>
        public Setting Select()
        {
            Setting entry = Current;
            if (entry == null || (entry.Entries == null && !entry.HasValue))
            {
                return entry;
            }

            if (entry.Entries != null)
            {
                Enter(entry, 0);
                return null;
            }

            if (entry.Toggles || IsEditing)
            {
                entry.Value = entry.Toggles ? 1 - entry.Value : _draft;
            }

            IsEditing = !entry.Toggles && !IsEditing;
            _draft = entry.Value;
            DrawChanged(_index);
            return IsEditing ? null : entry;
        }

        /// <summary>Moves a marked name that is too long by a character, to its end and then from its start again. Call it a few times a second.</summary>
        public void Step()
        {
            _changed = _index;
            Update(!Hidden && Count != 0 && Crawl.Step());
        }

        /// <summary>Drops an edit, or leaves a submenu.</summary>
        /// <returns>False if there was nothing to go back from, so that the program can close the menu.</returns>
        public bool Back()
        {
            if (IsEditing)
            {
                IsEditing = false;
                DrawChanged(_index);
                return true;
            }

            if (_menu.Parent == null)
            {
                return false;
            }

            int index = 0;
            while (_menu.Parent.Entries[index] != _menu)
            {
                index++;
            }

            Enter(_menu.Parent, index);
            return true;
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        internal void Follow(Setting setting, bool changed)
        {
            for (int i = _top; i < _top + Rows && changed; i++)
            {
                if (EntryAt(i) == setting)
                {
                    DrawChanged(i);
                    return;
                }
            }

            Update(false);
        }

        internal Setting EntryAt(int index) => index < Count ? _menu.Entries[index] : null;

        internal bool IsMarked(int index) => index == _index && index < Count;

        internal int ValueAt(int index) => IsEditing && index == _index ? _draft : _menu.Entries[index].Value;

        // What stands at the right of an entry that is not a number.
        internal string TextAt(int index)
        {
            Setting entry = _menu.Entries[index];
            return entry.Entries != null ? _arrow : entry.Choices?[ValueAt(index)];
        }

        // The marker has gone from one entry in view to another, after the rows have scrolled by some.
        internal virtual void DrawMove(int from, int to, int scrolled)
        {
            if (scrolled != 0)
            {
                DrawAll();
                return;
            }

            DrawEntry(from);
            DrawEntry(to);
        }

        internal virtual void DrawAll()
        {
            for (int i = 0; i < Rows; i++)
            {
                DrawEntry(_top + i);
            }
        }

        internal virtual void DrawEntry(int index)
        {
            var area = (CellArea)Area;
            TextSurface surface = area.Surface;
            Setting entry = EntryAt(index);
            bool stacked = IsStacked;
            bool number = entry != null && entry.HasValue && entry.Choices == null;
            string text = entry == null ? null : TextAt(index);
            int row = Y + ((index - _top) * (stacked ? 2 : 1));

            // The value keeps its room, and the name gives way.
            int cells = Width;
            if (!stacked)
            {
                cells = number ? area.Measure(entry.Unit) + Cells(ValueAt(index), entry.Decimals) : area.Measure(text);
                if (cells != 0)
                {
                    cells = cells + 2 < Width ? cells + 1 : Width - 1;
                }
            }

            int marker = IsEditing ? 2 : 1;
            surface.WriteField(X, row, 1, _markers, IsMarked(index) ? marker : 0, 1);
            int room = Width - 1 - (stacked ? 0 : cells);
            if (IsMarked(index))
            {
                Crawl.Cut = area.WriteFrom(X + 1, row, room, entry.Name, Crawl.Skipped);
            }
            else
            {
                surface.WriteField(X + 1, row, room, entry?.Name);
            }

            row += stacked ? 1 : 0;
            if (number)
            {
                surface.WriteNumber(X + Width - cells, row, ValueAt(index), entry.Unit, entry.Decimals, cells);
            }
            else
            {
                surface.WriteField(X + Width - cells, row, cells, text, TextAlignment.Right);
            }
        }

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            int top = _top;
            KeepMarkedInView();
            if (whole)
            {
                DrawAll();
            }
            else if (_drawn != _index)
            {
                DrawMove(_drawn, _index, _top - top);
            }
            else
            {
                DrawEntry(_changed);
            }

            _drawn = _index;
        }

        private static int Cells(int value, int decimals)
        {
            int digits = 1;
            for (int rest = value / 10; rest != 0; rest /= 10)
            {
                digits++;
            }

            return (value < 0 ? 1 : 0) + (digits > decimals ? digits : decimals + 1) + (decimals != 0 ? 1 : 0);
        }

        private void Enter(Setting menu, int index)
        {
            _menu = menu;
            _index = index;
            _top = 0;
            Crawl.Reset();
            Redraw();
        }

        private void DrawChanged(int index)
        {
            _changed = index;
            Update(true);
        }

        // Scrolls as little as is needed.
        private void KeepMarkedInView()
        {
            int rows = Rows;
            if (_top + rows > Count)
            {
                _top = Count > rows ? Count - rows : 0;
            }

            _top = _index < _top + rows ? _top : _index - rows + 1;
            _top = _index < _top ? _index : _top;
        }

        private void Move(int up)
        {
            if (IsEditing)
            {
                _draft = Current.Stepped(_draft, up);
                DrawChanged(_index);
            }
            else if (Count > 1)
            {
                bool moved = Crawl.Skipped != 0;
                Crawl.Reset();
                if (moved)
                {
                    DrawChanged(_index);
                }

                _index = (_index - up + Count) % Count;
                Update(true);
            }
        }
    }
}
