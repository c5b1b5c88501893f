using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A battery monitor with a chart, for 128x128, 128x64 or 128x32. The readings are made up.</summary>
    public sealed class BatteryScreen : Screen
    {
        private readonly Reading _volts;
        private readonly Bar _charge;
        private readonly Gauge _load;
        private readonly Plot _history;

        public BatteryScreen(PixelDisplay oled)
            : base(oled)
        {
            Canvas canvas = oled.Canvas;
            bool tall = canvas.Height >= 64;

            // The last column stays dark, for a BurnInGuard to shift into.
            int right = canvas.Width - 1;
            _volts = new Reading(canvas, 0, 0, 69, MoreFonts.Digits20, "V");
            _charge = new Bar(canvas, 0, 24, tall ? right : 69, 8, min: 11.8, max: 13.6);
            _load = tall ? new Gauge(canvas, 86, 0, 41, 21, min: 0, max: 40) : null;
            _history = new Plot(canvas, tall ? 0 : 74, tall ? 36 : 0, tall ? right : right - 74, 0, PlotStyle.Filled, min: 12, max: 14, characters: 2, font: tall ? null : Fonts.Tiny);
        }

        protected override void Draw(int frame)
        {
            int phase = frame % 70;
            int tenths = phase < 20 ? 123 + (phase * 7 / 10) : 137 - ((phase - 20) * 14 / 50);
            _volts.Show(tenths, decimals: 1);
            _charge.Show(tenths / 10.0);
            _load?.Show(12 + (phase / 3));
            _history.Add(phase < 20 ? 12.3 + (phase * 0.07) : 13.7 - ((phase - 20) * 0.028));
        }
    }
}
