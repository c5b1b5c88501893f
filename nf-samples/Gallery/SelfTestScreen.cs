namespace nanoDisplays.Samples
{
    /// <summary>Border, checkerboard, all on, contrast, scroll and character set, two seconds each. docs/troubleshooting.md explains what to look for.</summary>
    public sealed class SelfTestScreen : Screen
    {
        private const int Steps = 6;
        private const int FramesPerStep = 4;

        private readonly Canvas _canvas;
        private readonly LcdDisplay _lcd;
        private readonly Bitmap _checks = new Bitmap(8, 8, new byte[] { 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA });
        private readonly char[] _character = new char[1];

        public SelfTestScreen(Display display)
            : base(display)
        {
            _canvas = (display as PixelDisplay)?.Canvas;
            _lcd = display as LcdDisplay;
            _lcd?.DefineGlyph(1, new byte[] { 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A });
        }

        public override int FrameMilliseconds => 500;

        protected override void Draw(int frame)
        {
            int step = frame / FramesPerStep % Steps;
            int phase = frame % FramesPerStep;
            Display.Clear();
            SetEffects(step, phase);
            if (step == 0)
            {
                DrawBorder();
            }
            else if (step == 1 && _canvas != null)
            {
                for (int i = 0; i < 16 * _canvas.Height / 8; i++)
                {
                    _canvas.DrawBitmap(i % 16 * 8, i / 16 * 8, _checks);
                }
            }
            else if (step == 1 || step == 2)
            {
                FillCells(step == 1 ? 1 : '█', 0);
            }
            else if (step == 3)
            {
                Display.Write(0, 0, "Contrast");
            }
            else if (step == 4)
            {
                Display.Write(Display is Ssd13xx ? 0 : phase, 0, "Scroll");
            }
            else
            {
                FillCells(phase * Display.Columns * Display.Rows, 1);
            }
        }

        private void SetEffects(int step, int phase)
        {
            if (Display is OledDisplay oled)
            {
                oled.AllPixelsOn = step == 2;
                oled.SetBrightness(step == 3 ? 5 + (30 * phase) : 90);
            }

            if (Display is St7032 lcd && step == 3)
            {
                lcd.Contrast ^= 4;
            }

            if (Display is Ssd13xx scrolling && scrolling.IsScrolling != (step == 4))
            {
                if (step == 4)
                {
                    scrolling.StartScroll(ScrollDirection.Right);
                }
                else
                {
                    scrolling.StopScroll();
                }
            }
        }

        private void DrawBorder()
        {
            if (_canvas != null)
            {
                _canvas.DrawRectangle(0, 0, _canvas.Width, _canvas.Height);
                _canvas.DrawText(4, 4, "Top left");
                return;
            }

            for (int row = 0; row < Display.Rows; row++)
            {
                Display.Write(0, row, "[Row ");
                Display.WriteNumber(5, row, row);
                Display.Write(Display.Columns - 1, row, "]");
            }
        }

        // With an increment, runs through printable ASCII from the given place in it.
        private void FillCells(int first, int increment)
        {
            for (int i = 0; i < Display.Columns * Display.Rows; i++)
            {
                _character[0] = (char)(increment == 0 ? first : '!' + ((first + i) % 94));
                Display.Write(i % Display.Columns, i / Display.Columns, _character, 0, 1);
            }
        }
    }
}
