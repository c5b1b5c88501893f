namespace nanoDisplays.Widgets
{
    /// <summary>An outlined bar that fills from the left, or from the foot if it is higher than wide.</summary>
    public sealed class Bar : PixelWidget
    {
        // The outline and the dark line within it.
        private const int Inset = 2;

        private readonly double _min;
        private readonly double _max;
        private double _value = double.NaN;
        private int _drawn;

        /// <summary>Places the bar, empty at <paramref name="min"/> and full at <paramref name="max"/>.</summary>
        public Bar(Canvas canvas, int x, int y, int width, int height, double min = 0, double max = 100)
            : base(canvas, x, y, width, height)
        {
            Scale.Check(min, max);
            _min = min;
            _max = max;
        }

        private int Length => Scale.Step(_value, _min, _max, (Box.Height > Box.Width ? Box.Height : Box.Width) - (2 * Inset));

        /// <summary>Shows a value. One beyond the scale is the nearer end, and NaN is empty.</summary>
        public void Show(double value)
        {
            _value = value;
            Update(Length != _drawn);
        }

        internal override void Draw(bool whole)
        {
            Box box = Box;
            if (whole)
            {
                box.Canvas.DrawRoundedRectangle(box.X, box.Y, box.Width, box.Height, 2);
                _drawn = 0;
            }

            int length = Length;
            int from = length < _drawn ? length : _drawn;
            int count = length + _drawn - (2 * from);
            DrawMode mode = length > _drawn ? DrawMode.Set : DrawMode.Clear;
            if (box.Height > box.Width)
            {
                box.Canvas.FillRectangle(box.X + Inset, box.Y + box.Height - Inset - from - count, box.Width - (2 * Inset), count, mode);
            }
            else
            {
                box.Canvas.FillRectangle(box.X + Inset + from, box.Y + Inset, count, box.Height - (2 * Inset), mode);
            }

            _drawn = length;
        }
    }
}
