using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Tells which of the <see cref="Pages"/> is shown by a row of dots, in the middle of a canvas's last three rows.</summary>
    public sealed class PageDots : PageIndicator
    {
        private const int Pitch = 6;

        private readonly Canvas _canvas;

        /// <summary>Places the dots. Keep other widgets off their rows.</summary>
        public PageDots(Canvas canvas)
        {
            _canvas = canvas ?? throw new ArgumentNullException(nameof(canvas));
        }

        internal override void Show(int index, int count)
        {
            for (int i = 0; i < count; i++)
            {
                int radius = i == index ? 1 : 0;
                _canvas.FillCircle(((_canvas.Width - ((count - 1) * Pitch)) / 2) + (i * Pitch), _canvas.Height - 2, radius);
            }
        }
    }
}
