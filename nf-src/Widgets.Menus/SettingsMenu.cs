namespace nanoDisplays.Widgets
{
    /// <summary>Settings and submenus, worked with any keys through <see cref="Handle"/>. On a narrow display an entry's value goes below its name.</summary>
    public class SettingsMenu : Widget
    {
        internal readonly MenuView View;

        private readonly Position _position;
        private readonly Steering _steering = new Steering();

        // No key has turned the value since the edit began.
        private bool _untouched;

        /// <summary>Places and draws the menu. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display.</summary>
        public SettingsMenu(TextSurface surface, Setting[] entries, int column = 0, int row = 0, int width = 0, int height = 0)
            : this(new CellMenuView(new CellArea(surface, column, row, width, height)), entries)
        {
            Redraw();
        }

        internal SettingsMenu(MenuView view, Setting[] entries)
            : base(view.Area)
        {
            View = view;
            view.Position = _position = new Position(Setting.Submenu(null, entries));
            _position.Root.Widget = this;
        }

        /// <summary>Raised when the user has set a value or chosen a command, on the thread that gave the key.</summary>
        public event SettingHandler Chosen;

        /// <summary>The marked entry, or null in an empty menu.</summary>
        public Setting Current => _position.Current;

        /// <summary>Whether <see cref="Up"/> and <see cref="Down"/> are changing the marked entry's value. Hiding the menu, as by turning the page, cancels the edit.</summary>
        public bool IsEditing => _position.IsEditing;

        /// <summary>The marked entry's value as it is shown. While it is edited, that is ahead of <see cref="Setting.Value"/>, for a motor or a lamp to follow.</summary>
        public int EditedValue
        {
            get
            {
                if (Current == null)
                {
                    return 0;
                }

                return IsEditing ? Current.Editor.Draft : Current.Value;
            }
        }

        /// <summary>A heading above the outermost entries, where there is room for one; null for none.</summary>
        public string Title
        {
            get => _position.Root.Name;
            set
            {
                _position.Root.Name = value;
                Redraw();
            }
        }

        /// <summary>Whether a submenu has its name as a heading, and a menu in cells has arrows that tell of more entries above or below.</summary>
        public bool ShowsGuides
        {
            get => View.ShowsGuides;
            set
            {
                View.ShowsGuides = value;
                Redraw();
            }
        }

        /// <summary>Replaces the outermost entries, as <see cref="Setting.SetEntries"/> does a submenu's.</summary>
        public void SetEntries(params Setting[] entries) => _position.Root.SetEntries(entries);

        /// <summary>Marks the previous entry, or raises the number being edited.</summary>
        public void Up()
        {
            _steering.TakeCall(1);
            Move();
        }

        /// <summary>Marks the next entry, or lowers the number being edited.</summary>
        public void Down()
        {
            _steering.TakeCall(-1);
            Move();
        }

        /// <summary>Opens a submenu, switches an on/off entry, or begins, continues or ends an edit.</summary>
        /// <returns>The entry if it is a command or its value has been set, for the program to act on; otherwise null.</returns>
        public Setting Select()
        {
            Setting entry = _position.Current;
            if (entry == null)
            {
                return null;
            }

            if (_position.IsOnBack)
            {
                Back();
                return null;
            }

            Outcome outcome = IsEditing ? entry.Editor.Confirm() : entry.Editor.Begin();
            if (outcome == Outcome.Opens)
            {
                Enter(entry, null);
                return null;
            }

            _untouched = true;
            SetEditing(outcome == Outcome.Edits);
            if (outcome != Outcome.Chosen)
            {
                return null;
            }

            entry.Editor.Store();
            Chosen?.Invoke(entry);
            return entry;
        }

        /// <summary>
        /// Moves the mark, edits, selects or goes back. Clockwise is next and more. <see cref="Keypad"/> says whether a number may go round, and how large its steps are.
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

            if (!_position.HasKeys)
            {
                _position.HasKeys = true;
                if (!_position.IsOutermost)
                {
                    Redraw();
                }
            }

            if (key == Key.Select)
            {
                bool hasEntry = _position.Current != null;
                Select();
                return hasEntry;
            }

            return key == Key.Back ? Back() : Turn(key);
        }

        /// <summary>Moves a marked name that is too long by a character, to its end and then from its start again. Call it a few times a second.</summary>
        public void Step()
        {
            View.Changed = _position.Index;
            Update(!Hidden && _position.Count != 0 && View.Crawl.Step());
        }

        /// <summary>Drops an edit, or leaves a submenu.</summary>
        /// <returns>False if there was nothing to go back from, so that the program can close the menu.</returns>
        public bool Back()
        {
            if (IsEditing)
            {
                SetEditing(false);
                return true;
            }

            if (_position.IsOutermost)
            {
                return false;
            }

            Enter(_position.Menu.Parent, _position.Menu);
            return true;
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            Setting marked = _position.Current;
            _position.Refresh();
            if (_position.Current != marked)
            {
                View.Crawl.Reset();
            }

            DrawWhole();
        }

        internal override void Hide(bool keepsEdit) => _position.IsEditing &= keepsEdit;

        // The program or the user has set a value.
        internal void Follow(Setting setting, bool changed)
        {
            int index = changed && !Hidden ? View.IndexInView(setting) : -1;
            if (index >= 0)
            {
                DrawChanged(index);
            }
            else
            {
                Update(false);
            }
        }

        /// <inheritdoc/>
        protected override void Draw(bool whole) => View.Draw(whole);

        private bool Turn(Key key)
        {
            _steering.TakeKey(key, startsEdit: IsEditing && _untouched && EditedValue == Current.Value);
            int next = _position.Index + _steering.Next;
            bool passesEnd = next < 0 || next >= _position.Count;
            if (passesEnd && !IsEditing && Parent != null && _position.IsOutermost)
            {
                // The page comes round again with its first entry marked. It is not drawn now, since it is about to go.
                _position.Mark(0);
                View.Rewind();
                Area.Forget();
                return false;
            }

            _untouched = false;
            Move();
            return true;
        }

        private void Move()
        {
            Position position = _position;
            if (position.IsEditing)
            {
                position.Current.Editor.Turn(_steering);
                DrawChanged(position.Index);
            }
            else if (position.Count > 1)
            {
                bool hasCrawled = View.Crawl.Skipped != 0;
                View.Crawl.Reset();
                if (hasCrawled)
                {
                    DrawChanged(position.Index);
                }

                position.Mark((position.Index + _steering.Next + position.Count) % position.Count);
                Update(true);
            }
        }

        private void SetEditing(bool editing)
        {
            bool changesLayout = editing != IsEditing && Current.Editor.Prompt != null;
            _position.IsEditing = editing;
            if (changesLayout)
            {
                View.Crawl.Reset();
                DrawWhole();
            }
            else
            {
                DrawChanged(_position.Index);
            }
        }

        private void Enter(Setting menu, Setting marked)
        {
            _position.Enter(menu, marked);
            View.Rewind();
            DrawWhole();
        }

        private void DrawChanged(int index)
        {
            View.Changed = index;
            Update(true);
        }
    }
}
