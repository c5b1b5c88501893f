using System;

namespace nanoDisplays.Widgets
{
    // Pages that can be added one at a time, and covered by a dialog.
    internal sealed class PageList
    {
        private readonly Display _display;
        private Page[] _list = new Page[0];

        // Null until there is a page.
        private Pages _pages;
        private bool _isCovered;

        internal PageList(Display display)
        {
            _display = display;
        }

        internal int Index
        {
            get => _pages == null ? 0 : _pages.Index;
            set => (_pages ?? throw new InvalidOperationException("Add a page first.")).Index = value;
        }

        internal bool IsCovered
        {
            set
            {
                _isCovered = value;
                if (value)
                {
                    _pages?.Suspend();
                }
                else if (_pages == null)
                {
                    _display.Clear();
                }
                else
                {
                    _pages.IsVisible = true;
                }
            }
        }

        internal void Add(Page page)
        {
            var list = new Page[_list.Length + 1];
            Array.Copy(_list, list, _list.Length);
            list[_list.Length] = page;
            _list = list;

            var widgets = new Widget[list.Length][];
            for (int i = 0; i < list.Length; i++)
            {
                widgets[i] = list[i].Widgets;
            }

            int index = Index;
            _pages = new Pages(_display, null, widgets) { Index = index };
            if (_isCovered)
            {
                _pages.Suspend();
            }
        }

        internal bool Handle(Key key) => _pages != null && _pages.Handle(key);

        internal void Tick()
        {
            if (_pages != null)
            {
                _list[_pages.Index].Tick?.Invoke();
            }
        }

        // Every menu drops its edit and leaves its submenus.
        internal void GoHome()
        {
            foreach (Page page in _list)
            {
                foreach (Widget widget in page.Widgets)
                {
                    while (widget is SettingsMenu menu && menu.Back())
                    {
                    }
                }
            }

            if (_pages != null)
            {
                _pages.Index = 0;
            }
        }
    }
}
