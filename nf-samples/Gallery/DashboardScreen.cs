using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A reading, a bar and a chart, as far as the display has room. The readings are made up.</summary>
    public sealed class DashboardScreen : Screen
    {
        private readonly Field _temperature;
        private readonly ProgressBar _tank;
        private readonly Chart _chart;
        private readonly Canvas _large;

        public DashboardScreen(Display display)
            : base(display)
        {
            Canvas canvas = (display as PixelDisplay)?.Canvas;
            bool wide = display.Columns >= 16;
            int barRow = 1;
            if (canvas != null && canvas.Height >= 64)
            {
                _large = canvas;
                display.Write(0, 0, "Boiler");
                barRow = display.Rows - 1;
            }
            else
            {
                display.Write(0, 0, wide ? "Boiler" : null);
                display.Write(display.Columns - 3, 0, " °C");
                _temperature = new Field(display, display.Columns - 8, 0, 5, TextAlignment.Right);
            }

            display.Write(0, barRow, wide ? "Tank" : null);
            _tank = new ProgressBar(display, wide ? 5 : 0, barRow);
            if (canvas != null && canvas.Height >= 32)
            {
                _chart = _large != null ? new Chart(canvas, 0, 28, 0, canvas.Height - 40) : new Chart(canvas, 0, 17, 0, 0);
            }
        }

        /// <summary>Tenths of a degree that drift up and down.</summary>
        public static int ReadTenths(int frame) => 580 + Swing(frame, 70) + (Swing(frame, 19) * 2);

        protected override void Draw(int frame)
        {
            int tenths = ReadTenths(frame);
            _temperature?.Show(tenths, decimals: 1);
            _tank.Show(25 + Swing(frame, 140) + Swing(frame + 50, 100));
            _chart?.Add(tenths);
            if (_large != null)
            {
                _large.Font = Fonts.Digits24;
                _large.DrawNumber(116, 0, tenths, decimals: 1, alignment: TextAlignment.Right);
                _large.Font = Font.Default;
                _large.DrawText(116, 0, "°C");
            }
        }

        private static int Swing(int frame, int period) => frame % period < period / 2 ? frame % period : period - (frame % period);
    }
}
