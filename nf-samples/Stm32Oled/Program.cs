using System.Threading;
using nanoDisplays;

namespace Stm32Oled
{
    // An NB-104-0085 (SSD1306, 128x32) on an STM32F769I Discovery: SCL on PB8, SDA on PB9.
    public static class Program
    {
        public static void Main()
        {
            var board = Stm32Board.DiscoveryF769;                       // or Stm32Board.PicoBus0
            var oled = new Ssd1306(board.Open(0x3C), OledPanel.Nb1040085);
            oled.SelfRepair = true;
            oled.Initialize();

            Canvas canvas = oled.Canvas;
            for (int percent = 40; ; percent = (percent + 1) % 101)
            {
                canvas.Clear();
                canvas.DrawText(0, 4, "Tank");
                canvas.DrawNumber(120, 4, percent, alignment: TextAlignment.Right);
                canvas.DrawText(122, 4, "%");
                canvas.DrawRoundedRectangle(0, 16, 128, 14, radius: 3);
                canvas.FillRectangle(3, 19, percent * 122 / 100, 8);
                oled.Flush();
                Thread.Sleep(500);
            }
        }
    }
}
