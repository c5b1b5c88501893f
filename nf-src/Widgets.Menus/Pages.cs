using System;
using System.Collections;

namespace nanoDisplays.Widgets
{
    /// <summary>Several screens of widgets, of which one is shown. The others keep their values and draw nothing.</summary>
    public sealed class Pages : Widget
    {
        private readonly TextSurface _surface;
        private readonly PageIndicator _indicator;
        private readonly Widget[][] _pages;
        private readonly Area _indicatorArea;

        // The widgets that are on every page, over its own.
        private Widget[] _kept = new Widget[0];
        private int _index;
        private bool _drawing;

        /// <summary>Takes over the display, and shows the first page. A widget may be on several pages.</summary>
        /// <param name="surface">The display, which is cleared at each change of page.</param>
        /// <param name="indicator">What tells the page, or null.</param>
        /// <param name="pages">The widgets of each page.</param>
        public Pages(TextSurface surface, PageIndicator indicator, params Widget[][] pages)
        {
            _surface = surface ?? throw new ArgumentNullException(nameof(surface));
            _indicator = indicator;
            _pages = pages != null && pages.Length > 0 ? pages : throw new ArgumentException("Give at least one page.");
            foreach (Widget[] page in pages)
            {
                foreach (Widget widget in page ?? throw new ArgumentException("A page is null."))
                {
                    (widget ?? throw new ArgumentException("A page holds a null widget.")).Hidden = true;
                }
            }

            _indicatorArea = indicator?.Place(pages.Length);
            Arrange();
        }

        /// <summary>The number of the page that is shown, from 0.</summary>
        public int Index
        {
            get => _index;
            set
            {
                if (value < 0 || value >= _pages.Length)
                {
                    throw new ArgumentOutOfRangeException(nameof(value), "Index is " + value + ", but must be 0 to " + (_pages.Length - 1) + ".");
                }

                if (value != _index)
                {
                    Hide(_pages[_index], keepsEdit: false);
                    _index = value;
                    Redraw();
                }
            }
        }

        /// <summary>Keeps a widget, such as a status bar, on every page. Widgets of default size leave its area free, and no other erases it.</summary>
        public void Keep(Widget widget)
        {
            var kept = new Widget[_kept.Length + 1];
            Array.Copy(_kept, kept, _kept.Length);
            kept[_kept.Length] = widget ?? throw new ArgumentNullException(nameof(widget));
            _kept = kept;
            Arrange();
        }

        /// <summary>Shows the next page, or the first after the last.</summary>
        public void Next() => Index = (_index + 1) % _pages.Length;

        /// <summary>Shows the previous page, or the last after the first.</summary>
        public void Previous() => Index = (_index + _pages.Length - 1) % _pages.Length;

        /// <summary>
        /// Offers a key to the page's widgets. If none takes it, it turns the page: Select forwards, and Back to the first.
        /// If the display is off, the key switches it on and does nothing else.
        /// </summary>
        /// <returns>True if the key was used.</returns>
        public override bool Handle(Key key)
        {
            if (Hidden || key == Key.None)
            {
                return false;
            }

            int before = _index;
            bool isUsed = Wakes(_surface, key) || Offer(_pages[_index], key) || Offer(_kept, key);
            if (!isUsed)
            {
                Turn(key);
            }

            // A menu that let the key pass has left its drawing to a change of page, which may not have come.
            CatchUp(_pages[_index]);
            CatchUp(_kept);
            return isUsed || _index != before;
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            if (Hidden)
            {
                Hide(keepsEdit: true);
                return;
            }

            _surface.Clear();
            _drawing = true;
            Show(_pages[_index]);
            Show(_kept);
            _drawing = false;
            Drew(this);
        }

        internal override void Hide(bool keepsEdit)
        {
            Hide(_pages[_index], keepsEdit);
            Hide(_kept, keepsEdit);
        }

        // What is kept comes back if the child has drawn over it, or the display has been cleared.
        internal override void Drew(Widget child)
        {
            if (_drawing)
            {
                return;
            }

            _drawing = true;
            bool over = child.Area != null && child.Area.IsShared;
            for (int i = 0; i < _kept.Length; i++)
            {
                if (over && _kept[i] != child && _kept[i].Area != null && child.Area.Meets(_kept[i].Area))
                {
                    _kept[i].Redraw();
                }

                _kept[i].Update(false);
            }

            if (_indicator != null && (over || !_indicatorArea.IsIntact))
            {
                _indicatorArea.Begin(true);
                _indicator.Show(_index, _pages.Length);
            }

            _drawing = false;
            Parent?.Drew(this);
        }

        private static void Show(Widget[] widgets)
        {
            foreach (Widget widget in widgets)
            {
                widget.Hidden = false;
                widget.Redraw();
            }
        }

        private static void Hide(Widget[] widgets, bool keepsEdit)
        {
            foreach (Widget widget in widgets)
            {
                widget.Hidden = true;
                widget.Hide(keepsEdit);
            }
        }

        private static bool Offer(Widget[] widgets, Key key)
        {
            foreach (Widget widget in widgets)
            {
                if (!widget.Hidden && widget.Handle(key))
                {
                    return true;
                }
            }

            return false;
        }

        private static void CatchUp(Widget[] widgets)
        {
            foreach (Widget widget in widgets)
            {
                if (widget is SettingsMenu)
                {
                    widget.Update(false);
                }
            }
        }

        private void Turn(Key key)
        {
            if (key == Key.Back)
            {
                Index = 0;
            }
            else if (Direction(key) < 0)
            {
                Previous();
            }
            else
            {
                Next();
            }
        }

        private void Arrange()
        {
            var areas = new ArrayList();
            if (_indicator != null)
            {
                areas.Add(_indicatorArea);
            }

            Adopt(_kept, areas);
            foreach (Widget widget in _kept)
            {
                if (widget.Area != null)
                {
                    areas.Add(widget.Area);
                }
            }

            foreach (Widget[] page in _pages)
            {
                Adopt(page, areas);
            }

            Redraw();
        }

        private void Adopt(Widget[] widgets, ArrayList reserved)
        {
            foreach (Widget widget in widgets)
            {
                widget.Parent = this;
                if (!reserved.Contains(widget.Area))
                {
                    widget.Area?.GiveWayTo((Area[])reserved.ToArray(typeof(Area)));
                }
            }
        }
    }
}
