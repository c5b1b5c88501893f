namespace nanoDisplays.Widgets
{
    /// <summary>A widget that owns a rectangle of a canvas, in pixels. While it draws, the canvas is clipped to that and has the widget's font.</summary>
    public abstract class PixelWidget : Widget
    {
        /// <summary>Places the widget. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the canvas, and a null <paramref name="font"/> the default one.</summary>
        protected PixelWidget(Canvas canvas, int x, int y, int width, int height, Font font = null)
            : base(new Box(canvas, x, y, width, height, font))
        {
            Canvas = canvas;
        }

        /// <summary>Where the widget draws.</summary>
        protected Canvas Canvas { get; }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected abstract override void Draw(bool whole);

        /// <summary>Draws one line of text within a width, ending in an ellipsis if it is too long.</summary>
        protected void DrawCaption(int x, int y, int width, string text, TextAlignment alignment = TextAlignment.Left)
        {
            // Most fit, and need not pay for a text box.
            int spare = width - Canvas.MeasureText(text);
            if (spare < 0)
            {
                Canvas.DrawTextBox(x, y, width, Canvas.Font.Height, text, DrawMode.Opaque, alignment);
            }
            else
            {
                Canvas.DrawText(x + (spare * (int)alignment / 2), y, text);
            }
        }

        /// <summary>Draws a line that points away from (x, y), between two distances from it. Degrees count clockwise from three o'clock.</summary>
        protected void DrawRay(int x, int y, int degrees, int from, int to, DrawMode mode = DrawMode.Set)
        {
            long left = -Ovals.Sine((degrees % 360) + 90);
            long up = -Ovals.Sine(degrees);
            Canvas.DrawLine(x - Times(left, from), y - Times(up, from), x - Times(left, to), y - Times(up, to), mode);
        }

        private static int Times(long sine, int length) => (int)(((sine * length) + (1 << 19)) >> 20);
    }
}
