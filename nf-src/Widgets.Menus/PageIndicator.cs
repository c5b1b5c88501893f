using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Tells which of the <see cref="Pages"/> is shown, as 2/3. Widgets of default size leave its cells free.</summary>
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

        // The room that it takes with so many pages.
        internal virtual Area Place(int count) => new CellArea(_surface, _column, _row, (2 * count.ToString().Length) + 1, 1);

        internal virtual void Show(int index, int count)
        {
            _surface.WriteNumber(_column, _row, index + 1, _slash);
            _surface.WriteNumber(_surface.CursorColumn, _row, count);
        }
    }
}
