namespace nanoDisplays.Widgets
{
    /// <summary>A <see cref="SettingsMenu"/> in pixels, with an inverse bar on the marked entry and a scroll bar. While a value is edited, it alone is inverse.</summary>
    public sealed class PixelSettingsMenu : SettingsMenu
    {
        /// <summary>Places and draws the menu, in pixels. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the canvas.</summary>
        public PixelSettingsMenu(Canvas canvas, Setting[] entries, int x = 0, int y = 0, int width = 0, int height = 0, Font font = null)
            : base(new PixelMenuView(new Box(canvas, x, y, width, height, font)), entries)
        {
            Redraw();
        }

        /// <summary>The pixels from one row to the next: at first the font's height and 2. Rows of 8, in the default font and at a y that is a multiple of 8, are quickest, and show an edited value between brackets.</summary>
        public int RowHeight
        {
            get => ((PixelMenuView)View).RowHeight;
            set
            {
                int least = ((Box)Area).Font.Height;
                if (value < least || value > 255)
                {
                    throw Errors.Range(nameof(RowHeight), value, least, 255);
                }

                ((PixelMenuView)View).RowHeight = value;
                Redraw();
            }
        }
    }
}
