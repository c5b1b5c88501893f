namespace nanoDisplays.Widgets
{
    // Where the user is: in which submenu, on which of its visible rows, and whether editing it.
    internal sealed class Position
    {
        internal readonly Setting Root;

        internal Setting Menu;
        internal int Index;
        internal int Count;

        // Null in an empty menu.
        internal Setting Current;
        internal bool IsEditing;

        // There may be no key for Back, so a submenu that is worked with keys ends in a row that leads back.
        internal bool HasKeys;

        private readonly Setting _back = Setting.Command(null);
        private SubmenuEditor _list;

        internal Position(Setting root)
        {
            Root = root;
            Enter(root, null);
        }

        internal bool IsOnBack => Current == _back;

        internal bool IsOutermost => Menu == Root;

        // Null past the end.
        internal Setting EntryAt(int index)
        {
            if (index < _list.Count)
            {
                return _list.Rows[index];
            }

            return index < Count ? _back : null;
        }

        internal void Mark(int index)
        {
            Index = index;
            Current = EntryAt(index);
        }

        // Marks an entry of a menu, or failing that its first.
        internal void Enter(Setting menu, Setting marked)
        {
            Menu = menu;
            Index = 0;
            IsEditing = false;
            Find(marked);
        }

        // Follows the program's changes to the entries. An edit goes on only if its entry is still there.
        internal void Refresh()
        {
            for (Setting inner = Menu; inner != Root; inner = inner.Parent)
            {
                var outer = (SubmenuEditor)inner.Parent.Editor;
                outer.Refresh();
                if (outer.IndexOf(inner) < 0)
                {
                    Enter(inner.Parent, inner);
                }
            }

            Setting marked = Current;
            Find(marked);
            IsEditing &= Current == marked;
        }

        private void Find(Setting marked)
        {
            _list = (SubmenuEditor)Menu.Editor;
            _list.Refresh();
            _back.Name = Words.InUse.Back;
            Count = _list.Count;
            if (HasKeys && !IsOutermost)
            {
                Count++;
            }

            // A list that has filled up starts at its top, but one who has walked to the way out stays there.
            int index = marked == _back && Index > 0 ? Count - 1 : _list.IndexOfLike(marked);
            if (index < 0)
            {
                index = Index < Count ? Index : Count - 1;
            }

            Mark(index < 0 ? 0 : index);
        }
    }
}
