using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    /// <summary>Moves text in the cheapest way that the display offers.</summary>
    public sealed class ScrollingScreen : Screen
    {
        private const string Text = "All forty cells of a line pass by here.";

        private readonly LcdDisplay _shifting;
        private readonly Marquee _marquee;

        public ScrollingScreen(Display display)
            : base(display)
        {
            if (display is Ssd13xx oled)
            {
                // The controller rolls these rows by itself, with no further traffic.
                oled.Write(0, 0, "Hardware");
                oled.Write(0, 1, "scroll →");
                oled.StartScroll(ScrollDirection.Right, framesPerStep: 5, top: 8, height: 8);
            }
            else if (display is LcdDisplay lcd && lcd.Rows == 2)
            {
                // One instruction per step moves both rows.
                _shifting = lcd;
                lcd.WholeLines = true;
                lcd.Write(0, 0, Text);
                lcd.Write(0, 1, "....5...10...15...20...25...30...35...40");
            }
            else
            {
                _marquee = new Marquee(display, 0, 0);
                _marquee.Show("A marquee moves text that is too long for its row.");
            }
        }

        public override int FrameMilliseconds => 350;

        protected override void Draw(int frame)
        {
            _marquee?.Step();
            if (_shifting != null)
            {
                _shifting.Shift = frame;
            }
        }
    }
}
