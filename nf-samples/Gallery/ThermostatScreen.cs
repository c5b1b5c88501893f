using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A room thermostat, for 128x128, 128x64 or 128x32. The readings are made up.</summary>
    public sealed class ThermostatScreen : Screen
    {
        private readonly Reading _temperature;
        private readonly Plot _history;

        public ThermostatScreen(PixelDisplay oled)
            : base(oled)
        {
            Canvas canvas = oled.Canvas;
            bool tall = canvas.Height >= 64;
            var status = new StatusBar(canvas, Fonts.Proportional8);
            status.ShowTitle("Living room");
            status.ShowSignal(3);
            status.ShowBattery(80);
            new Label(canvas, 0, tall ? 16 : 12, 16, tall ? 32 : 20).Show(null, Icons.Large(Icon.Flame));
            _temperature = tall ? new Reading(canvas, 18, 16, 109, MoreFonts.Digits32, "°C") : new Reading(canvas, 18, 12, 76, MoreFonts.Digits20, "°C");
            if (tall)
            {
                new Label(canvas, 0, 56, 80, 8, Fonts.Proportional8).Show("Heating to 22°");
            }

            new Label(canvas, tall ? 84 : 98, tall ? 56 : 24, tall ? 43 : 29, 8, Fonts.Proportional8, TextAlignment.Right).Show("45%", Icons.Small(Icon.Drop));
            if (canvas.Height >= 128)
            {
                _history = new Plot(canvas, 0, 72, 127, 0, decimals: 1);
                for (int minute = 0; minute < 100; minute++)
                {
                    _history.Add(19.2 + (minute * (200 - minute) * 0.00023));
                }
            }
        }

        protected override void Draw(int frame)
        {
            _temperature.Show(215 + (frame / 5 % 6), decimals: 1);
            _history?.Add(21.5 + (frame / 5 % 6 * 0.1));
        }
    }
}
