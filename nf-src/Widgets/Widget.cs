namespace nanoDisplays.Widgets
{
    /// <summary>A part of a screen that draws itself as its value changes. As ever, <see cref="Display.Flush"/> shows it. Use each from one thread.</summary>
    public abstract class Widget
    {
        /// <summary>Draws the whole widget again, for use after the display has been cleared.</summary>
        public abstract void Redraw();
    }
}
