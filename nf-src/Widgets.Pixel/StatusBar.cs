namespace nanoDisplays.Widgets
{
    /// <summary>The top 11 rows of a screen: a title, signal and battery levels at the right, and a rule below. A level shows once it is given.</summary>
    public sealed class StatusBar : PixelWidget
    {
        private const int BatteryWidth = 15;
        private const int BatterySteps = 9;
        private const int SignalWidth = 11;
        private const int Gap = 4;

        private string _title;

        // In pixel columns and bars; -1 while not shown.
        private int _charge = -1;
        private int _bars = -1;

        /// <summary>Places the bar across the canvas. Its <paramref name="font"/> is up to 8 high; null is the default one.</summary>
        public StatusBar(Canvas canvas, Font font = null)
            : base(canvas, 0, 0, 0, 11, font)
        {
        }

        /// <summary>Shows a title, cut to the room that the levels leave.</summary>
        public void ShowTitle(string title)
        {
            bool changed = title != _title;
            _title = title;
            Show(changed, changed);
        }

        /// <summary>Shows the battery's charge, 0 to 100. Any charge at all shows as a sliver.</summary>
        public void ShowBattery(int percent) => Set(ref _charge, percent <= 0 ? 0 : 1 + ToSteps(percent, 0, 100, BatterySteps - 1));

        /// <summary>Shows the signal as 0 to 4 bars.</summary>
        public void ShowSignal(int bars) => Set(ref _bars, ToSteps(bars, 0, 4, 4));

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            Canvas canvas = Canvas;
            int x = Width;
            if (_charge >= 0)
            {
                x -= BatteryWidth;
                canvas.FillRectangle(x + 2 + _charge, 2, BatterySteps + 1 - _charge, 3, DrawMode.Clear);
                canvas.FillRectangle(x + 2, 2, _charge, 3);
                if (whole)
                {
                    canvas.DrawRectangle(x, 0, BatterySteps + 4, 7);
                    canvas.FillRectangle(x + BatterySteps + 4, 2, 2, 3);
                }

                x -= Gap;
            }

            if (_bars >= 0)
            {
                x -= SignalWidth;
                canvas.FillRectangle(x, 0, SignalWidth, 7, DrawMode.Clear);
                for (int bar = 0; bar < 4; bar++)
                {
                    // A missing bar leaves a dot, so that the scale stays readable.
                    int height = bar < _bars ? 2 + (bar * 5 / 3) : 1;
                    canvas.FillRectangle(x + (3 * bar), 7 - height, bar < _bars ? 2 : 1, height);
                }

                x -= Gap;
            }

            if (whole)
            {
                DrawCaption(0, 0, x, _title);
                canvas.FillRectangle(0, 9, Width, 1);
            }
        }

        private void Set(ref int level, int value)
        {
            int before = level;
            level = value;

            // A new level takes room from the title.
            Show(value != before, before < 0);
        }

        private void Show(bool changed, bool whole)
        {
            if (whole)
            {
                DrawWhole();
            }
            else
            {
                Update(changed);
            }
        }
    }
}
