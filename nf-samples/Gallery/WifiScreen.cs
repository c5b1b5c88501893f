using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A set-up page whose QR code joins a phone to the device's own network, for 128x128, 128x64 or 128x32.</summary>
    public sealed class WifiScreen : Screen
    {
        private readonly Label _state;

        public WifiScreen(PixelDisplay oled)
            : base(oled)
        {
            Canvas canvas = oled.Canvas;
            bool tall = canvas.Height >= 64;
            bool square = canvas.Height >= 128;
            int side = square ? 93 : canvas.Height;
            int left = square ? 4 : side + 3;
            int top = square ? 95 : 0;
            new QrCode(canvas, square ? 17 : 0, 0, side, border: 1).Show("WIFI:T:WPA;S:shed-42;P:green-tractor-9;;");
            new Label(canvas, left, top, 0, tall && !square ? 16 : 12, MoreFonts.Bold12).Show("Set-up", tall && !square ? Icons.Large(Icon.Wifi) : Icons.Small(Icon.Wifi));
            if (tall && !square)
            {
                new Label(canvas, left, 25, 0, 8, Fonts.Proportional8).Show("Scan for");
                new Label(canvas, left, 35, 0, 12, MoreFonts.Bold12).Show("shed-42");
            }
            else
            {
                new Label(canvas, left, top + 14, 0, 8, Fonts.Proportional8).Show("Join shed-42");
            }

            _state = new Label(canvas, left, canvas.Height - 8, 0, 8, Fonts.Proportional8);
        }

        protected override void Draw(int frame) => _state.Show(frame % 40 < 30 ? "192.168.4.1" : "Connected");
    }
}
