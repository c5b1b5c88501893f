using System;

namespace nanoDisplays.Widgets
{
    internal sealed class ListChoice : MenuDialog
    {
        private Setting[] _entries;
        private MenuHandler _handler;

        internal ListChoice(Screen screen, string title, string[] items, MenuHandler handler)
            : this(screen, title, EntriesOf(items))
        {
            _handler = handler;
        }

        private ListChoice(Screen screen, string title, Setting[] entries)
            : base(title, screen.MenuOf(entries, title))
        {
            _entries = entries;
        }

        internal void Replace(string[] items, MenuHandler handler)
        {
            _handler = handler;
            _entries = EntriesOf(items);
            Menu.SetEntries(_entries);
        }

        internal override bool Ends(Key key) => !Menu.Handle(key) || Chosen != null;

        internal override void Report()
        {
            int index = _entries.Length - 2;
            while (index >= 0 && _entries[index] != Chosen)
            {
                index--;
            }

            _handler(index);
        }

        // The last one cancels, since there may be no key for Back.
        private static Setting[] EntriesOf(string[] items)
        {
            var entries = new Setting[items.Length + 1];
            for (int i = 0; i < items.Length; i++)
            {
                entries[i] = Setting.Command(items[i] ?? throw new ArgumentException("The list holds a null item."));
            }

            entries[items.Length] = Setting.Command(Words.Current.Cancel);
            return entries;
        }
    }
}
