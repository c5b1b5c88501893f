using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Tells which of the <see cref="Pages"/> is shown, as 2/3. Keep other widgets off its cells.</summary>
    public class PageIndicator
    {
        private readonly TextSurface _surface;
        private readonly int _column;
        private readonly int _row;
        private readonly string _slash = "/";

        /// <summary>Places the indicator.</summary>
        public PageIndicator(TextSurface surface, int column, int row)
        {
            _surface = surface ?? throw new ArgumentNullException(nameof(surface));
            _column = column;
            _row = row;
        }

        internal PageIndicator()
        {
        }

        internal virtual void Show(int index, int count)
        {
            _surface.WriteNumber(_column, _row, index + 1, _slash);
            _surface.WriteNumber(_surface.CursorColumn, _row, count);
        }
    }
}
