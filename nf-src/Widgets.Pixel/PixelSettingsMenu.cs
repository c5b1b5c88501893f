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
    }
}
