using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A settings menu whose buttons press themselves.</summary>
    public sealed class SettingsScreen : Screen
    {
        private const string Presses = "dsuusdsdsdddsdbd";

        private readonly SettingsMenu _menu;

        public SettingsScreen(Display display)
            : base(display)
        {
            Setting[] entries =
            {
                Setting.OnOff("Heating", true),
                Setting.Number("Target", 215, min: 50, max: 300, step: 5, decimals: 1, unit: "°C"),
                Setting.Choice("Mode", 0, "auto", "day", "night"),
                Setting.OnOff("Beep"),
                Setting.Number("Light", 80, min: 0, max: 100, step: 10, unit: "%"),
                Setting.Submenu("Network", Setting.OnOff("Wi-Fi", true), Setting.Command("Forget")),
                Setting.Command("Restart"),
            };
            _menu = display is PixelDisplay oled ? new PixelSettingsMenu(oled.Canvas, entries) : new SettingsMenu(display, entries);
        }

        public override int FrameMilliseconds => 600;

        protected override void Draw(int frame)
        {
            switch (Presses[frame % Presses.Length])
            {
                case 'u':
                    _menu.Up();
                    break;
                case 'd':
                    _menu.Down();
                    break;
                case 's':
                    _menu.Select();
                    break;
                default:
                    _menu.Back();
                    break;
            }
        }
    }
}
