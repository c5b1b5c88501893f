using System;

namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>An entry that leads to others.</summary>
        public static Setting Submenu(string name, params Setting[] entries)
        {
            var menu = new Setting(name, new SubmenuEditor());
            menu.SetEntries(entries);
            return menu;
        }

        /// <summary>A copy of the list of a submenu's entries, hidden ones included. It is empty for any other kind of setting.</summary>
        public Setting[] GetEntries()
        {
            Setting[] entries = (Editor as SubmenuEditor)?.Entries ?? new Setting[0];
            var copy = new Setting[entries.Length];
            Array.Copy(entries, copy, copy.Length);
            return copy;
        }

        /// <summary>Replaces a submenu's entries, even while it is shown. The mark stays on its entry, or on a new one with the same <see cref="Id"/>. Those that leave are free for another menu.</summary>
        public void SetEntries(params Setting[] entries)
        {
            SubmenuEditor list = Editor as SubmenuEditor ?? throw NotA(nameof(Submenu));
            CheckEntries(entries);
            Setting[] before = list.Entries;
            list.Entries = entries;
            list.Rows = new Setting[entries.Length];
            list.Refresh();

            // Those that leave still know their parent, so a user who is inside one finds the way out.
            ShownBy?.Redraw();
            foreach (Setting entry in before)
            {
                if (entry != null)
                {
                    entry.Parent = null;
                }
            }

            list.Refresh();
        }

        private void CheckEntries(Setting[] entries)
        {
            for (int i = 0; i < (entries ?? throw new ArgumentNullException(nameof(entries))).Length; i++)
            {
                Setting entry = entries[i] ?? throw new ArgumentException("A menu holds a null entry.");
                bool isElsewhere = entry.Parent != null && entry.Parent != this;
                for (int earlier = 0; earlier < i; earlier++)
                {
                    isElsewhere |= entries[earlier] == entry;
                }

                for (Setting outer = this; outer != null; outer = outer.Parent)
                {
                    isElsewhere |= outer == entry;
                }

                if (isElsewhere)
                {
                    throw new ArgumentException(Errors.Fit("A setting can be in one menu only: " + entry.Name));
                }
            }
        }
    }

    internal sealed class SubmenuEditor : Editor
    {
        // The program's own array, in which it may swap entries before a Redraw.
        internal Setting[] Entries = new Setting[0];

        // The first Count of these are the visible entries.
        internal Setting[] Rows;
        internal int Count;

        private readonly string _arrow = ">";

        internal override bool IsEditable => false;

        internal override Outcome Begin() => Outcome.Opens;

        internal override void Describe(Face face, bool editing) => face.Text = _arrow;

        internal void Refresh()
        {
            int count = 0;
            foreach (Setting entry in Entries)
            {
                if (entry == null)
                {
                    continue;
                }

                entry.Parent = Setting;
                if (!entry.Hidden)
                {
                    Rows[count++] = entry;
                }
            }

            Count = count;
        }

        // Its row, or -1.
        internal int IndexOf(Setting entry)
        {
            for (int i = 0; i < Count; i++)
            {
                if (Rows[i] == entry)
                {
                    return i;
                }
            }

            return -1;
        }

        // Its row, or that of one with its Id, or -1.
        internal int IndexOfLike(Setting entry)
        {
            if (entry == null)
            {
                return -1;
            }

            int index = IndexOf(entry);
            for (int i = 0; index < 0 && i < Count; i++)
            {
                if (Rows[i].Id == entry.Id)
                {
                    index = i;
                }
            }

            return index;
        }
    }
}
