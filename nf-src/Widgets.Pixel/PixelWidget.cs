namespace nanoDisplays.Widgets
{
    /// <summary>A widget that owns a rectangle of a canvas, in pixels. A width or height of 0 is the rest of the canvas.</summary>
    public abstract class PixelWidget : Widget
    {
        internal readonly Box Box;
        internal readonly Font Font;

        internal PixelWidget(Canvas canvas, int x, int y, int width, int height, Font font = null)
        {
            Box = new Box(canvas, x, y, width, height);
            Font = font ?? Font.Default;
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            if (!Hidden)
            {
                Box.BeginWhole(Font);
                Draw(true);
                Box.End();
            }
        }

        // Draws the whole on a blank box, or only what the value has changed.
        internal abstract void Draw(bool whole);

        internal override void Hide() => Box.Forget();

        // For each Show: draws as little as is needed, which for an unchanged value is nothing.
        internal void Update(bool changed)
        {
            if (!Box.IsIntact)
            {
                Redraw();
            }
            else if (changed && !Hidden)
            {
                Box.Begin(Font);
                Draw(false);
                Box.End();
            }
        }
    }
}
