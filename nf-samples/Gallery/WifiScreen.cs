using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A set-up page whose QR code joins a phone to the device's own network, for 128x64 or 128x32.</summary>
    public sealed class WifiScreen : Screen
    {
        private readonly Label _state;

        public WifiScreen(OledDisplay oled)
            : base(oled)
        {
            Canvas canvas = oled.Canvas;
            bool tall = canvas.Height >= 64;
            int left = tall ? 64 : 38;
            new QrCode(canvas, 0, tall ? 3 : 1, tall ? 58 : 31).Show("WIFI:S:shed-42;;");
            new Label(canvas, left, tall ? 3 : 0, 0, tall ? 16 : 12, MoreFonts.Bold12).Show("Set-up", tall ? Icons.Large(Icon.Wifi) : Icons.Small(Icon.Wifi));
            if (tall)
            {
                new Label(canvas, left, 25, 0, 8, Fonts.Proportional8).Show("Scan to join");
            }

            new Label(canvas, left, tall ? 35 : 14, 0, tall ? 12 : 8, tall ? MoreFonts.Bold12 : Fonts.Proportional8).Show(tall ? "shed-42" : "Join shed-42");
            _state = new Label(canvas, left, tall ? 54 : 24, 0, 8, Fonts.Proportional8);
        }

        protected override void Draw(int frame) => _state.Show(frame % 40 < 30 ? "192.168.4.1" : "Connected");
    }
}
