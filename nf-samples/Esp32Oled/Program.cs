using System.Threading;
using nanoDisplays;

namespace Esp32Oled
{
    // A GME12864-11 (SSD1306, 128x64) on an ESP32.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22);
            var oled = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);
            oled.SelfRepair = true;
            oled.Initialize();

            Canvas canvas = oled.Canvas;
            for (int step = 0; ; step = (step + 1) % 20)
            {
                canvas.Clear();
                canvas.DrawText(0, 0, "Boiler");
                canvas.DrawLine(0, 10, 127, 10);

                canvas.TextScale = 3;
                int x = canvas.DrawNumber(19, 20, 585 + step, decimals: 1);     // 585 shows as 58.5
                canvas.TextScale = 1;
                canvas.DrawText(x + 2, 20, "°C");

                canvas.DrawRectangle(0, 54, 128, 10);
                canvas.FillRectangle(2, 56, 10 + (step * 6), 6);
                oled.Flush();
                Thread.Sleep(500);
            }
        }
    }
}
