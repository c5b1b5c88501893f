namespace nanoDisplays.Samples
{
    public sealed class HelloScreen : Screen
    {
        public HelloScreen(Display display)
            : base(display)
        {
        }

        protected override void Draw(int frame)
        {
            Display.Clear();
            if (Display is PixelDisplay oled && oled.Canvas.Height >= 32)
            {
                DrawCard(oled.Canvas);
            }
            else
            {
                Display.Write(0, 0, Display.Columns >= 13 ? "Hello, world!" : "Hello!");
                Display.Write(0, 1, Display.Columns >= 13 ? "21.5 °C  Café" : "21.5 °C");
            }
        }

        private static void DrawCard(Canvas canvas)
        {
            int middle = canvas.Width / 2;
            int lowScale = canvas.Width >= 72 ? 2 : 1;
            int scale = canvas.Height >= 64 ? 3 : lowScale;
            int gap = (canvas.Height - (8 * scale) - 8) / 3;
            canvas.DrawRoundedRectangle(0, 0, canvas.Width, canvas.Height, 5);
            canvas.TextScale = scale;
            canvas.DrawText(middle, gap + 2, "Hello", alignment: TextAlignment.Center);
            canvas.TextScale = 1;
            canvas.DrawText(middle, canvas.Height - gap - 8, canvas.Width >= 80 ? "nanoDisplays" : "world", alignment: TextAlignment.Center);
        }
    }
}
