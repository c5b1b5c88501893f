namespace nanoDisplays.Samples
{
    /// <summary>An icon of one's own beside letters that an LCD's ROM lacks. On an OLED the icon is a bitmap.</summary>
    public sealed class CustomCharactersScreen : Screen
    {
        private readonly byte[] _battery = { 0x0E, 0x1B, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F };
        private readonly Bitmap[] _icons = new Bitmap[6];

        public CustomCharactersScreen(Display display)
            : base(display)
        {
            for (int level = 0; level < _icons.Length; level++)
            {
                Charge(level);
                _icons[level] = Bitmap.FromXbm(5, 8, _battery);
            }

            display.Write(2, 0, display.Columns >= 10 ? "Charging" : "Charge");
            display.Write(0, 1, display.Columns >= 16 ? "Crème brûlée 5 €" : "Déjà 5 €");
        }

        public override int FrameMilliseconds => 500;

        protected override void Draw(int frame)
        {
            int level = frame % _icons.Length;
            if (Display is LcdDisplay lcd)
            {
                Charge(level);
                lcd.DefineGlyph(1, _battery);
                lcd.Write(0, 0, "\u0001");
            }
            else if (Display is PixelDisplay pixels)
            {
                pixels.Canvas.DrawBitmap(0, 0, _icons[level]);
            }
        }

        private void Charge(int level)
        {
            for (int row = 2; row < 7; row++)
            {
                _battery[row] = (byte)(row >= 7 - level ? 0x1F : 0x11);
            }
        }
    }
}
