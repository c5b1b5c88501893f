using nanoDisplays.Widgets;

namespace nanoDisplays.Extensions
{
    // A widget, written as a user would.
    public sealed class Tank : PixelWidget
    {
        private int _percent;

        public Tank(Canvas canvas, int x, int y, int width, int height)
            : base(canvas, x, y, width, height)
        {
        }

        public void Show(double percent)
        {
            int before = _percent;
            _percent = ToSteps(percent, 0, 100, 100);
            Update(_percent != before);
        }

        protected override void Draw(bool whole)
        {
            int level = ToSteps(_percent, 0, 100, Height - 14);
            Canvas.DrawRoundedRectangle(X, Y, Width, Height - 10, 3);
            Canvas.FillRectangle(X + 2, Y + 2, Width - 4, Height - 14 - level, DrawMode.Clear);
            Canvas.FillRectangle(X + 2, Y + Height - 12 - level, Width - 4, level);
            Canvas.DrawNumberField(X, Y + Height - 8, Width, _percent, "%", alignment: TextAlignment.Center);
        }
    }
}
