using System;
using System.Threading;
using nanoDisplays;
using nanoFramework.Hardware.Esp32;

namespace DeepSleep
{
    // A battery device on a Heltec V3: it shows a reading for five seconds, then cuts the display's supply and sleeps.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.HeltecV3;
            var oled = new Ssd1306(board.Open(0x3C), OledPanel.Size128x64);
            oled.Write(0, 0, "Tank 3");
            oled.Write(0, 7, "Next in one minute");
            oled.Canvas.TextScale = 3;
            oled.Canvas.DrawText(64, 20, "72%", alignment: TextAlignment.Center);

            // For a panel that stays lit during the sleep: take a board without Vext, such as Lolin32Oled, call Resume here, and do not power down.
            oled.Initialize();
            Thread.Sleep(5000);

            oled.PowerDown();
            board.PowerOff();
            Sleep.EnableWakeupByTimer(TimeSpan.FromSeconds(60));
            Sleep.StartDeepSleep();     // waking runs Main again
        }
    }
}
