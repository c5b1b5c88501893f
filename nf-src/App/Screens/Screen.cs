namespace nanoDisplays.Widgets
{
    // All that differs between a display of cells and one of pixels.
    internal abstract class Screen
    {
        // A notice's characters to a line, and its lines with the last, which may be a footer.
        internal abstract int Columns { get; }

        internal abstract int Lines { get; }

        internal static Screen Of(Display display) => display is PixelDisplay pixels ? new PixelScreen(pixels) : new CellScreen(display);

        internal abstract Page PageOf(Setting[] values, bool withPlot);

        // It is hidden at first, and has drawn over what was shown.
        internal abstract SettingsMenu MenuOf(Setting[] entries, string title);

        // Centres some lines of a notice in its first so many, blanking the others.
        internal abstract void DrawLines(string[] lines, int first, int count, int room);

        // These two fill a notice's last line.
        internal abstract void DrawFooter(string text);

        internal abstract void DrawBar(int percent);
    }
}
