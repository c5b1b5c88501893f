using System;

namespace nanoDisplays.Widgets
{
    // A widget's pixels, which follow a quarter turn. Between Begin and End the canvas is clipped to them and has the
    // widget's text settings; afterwards it has the program's again.
    internal sealed class Box
    {
        internal readonly Canvas Canvas;
        internal readonly int X;
        internal readonly int Y;
        internal int Width;
        internal int Height;

        private readonly int _givenWidth;
        private readonly int _givenHeight;
        private int _canvasWidth;
        private int _clears = -1;
        private readonly SavedClip _clip;
        private Font _font;
        private int _scale;
        private bool _ellipsis;

        internal Box(Canvas canvas, int x, int y, int width, int height)
        {
            Canvas = canvas ?? throw new ArgumentNullException(nameof(canvas));
            _clip = new SavedClip(canvas.Raster);
            X = x;
            Y = y;
            Width = Area.Size(_givenWidth = width, canvas.Width - x, nameof(width));
            Height = Area.Size(_givenHeight = height, canvas.Height - y, nameof(height));
            _canvasWidth = canvas.Stride;
        }

        // Whether what was last drawn in full is still there, so that a part may be drawn alone.
        internal bool IsIntact => _clears == Canvas.Clears && _canvasWidth == Canvas.Stride;

        internal void Forget() => _clears = -1;

        // Blanks the box for drawing it in full.
        internal void BeginWhole(Font font)
        {
            if (_canvasWidth != Canvas.Stride)
            {
                _canvasWidth = Canvas.Stride;
                Width = Area.Fit(_givenWidth, _canvasWidth - X);
                Height = Area.Fit(_givenHeight, Canvas.RowCount - Y);
            }

            _clears = Canvas.Clears;
            Begin(font);
            Canvas.FillRectangle(X, Y, Width, Height, DrawMode.Clear);
        }

        internal void Begin(Font font)
        {
            Canvas canvas = Canvas;
            _font = canvas.Font;
            _scale = canvas.TextScale;
            _ellipsis = canvas.Ellipsis;
            _clip.Narrow(X, Y, Width, Height);
            canvas.Font = font;
            canvas.TextScale = 1;
            canvas.Ellipsis = true;
        }

        internal void End()
        {
            Canvas canvas = Canvas;
            _clip.Restore();
            canvas.Font = _font;
            canvas.TextScale = _scale;
            canvas.Ellipsis = _ellipsis;
        }

        // One line, ending in an ellipsis if it is too long. Most fit, and need not pay for a text box.
        internal void DrawLine(int x, int y, int width, string text, TextAlignment alignment)
        {
            int spare = width - Canvas.MeasureText(text);
            if (spare < 0)
            {
                Canvas.DrawTextBox(x, y, width, Canvas.Font.RowCount, text, DrawMode.Opaque, alignment);
            }
            else
            {
                Canvas.DrawText(x + (spare * (int)alignment / 2), y, text);
            }
        }
    }
}
