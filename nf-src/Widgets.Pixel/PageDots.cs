using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Tells which of the <see cref="Pages"/> is shown by a row of dots, in the middle of a canvas's last three rows.</summary>
    public sealed class PageDots : PageIndicator
    {
        private const int Pitch = 6;

        // So many fill the widest area that there can be. Those that do not fit the canvas are clipped.
        private const int MostDots = 167;

        private readonly Canvas _canvas;

        /// <summary>Places the dots. Widgets of default size leave their rows free.</summary>
        public PageDots(Canvas canvas)
        {
            _canvas = canvas ?? throw new ArgumentNullException(nameof(canvas));
        }

        internal override Area Place(int count)
        {
            if (count > MostDots)
            {
                throw new ArgumentException("PageDots cannot show " + count + " pages: " + (_canvas.Width / Pitch) + " dots fit this display. Use a PageIndicator.");
            }

            return new Dots(_canvas, count);
        }

        internal override void Show(int index, int count)
        {
            for (int i = 0; i < count; i++)
            {
                int radius = i == index ? 1 : 0;
                _canvas.FillCircle(((_canvas.Width - ((count - 1) * Pitch)) / 2) + (i * Pitch), _canvas.Height - 2, radius);
            }
        }

        private sealed class Dots : Area
        {
            private readonly Canvas _canvas;

            internal Dots(Canvas canvas, int count)
                : base(0, 0, ((count - 1) * Pitch) + 3, 3, canvas.Width, canvas.Height)
            {
                _canvas = canvas;
            }

            internal override bool IsIntact => Drawn == _canvas.Clears;

            protected override int Columns => _canvas.Width;

            protected override int Rows => _canvas.Height;

            internal override void Follow()
            {
                X = ((Columns - Width + 3) / 2) - 1;
                Y = Rows - 3;
            }

            internal override void Begin(bool whole) => Drawn = _canvas.Clears;
        }
    }
}
