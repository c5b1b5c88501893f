namespace nanoDisplays.Widgets
{
    internal sealed class CellScreen : Screen
    {
        private readonly Display _display;
        private readonly ProgressBar _bar;

        internal CellScreen(Display display)
        {
            _display = display;
            _bar = new ProgressBar(display, 0, display.Rows - 1) { IsVisible = false };
        }

        internal override int Columns => _display.Columns;

        internal override int Lines => _display.Rows;

        internal override Page PageOf(Setting[] values, bool withPlot)
        {
            var widget = new CellValues(_display, values);
            return new Page(widget) { Tick = widget.Tick };
        }

        internal override SettingsMenu MenuOf(Setting[] entries, string title) => new SettingsMenu(_display, entries) { IsVisible = false, ShowsGuides = true, Title = title };

        internal override void DrawLines(string[] lines, int first, int count, int room)
        {
            int top = (room - count) / 2;
            for (int row = 0; row < room; row++)
            {
                bool hasText = row >= top && row < top + count;
                _display.WriteField(0, row, Columns, hasText ? lines[first + row - top] : null, TextAlignment.Center);
            }
        }

        internal override void DrawFooter(string text) => _display.WriteField(0, Lines - 1, Columns, text, TextAlignment.Center);

        // The bar draws only now, so never over a page.
        internal override void DrawBar(int percent)
        {
            _bar.Show(percent);
            _bar.IsVisible = true;
            _bar.IsVisible = false;
        }
    }
}
