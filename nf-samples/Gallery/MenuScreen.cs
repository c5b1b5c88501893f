using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A menu whose buttons press themselves: down, down, down, select.</summary>
    public sealed class MenuScreen : Screen
    {
        private readonly string[] _items = { "Heating", "Water", "Timer", "Holiday", "Display", "Network", "Service", "Reset", "About" };
        private readonly Menu _menu;
        private readonly Field _title;

        public MenuScreen(Display display)
            : base(display)
        {
            if (display.Rows > 2)
            {
                _title = new Field(display, 0, 0, alignment: TextAlignment.Center);
                _title.Show("Settings");
            }

            _menu = new Menu(display, _items, row: _title == null ? 0 : 1);
        }

        public override int FrameMilliseconds => 500;

        protected override void Draw(int frame)
        {
            if (frame % 4 != 0)
            {
                _menu.Down();
            }
            else if (frame > 0)
            {
                _title?.Show(_items[_menu.Select()]);
            }
        }
    }
}
