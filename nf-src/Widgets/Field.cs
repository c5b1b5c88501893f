namespace nanoDisplays.Widgets
{
    /// <summary>A run of cells that shows a text or a number, and leaves nothing of the previous one.</summary>
    public sealed class Field : Widget
    {
        private readonly TextSurface _surface;
        private readonly TextAlignment _alignment;

        // A text is held as the unit of no number.
        private readonly Quantity _value = new Quantity();

        /// <summary>Places the field. A <paramref name="width"/> of 0 is the rest of the row.</summary>
        public Field(TextSurface surface, int column, int row, int width = 0, TextAlignment alignment = TextAlignment.Left)
            : base(surface, column, row, width, 1)
        {
            _surface = surface;
            _alignment = alignment;
        }

        /// <summary>Shows a text, cut to fit.</summary>
        public void Show(string text) => Update(_value.Set(Quantity.Nothing, 0, 0, text));

        /// <summary>Shows a whole or fixed-point number: 215 with one decimal is 21.5. One that does not fit shows as ###.</summary>
        public void Show(long value, int decimals = 0) => Update(_value.Set(value, decimals, null));

        /// <summary>Shows an unsigned number exactly.</summary>
        public void Show(ulong value, int decimals = 0) => Update(_value.Set(value, decimals, null));

        /// <summary>Shows a floating-point number rounded to <paramref name="decimals"/> places.</summary>
        public void Show(double value, int decimals = 0) => Update(_value.Set(value, decimals, null));

        /// <summary>Shows a whole or fixed-point number and a unit.</summary>
        public void Show(long value, string unit, int decimals = 0) => Update(_value.Set(value, decimals, unit));

        /// <summary>Shows an unsigned number and a unit.</summary>
        public void Show(ulong value, string unit, int decimals = 0) => Update(_value.Set(value, decimals, unit));

        /// <summary>Shows a floating-point number and a unit.</summary>
        public void Show(double value, string unit, int decimals = 0) => Update(_value.Set(value, decimals, unit));

        /// <summary>Shows a time as 09:05, or with seconds as 09:05:48.</summary>
        public void ShowTime(int hours, int minutes, int seconds = -1) => Update(_value.SetTime(hours, minutes, seconds));

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            Quantity value = _value;
            if (value.Form == Quantity.Nothing)
            {
                _surface.WriteField(X, Y, Width, value.Unit, _alignment);
            }
            else
            {
                _surface.PutNumber(X, Y, value.Form, value.Bits, value.Unit, value.Decimals, Width, _alignment, 1);
            }
        }
    }
}
