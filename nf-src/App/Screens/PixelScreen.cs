namespace nanoDisplays.Widgets
{
    internal sealed class PixelScreen : Screen
    {
        private const int PageRows = 8;

        // A display this high has room for a taller font in its menus, and for a frame around a notice.
        private const int Roomy = 48;
        private const int FrameMargin = 3;
        private const int LowestPlot = 14;

        private readonly PixelDisplay _display;
        private readonly Canvas _canvas;
        private readonly Font _noticeFont;
        private readonly int _margin;
        private readonly Bar _bar;

        internal PixelScreen(PixelDisplay display)
        {
            _display = display;
            _canvas = display.Canvas;
            _noticeFont = _canvas.Height >= 30 ? Fonts.European10 : Font.Default;
            _margin = _canvas.Height >= Roomy ? FrameMargin : 0;
            int inset = 2 * _margin;
            _bar = new Bar(_canvas, inset, TopOf(Lines - 1), _canvas.Width - (2 * inset), PageRows) { IsVisible = false };
        }

        internal override int Columns => (_canvas.Width - (2 * _margin)) / _noticeFont.Width;

        internal override int Lines => (_canvas.Height - (2 * _margin)) / _noticeFont.Height;

        internal override Page PageOf(Setting[] values, bool withPlot)
        {
            int height = _canvas.Height / 2 / PageRows * PageRows;
            if (height < values.Length * PageRows)
            {
                height = values.Length * PageRows;
            }

            if (!withPlot || _canvas.Height - height < LowestPlot + 2)
            {
                var alone = new PixelValues(_display, values, NeedsTallFont(values), _canvas.Height);
                return new Page(alone) { Tick = alone.Tick };
            }

            var widget = new PixelValues(_display, values, NeedsTallFont(values), height);
            int decimals = values[0].Decimals == 0 ? 0 : 1;
            var plot = new Plot(_canvas, 0, height + 2, 0, 0, decimals: decimals, characters: 5, font: Fonts.Tiny) { IsVisible = false };
            return new Page(widget, plot) { Tick = widget.Tick, Sample = new PlotFeed(widget, plot).Sample };
        }

        // Rows of 8 pixels are the quickest, since each is one page of the display.
        internal override SettingsMenu MenuOf(Setting[] entries, string title)
        {
            bool isTall = _canvas.Height >= Roomy && (NeedsTallFont(title) || NeedsTallFont(entries));
            Font font = isTall ? Fonts.European10 : Font.Default;
            return new PixelSettingsMenu(_canvas, entries, font: font) { IsVisible = false, RowHeight = font.Height, ShowsGuides = true, Title = title };
        }

        internal override void DrawLines(string[] lines, int first, int count, int room)
        {
            int height = _noticeFont.Height;
            _canvas.FillRectangle(_margin, TopOf(0), _canvas.Width - (2 * _margin), room * height, DrawMode.Clear);
            for (int i = 0; i < count; i++)
            {
                DrawCentred(TopOf(i) + ((room - count) * height / 2), lines[first + i]);
            }

            if (_margin != 0)
            {
                _canvas.DrawRoundedRectangle(0, 0, _canvas.Width - 1, _canvas.Height, 3);
            }
        }

        internal override void DrawFooter(string text)
        {
            _canvas.FillRectangle(_margin, TopOf(Lines - 1), _canvas.Width - (2 * _margin), _noticeFont.Height, DrawMode.Clear);
            DrawCentred(TopOf(Lines - 1), text);
        }

        // The bar draws only now, so never over a page.
        internal override void DrawBar(int percent)
        {
            _bar.Show(percent);
            _bar.IsVisible = true;
            _bar.IsVisible = false;
        }

        // In 8 rows, a capital with an accent is hardly taller than its small letter, and other alphabets are missing.
        private static bool NeedsTallFont(string text)
        {
            foreach (char c in (text ?? string.Empty).ToCharArray())
            {
                if (c is (>= 'À' and <= 'Ý') or (>= '\u0100' and < '\u0500'))
                {
                    return true;
                }
            }

            return false;
        }

        private static bool NeedsTallFont(Setting[] settings)
        {
            foreach (Setting setting in settings)
            {
                if (NeedsTallFont(setting.Name) || NeedsTallFont(setting.GetEntries()))
                {
                    return true;
                }
            }

            return false;
        }

        private int TopOf(int line) => ((_canvas.Height - (Lines * _noticeFont.Height)) / 2) + (line * _noticeFont.Height);

        private void DrawCentred(int y, string text)
        {
            Font font = _canvas.Font;
            int scale = _canvas.TextScale;
            _canvas.Font = _noticeFont;
            _canvas.TextScale = 1;
            _canvas.DrawText(_canvas.Width / 2, y, text, alignment: TextAlignment.Center);
            _canvas.Font = font;
            _canvas.TextScale = scale;
        }

        private sealed class PlotFeed
        {
            private readonly PixelValues _values;
            private readonly Plot _plot;

            internal PlotFeed(PixelValues values, Plot plot)
            {
                _values = values;
                _plot = plot;
            }

            internal void Sample() => _plot.Add(_values.ReadFirst());
        }
    }
}
