using System;

namespace nanoDisplays.Widgets
{
    // A widget's pixels. While it draws, the canvas is clipped to them and has the widget's text settings; afterwards it has
    // the program's again. Compiled into Widgets.Oled and QrCode, since Widgets cannot refer to Graphics.
    internal sealed class Box : Area
    {
        internal readonly Canvas Canvas;
        internal readonly Font Font;

        private readonly SavedClip _clip;
        private Font _font;
        private int _scale;
        private bool _ellipsis;

        internal Box(Canvas canvas, int x, int y, int width, int height, Font font)
            : base(x, y, width, height, (canvas ?? throw new ArgumentNullException(nameof(canvas))).Width, canvas.Height)
        {
            Canvas = canvas;
            Font = font ?? Font.Default;
            _clip = new SavedClip(canvas.Raster);
        }

        internal override bool IsIntact => Drawn == Canvas.Clears;

        protected override int Columns => Canvas.Stride;

        protected override int Rows => Canvas.RowCount;

        internal override void Begin(bool whole)
        {
            Canvas canvas = Canvas;
            _font = canvas.Painter.Font;
            _scale = canvas.Painter.Scale;
            _ellipsis = canvas.Ellipsis;
            _clip.Narrow(X, Y, Width, Height);
            canvas.Painter.Use(Font, 1);
            canvas.Ellipsis = true;
            if (whole)
            {
                Drawn = canvas.Clears;
                canvas.FillRectangle(X, Y, Width, Height, DrawMode.Clear);
            }
        }

        internal override void End()
        {
            _clip.Restore();
            Canvas.Painter.Use(_font, _scale);
            Canvas.Ellipsis = _ellipsis;
        }
    }
}
