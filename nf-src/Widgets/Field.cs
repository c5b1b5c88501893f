namespace nanoDisplays.Widgets
{
    /// <summary>A run of cells that shows a text or a number, and leaves nothing of the previous one.</summary>
    public sealed class Field : Widget
    {
        private readonly Area _area;
        private readonly TextAlignment _alignment;
        private Content _content;
        private string _text;
        private long _bits;
        private int _decimals;

        /// <summary>Places the field. A <paramref name="width"/> of 0 is the rest of the row.</summary>
        public Field(TextSurface surface, int column, int row, int width = 0, TextAlignment alignment = TextAlignment.Left)
        {
            _area = new Area(surface, column, row, width, 1);
            _alignment = alignment;
        }

        private enum Content
        {
            Nothing,
            Text,
            Whole,
            Unsigned,
            Real,
        }

        /// <summary>Shows a text, cut to fit.</summary>
        public void Show(string text)
        {
            if (_area.Follow() || _content != Content.Text || text != _text)
            {
                _text = text;
                _content = Content.Text;
                Redraw();
            }
        }

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0) => Show(Content.Whole, value, decimals);

        /// <summary>Shows an unsigned number exactly.</summary>
        public void Show(ulong value, int decimals = 0) => Show(Content.Unsigned, (long)value, decimals);

        /// <summary>Shows a floating-point number rounded to <paramref name="decimals"/> places.</summary>
        public void Show(double value, int decimals = 0) => Show(Content.Real, System.BitConverter.DoubleToInt64Bits(value), decimals);

        /// <inheritdoc/>
        public override void Redraw()
        {
            Area area = _area;
            area.Follow();
            if (Hidden)
            {
                return;
            }

            switch (_content)
            {
                case Content.Whole:
                    area.Surface.WriteNumber(area.Column, area.Row, _bits, _decimals, area.Width, _alignment);
                    break;
                case Content.Unsigned:
                    area.Surface.WriteNumber(area.Column, area.Row, (ulong)_bits, _decimals, area.Width, _alignment);
                    break;
                case Content.Real:
                    area.Surface.WriteNumber(area.Column, area.Row, System.BitConverter.Int64BitsToDouble(_bits), _decimals, area.Width, _alignment);
                    break;
                default:
                    area.Surface.WriteField(area.Column, area.Row, area.Width, _text, _alignment);
                    break;
            }
        }

        private void Show(Content content, long bits, int decimals)
        {
            if (_area.Follow() || content != _content || bits != _bits || decimals != _decimals)
            {
                NumberText.Check(decimals, 1, 1);
                _content = content;
                _bits = bits;
                _decimals = decimals;
                Redraw();
            }
        }
    }
}
