using System.Device.I2c;
using nanoDisplays.Widgets;

namespace nanoDisplays.Benchmarks
{
    // Whole screens as people write them. Only the API of 1.0.0 is used, so that they also run on that release.
    public static partial class Program
    {
        private static readonly string[] s_labels = { "Boiler", "Pump", "Valve", "Fan", "Burner", "Alarm", "Timer", "Count" };
        private static readonly string[] s_states = { "ready", "on", "open", "off", "idle", "none", "auto" };
        private static readonly string[] s_wide = { "The quick brown fox j", "umps over the lazy do" };
        private static readonly string[] s_accents = { "Café is at 21.5 °C no", "w, crème at 4 °C, née" };
        private static readonly string[] s_readings = { "Küche  21.5 °C  Café ", "Büro   19.0 °C  Crème" };
        private static readonly string[] s_letters = { "zażółć gęślą jaz", "příliš žluťoučký" };
        private static readonly string[] s_twenty = { "The quick brown fox ", "jumps over lazy dogs" };
        private static readonly string[] s_polish = { "Łódź: zażółć gęślą", "Plzeň: příliš žluťou" };

        private static Workload[] Screens(I2cDevice device)
        {
            var oled = new Ssd1306(new I2cDisplayBus(device), OledPanel.Gme12864);
            oled.Initialize();
            Canvas canvas = oled.Canvas;
            string[] items = new string[24];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = s_labels[i % 8] + " " + s_states[i % 7];
            }

            var menu = new Menu(oled, items);
            var console = new TextConsole(oled);
            var chart = new Chart(canvas, 0, 0, 128, 64);
            int count = 0;
            return new[]
            {
                Screen(oled, "reading", turn =>
                {
                    canvas.Clear();
                    canvas.DrawText(0, 0, "Boiler");
                    canvas.DrawNumber(0, 16, 215 + turn, decimals: 1);
                }),
                Screen(oled, "dashboard", turn => Dashboard(canvas, 0, count++ % 20)),
                Screen(oled, "everything-moves", turn => Dashboard(canvas, turn, count++ % 20)),
                Screen(oled, "moving-text", turn =>
                {
                    canvas.Clear();
                    canvas.DrawText(turn, 0, "Boiler");
                    canvas.DrawNumber(turn, 16, 215 + turn, decimals: 1);
                }),
                Screen(oled, "framed-page", turn =>
                {
                    canvas.Clear();
                    canvas.DrawRectangle(0, 0, 128, 64);
                    canvas.FillRectangle(0, 0, 128, 10);
                    canvas.DrawText(2, 1, "Boiler", DrawMode.Inverse);
                    canvas.DrawText(4, 24, s_states[turn]);
                    canvas.DrawNumber(4, 40, 215 + turn, decimals: 1);
                }),

                // Each screen is shown twice, so that there is a remembered one to leave.
                Screen(oled, "screen-change", turn =>
                {
                    int screen = (count++ >> 1) & 1;
                    canvas.Clear();
                    for (int row = 0; row < 7; row++)
                    {
                        canvas.DrawText(screen * 30, (row + screen) * 8, s_labels[row]);
                    }
                }),
                Screen(oled, "status-page", turn =>
                {
                    oled.Clear();
                    for (int row = 0; row < 7; row++)
                    {
                        oled.Write(0, row, s_labels[row]);
                        oled.WriteField(13, row, 8, s_states[row], TextAlignment.Right);
                    }

                    oled.Write(0, 7, s_labels[7]);
                    oled.WriteNumber(13, 7, 215 + turn, width: 8);
                }),
                Screen(oled, "canvas-page", turn => Rows(canvas, s_wide, turn)),
                Screen(oled, "grid-page", turn =>
                {
                    for (int row = 0; row < 8; row++)
                    {
                        oled.Write(0, row, s_wide[(row + turn) & 1]);
                    }
                }),
                Screen(oled, "lines-off-grid", turn =>
                {
                    for (int line = 0; line < 6; line++)
                    {
                        canvas.DrawText(0, 2 + (line * 10), s_wide[(line + turn) & 1]);
                    }
                }),
                Screen(oled, "cleared-page", turn =>
                {
                    canvas.Clear();
                    Rows(canvas, s_wide, turn);
                }),
                Screen(oled, "accent-page", turn => Rows(canvas, s_accents, turn)),
                Screen(oled, "scattered-changes", turn => Rows(canvas, s_readings, turn)),
                Screen(oled, "unicode-page", turn =>
                {
                    canvas.Font = Fonts.Proportional8;
                    Rows(canvas, s_polish, turn);
                    canvas.Font = Font.Default;
                }),

                // Past the first eight, each step scrolls.
                Screen(oled, "menu-step", turn => menu.Down()),
                Screen(oled, "console-line", turn => console.WriteLine(items[count++ % 24])),
                Screen(oled, "chart-rising", turn => chart.Add(count++)),
                new Workload("text-scale-2", turn =>
                {
                    canvas.TextScale = 2;
                    canvas.DrawText(0, 16, turn == 0 ? "Boiler 21." : "Pump 58.5%");
                    canvas.TextScale = 1;
                }),
                new Workload("pixel", turn => canvas.DrawPixel(40, 21, turn == 0 ? DrawMode.Set : DrawMode.Clear)),
                new Workload("line", turn => canvas.DrawLine(3, 5, 120, 58)),
                new Workload("circle", turn => canvas.DrawCircle(64, 32, 30)),
                new Workload("disc", turn => canvas.FillCircle(64, 32, 30)),
                new Workload("arc", turn => canvas.DrawArc(64, 32, 30, 135, 270)),
                new Workload("pie", turn => canvas.FillArc(64, 32, 30, 135, 270)),
                new Workload("triangle", turn => canvas.DrawTriangle(10, 60, 64, 3, 118, 50)),
                new Workload("filled-triangle", turn => canvas.FillTriangle(10, 60, 64, 3, 118, 50)),
                new Workload("rounded-box", turn => canvas.DrawRoundedRectangle(2, 3, 120, 56, 6)),
            };
        }

