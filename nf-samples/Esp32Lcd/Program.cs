using System.Device.I2c;
using System.Threading;
using nanoDisplays;

namespace Esp32Lcd
{
    // An AMC1602A (RW1063, 16x2) on an ESP32. It runs on 5 V, so it needs a level shifter.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22).WithSpeed(I2cBusSpeed.StandardMode);
            var lcd = new Rw1063(board.Open(0x3C), LcdPanel.Amc1602);   // with a backpack: new Pcf8574Lcd(board.Open(0x27), ...)
            lcd.SelfRepair = true;
            lcd.Initialize();

            lcd.Write(0, 0, "Café     21.5 °C");
            lcd.Write(0, 1, "Seconds");
            for (int seconds = 0; ; seconds++)
            {
                lcd.WriteNumber(8, 1, seconds, width: 8);
                lcd.Flush();
                Thread.Sleep(1000);
            }
        }
    }
}
