using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>A dashboard on an OLED, and its reading in big digits on an LCD.</summary>
    public sealed class TwoDisplaysScreen : Screen
    {
        private readonly DashboardScreen _dashboard;
        private readonly BigDigits _digits;

        public TwoDisplaysScreen(Display first, Display second)
            : base(first is PixelDisplay ? second : first)
        {
            _dashboard = new DashboardScreen(first is PixelDisplay ? first : second);
            if (Display.Rows >= 2 && Display.Columns >= 16)
            {
                _digits = new BigDigits(Display, 0, 0, 12);
                Display.Write(13, 0, "°C");
            }
        }

        protected override void Draw(int frame)
        {
            _dashboard.Show(frame);
            if (_digits != null)
            {
                _digits.Show(DashboardScreen.ReadTenths(frame), decimals: 1);
            }
            else
            {
                Display.WriteNumber(0, 0, DashboardScreen.ReadTenths(frame), decimals: 1, width: 5);
                Display.Write(" °C");
            }
        }
    }
}
