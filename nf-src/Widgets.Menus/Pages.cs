using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Several screens of widgets, of which one is shown. The others keep their values and draw nothing.</summary>
    public sealed class Pages : Widget
    {
        private readonly TextSurface _surface;
        private readonly PageIndicator _indicator;
        private readonly Widget[][] _pages;
        private int _index;

        /// <summary>Takes over the display, and shows the first page. A widget may be on several pages, as a status bar is.</summary>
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

            Redraw();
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
                    Show(false);
                    _index = value;
                    Redraw();
                }
            }
        }

        /// <summary>Shows the next page, or the first after the last.</summary>
        public void Next() => Index = (_index + 1) % _pages.Length;

        /// <summary>Shows the previous page, or the last after the first.</summary>
        public void Previous() => Index = (_index + _pages.Length - 1) % _pages.Length;

        /// <inheritdoc/>
        public override void Redraw()
        {
            Show(false);
            if (!Hidden)
            {
                _surface.Clear();
                Show(true);
                _indicator?.Show(_index, _pages.Length);
            }
        }

        internal override void Hide() => Show(false);

        private void Show(bool visible)
        {
            foreach (Widget widget in _pages[_index])
            {
                widget.IsVisible = visible;
            }
        }
    }
}
