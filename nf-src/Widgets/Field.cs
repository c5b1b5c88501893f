namespace nanoDisplays.Widgets
{
    /// <summary>A run of cells that shows a text or a number, and leaves nothing of the previous one.</summary>
    public sealed class Field : Widget
    {
        private readonly TextSurface _surface;
        private readonly int _column;
        private readonly int _row;
        private readonly int _width;
        private readonly TextAlignment _alignment;
        private Content _content;
        private string _text;
        private long _whole;
        private double _real;
        private int _decimals;

        /// <summary>Places the field. A <paramref name="width"/> of 0 is the rest of the row.</summary>
        public Field(TextSurface surface, int column, int row, int width = 0, TextAlignment alignment = TextAlignment.Left)
        {
            _surface = Area.Of(surface);
            _column = column;
            _row = row;
            _width = Area.Size(width, surface.Columns - column, nameof(width));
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
            if (_content != Content.Text || text != _text)
            {
                _text = text;
                _content = Content.Text;
                Redraw();
            }
        }

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0)
        {
            if (_content != Content.Whole || value != _whole || decimals != _decimals)
            {
                _surface.WriteNumber(_column, _row, value, decimals, _width, _alignment);
                _whole = value;
                _decimals = decimals;
                _content = Content.Whole;
            }
        }

        /// <summary>Shows an unsigned number exactly.</summary>
        public void Show(ulong value, int decimals = 0)
        {
            if (_content != Content.Unsigned || (long)value != _whole || decimals != _decimals)
            {
                _surface.WriteNumber(_column, _row, value, decimals, _width, _alignment);
                _whole = (long)value;
                _decimals = decimals;
                _content = Content.Unsigned;
            }
        }

        /// <summary>Shows a floating-point number rounded to <paramref name="decimals"/> places.</summary>
        public void Show(double value, int decimals = 0)
        {
            if (_content != Content.Real || double.IsNaN(value) || double.IsNaN(_real) || value != _real || decimals != _decimals)
            {
                _surface.WriteNumber(_column, _row, value, decimals, _width, _alignment);
                _real = value;
                _decimals = decimals;
                _content = Content.Real;
            }
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            if (_content == Content.Whole)
            {
                _surface.WriteNumber(_column, _row, _whole, _decimals, _width, _alignment);
            }
            else if (_content == Content.Unsigned)
            {
                _surface.WriteNumber(_column, _row, (ulong)_whole, _decimals, _width, _alignment);
            }
            else if (_content == Content.Real)
            {
                _surface.WriteNumber(_column, _row, _real, _decimals, _width, _alignment);
            }
            else
            {
                _surface.WriteField(_column, _row, _width, _text, _alignment);
            }
        }
    }
}