        private static Workload[] LcdScreens(I2cDevice device)
        {
            var lcd = new Rw1063(new I2cDisplayBus(device), LcdPanel.Amc1602);
            var large = new Rw1063(new I2cDisplayBus(device), LcdPanel.Amc1602);
            var accents = new Rw1063(new I2cDisplayBus(device), LcdPanel.Amc1602);
            var backpack = new Pcf8574Lcd(new I2cDisplayBus(device), LcdPanel.Size20x4);
            accents.Initialize();
            backpack.Initialize();
            lcd.Write("Café crème  5 €");
            lcd.Initialize();
            large.Initialize();
            var digits = new BigDigits(large, 0, 0);
            int count = 0;
            return new[]
            {
                Screen(lcd, "lcd-digit", turn => lcd.Write(8, 1, s_digits[turn])),
                Screen(accents, "lcd-accents", turn => accents.Write(0, 0, s_letters[turn])),
                Screen(backpack, "lcd-backpack", turn =>
                {
                    for (int row = 0; row < 4; row++)
                    {
                        backpack.WriteField(0, row, 20, s_twenty[(row + turn) & 1]);
                    }
                }),
                Screen(large, "lcd-big-digits", turn => digits.Show(1000 + (count++ % 9000))),
            };
        }

        private static Workload Screen(Display display, string name, Work draw) => new Workload(name, turn =>
        {
            draw(turn);
            display.Flush();
        });

        // A frame of the sample Esp32Oled, moved to the right by a margin.
        private static void Dashboard(Canvas canvas, int margin, int step)
        {
            canvas.Clear();
            canvas.DrawText(margin, 0, "Boiler");
            canvas.DrawLine(margin, 10, 126 + margin, 10);
            canvas.TextScale = 3;
            int x = canvas.DrawNumber(19 + margin, 20, 585 + step, decimals: 1);
            canvas.TextScale = 1;
            canvas.DrawText(x + 2, 20, "°C");
            canvas.DrawRectangle(margin, 54, 127, 10);
            canvas.FillRectangle(2 + margin, 56, 10 + (step * 6), 6);
        }

        private static void Rows(Canvas canvas, string[] lines, int turn)
        {
            for (int row = 0; row < 8; row++)
            {
                canvas.DrawText(0, row * 8, lines[(row + turn) & 1]);
            }
        }
    }
}
