namespace nanoDisplays.Widgets
{
    /// <summary>A line of text, perhaps after an icon, in the middle of its height. One that is too long ends in an ellipsis.</summary>
    public sealed class Label : PixelWidget
    {
        private const int Gap = 3;

        private readonly TextAlignment _alignment;
        private string _text;
        private Bitmap _icon;

        /// <summary>Places the label. A null <paramref name="font"/> is the default one.</summary>
        public Label(Canvas canvas, int x, int y, int width, int height, Font font = null, TextAlignment alignment = TextAlignment.Left)
            : base(canvas, x, y, width, height, font)
        {
            _alignment = alignment;
        }

        /// <summary>Shows a text, an icon, or both.</summary>
        public void Show(string text, Bitmap icon = null)
        {
            bool changed = text != _text || icon != _icon;
            _text = text;
            _icon = icon;
            Update(changed);
        }

        internal override void Draw(bool whole)
        {
            Box box = Box;
            if (!whole)
            {
                box.Canvas.FillRectangle(box.X, box.Y, box.Width, box.Height, DrawMode.Clear);
            }

            int left = 0;
            if (_icon != null)
            {
                int spare = box.Width - _icon.Width - (_text == null ? 0 : Gap + box.Canvas.MeasureText(_text));
                left = spare > 0 ? spare * (int)_alignment / 2 : 0;
                box.Canvas.DrawBitmap(box.X + left, box.Y + ((box.Height - _icon.Height) / 2), _icon);
                left += _icon.Width + Gap;
            }

            box.DrawLine(box.X + left, box.Y + ((box.Height - Font.Height) / 2), box.Width - left, _text, _icon == null ? _alignment : TextAlignment.Left);
        }
    }
}
