namespace nanoDisplays.Widgets
{
    /// <summary>Settings and submenus, worked with any keys through <see cref="Handle"/>. On a narrow display an entry's value goes below its name.</summary>
    public class SettingsMenu : Widget
    {
        // The fewest columns in which a name and its value share a row.
        private const int WideEnough = 12;

        internal readonly Crawl Crawl = new Crawl();

        private readonly string _arrow = ">";
        private readonly char[] _markers = { ' ', '>', '*' };
        private readonly Setting _back = Setting.Command("< Back");
        private readonly Stride _stride = new Stride();
        private Setting _menu;
        private int _index;
        private int _top;
        private int _draft;

        // Whether keys have come, and in which of the directions of a number: 1 for more and 2 for less.
        private bool _hasKeys;
        private int _ways;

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

        /// <summary>Raised when the user has set a value or chosen a command, on the thread that gave the key.</summary>
        public event SettingHandler Chosen;

        /// <summary>The marked entry, or null in an empty menu.</summary>
        public Setting Current => EntryAt(_index);

        /// <summary>Whether <see cref="Up"/> and <see cref="Down"/> are changing the marked entry's value.</summary>
        public bool IsEditing { get; private set; }

        /// <summary>The marked entry's value as it is shown. While it is edited, that is ahead of <see cref="Setting.Value"/>, for a motor or a lamp to follow.</summary>
        public int EditedValue => Current == null ? 0 : ValueAt(_index);

        // There may be no key for Back, so a submenu that is worked with keys ends in a row that leads back.
        internal int Count => _menu.Entries.Length + (_hasKeys && _menu.Parent != null ? 1 : 0);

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
            if (entry == null)
            {
                return null;
            }

            if (entry == _back)
            {
                Back();
                return null;
            }

            if (entry.Entries != null)
            {
                Enter(entry, 0);
                return null;
            }

            if (!entry.HasValue)
            {
                Chosen?.Invoke(entry);
                return entry;
            }

            if (entry.Toggles || IsEditing)
            {
                entry.Value = entry.Toggles ? 1 - entry.Value : _draft;
            }

            IsEditing = !entry.Toggles && !IsEditing;
            _draft = entry.Value;
            _stride.Reset();
            DrawChanged(_index);
            if (IsEditing)
            {
                return null;
            }

            Chosen?.Invoke(entry);
            return entry;
        }

        /// <summary>
        /// Moves the mark, edits, selects or goes back. Clockwise is next and more. In a range of over 1,000 steps, a run of keys speeds up.
        /// On <see cref="Pages"/>, a step past either end of the outermost menu is left for them to turn the page.
        /// </summary>
        /// <returns>True if the menu used the key.</returns>
        public override bool Handle(Key key)
        {
            if (Hidden || key == Key.None)
            {
                return false;
            }

            if (Area is CellArea cells && Wakes(cells.Surface, key))
            {
                return true;
            }

            if (!_hasKeys)
            {
                _hasKeys = true;
                if (_menu.Parent != null)
                {
                    Redraw();
                }
            }

            if (key == Key.Select)
            {
                Select();
                return Count != 0;
            }

            return key == Key.Back ? Back() : Turn(Direction(key), key is Key.Up or Key.Clockwise ? 1 : -1);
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

        internal Setting EntryAt(int index) => index < _menu.Entries.Length ? _menu.Entries[index] : BackAt(index);

        internal bool IsMarked(int index) => index == _index && index < Count;

        internal int ValueAt(int index) => IsEditing && index == _index ? _draft : EntryAt(index).Value;

        // What stands at the right of an entry that is not a number.
        internal string TextAt(int index)
        {
            Setting entry = EntryAt(index);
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

        private Setting BackAt(int index) => index < Count ? _back : null;

        private bool Turn(int next, int more)
        {
            _ways |= more > 0 ? 1 : 2;
            if (IsEditing && Current.Choices == null)
            {
                Adjust(more);
                return true;
            }

            bool leaves = !IsEditing && Parent != null && _menu.Parent == null && (uint)(_index + next) >= (uint)Count;
            if (leaves)
            {
                // The page comes round again with its first entry marked.
                Enter(_menu, 0);
            }
            else
            {
                Move(-next);
            }

            return !leaves;
        }

        // With keys for one direction only, an edit that begins at the end of the range goes on from its other end.
        private void Adjust(int more)
        {
            Setting entry = Current;
            int value = entry.Stepped(_draft, _stride.Next(more, entry.Steps));
            _draft = value == _draft && value == entry.Value && _ways != 3 && _stride.IsFirst ? entry.Opposite(value) : value;
            DrawChanged(_index);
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
