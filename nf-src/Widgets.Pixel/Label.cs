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

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            if (!whole)
            {
                Canvas.FillRectangle(X, Y, Width, Height, DrawMode.Clear);
            }

            int left = 0;
            if (_icon != null)
            {
                int spare = Width - _icon.Width - (_text == null ? 0 : Gap + Canvas.MeasureText(_text));
                left = spare > 0 ? spare * (int)_alignment / 2 : 0;
                Canvas.DrawBitmap(X + left, Y + ((Height - _icon.Height) / 2), _icon);
                left += _icon.Width + Gap;
            }

            DrawCaption(X + left, Y + ((Height - Canvas.Font.Height) / 2), Width - left, _text, _icon == null ? _alignment : TextAlignment.Left);
        }
    }
}
