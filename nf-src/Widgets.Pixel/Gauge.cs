namespace nanoDisplays.Widgets
{
    /// <summary>A half-round dial with five marks and a needle, as large as its rectangle allows.</summary>
    public sealed class Gauge : PixelWidget
    {
        private const int HubRadius = 2;
        private const int MarkLength = 3;

        private readonly double _min;
        private readonly double _max;

        // In degrees from the left end; -1 for no needle.
        private int _angle = -1;
        private int _drawn;

        /// <summary>Places the gauge, with <paramref name="min"/> at its left end and <paramref name="max"/> at its right.</summary>
        public Gauge(Canvas canvas, int x, int y, int width, int height, double min = 0, double max = 100)
            : base(canvas, x, y, width, height)
        {
            Scale.Check(min, max);
            _min = min;
            _max = max;
        }

        private int CentreX => X + ((Width - 1) / 2);

        private int CentreY => Y + Height - 1 - HubRadius;

        private int Radius => CentreX - X < CentreY - Y ? CentreX - X : CentreY - Y;

        /// <summary>Shows a value. One beyond the scale is the nearer end, and NaN has no needle.</summary>
        public void Show(double value)
        {
            _angle = double.IsNaN(value) ? -1 : ToSteps(value, _min, _max, 180);
            Update(_angle != _drawn);
        }

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            int radius = Radius;
            if (whole)
            {
                Canvas.DrawArc(CentreX, CentreY, radius, 180, 180);
                for (int angle = 0; angle <= 180; angle += 45)
                {
                    DrawMark(angle, radius - MarkLength, radius - 1, DrawMode.Set);
                }
            }
            else
            {
                DrawMark(_drawn, 0, radius - MarkLength - 3, DrawMode.Clear);
            }

            _drawn = _angle;
            DrawMark(_angle, 0, radius - MarkLength - 3, DrawMode.Set);
            Canvas.FillCircle(CentreX, CentreY, HubRadius);
        }

        private void DrawMark(int angle, int from, int to, DrawMode mode)
        {
            if (angle >= 0 && to > from)
            {
                DrawRay(CentreX, CentreY, 180 + angle, from, to, mode);
            }
        }
    }
}
