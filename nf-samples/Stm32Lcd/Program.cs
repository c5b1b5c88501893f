using System.Device.I2c;
using System.Threading;
using nanoDisplays;

namespace Stm32Lcd
{
    // An AMC0802B (RW1063, 8x2) on a Nucleo F091RC: SCL on PB8, SDA on PB9, through a level shifter.
    // It fits that board with the packages, whose private names are shortened, and not with the projects of a clone.
    public static class Program
    {
        public static void Main()
        {
            var board = Stm32Board.NucleoF091.WithSpeed(I2cBusSpeed.StandardMode);
            var lcd = new Rw1063(board.Open(0x3C), LcdPanel.Amc0802);
            lcd.SelfRepair = true;
            lcd.Initialize();

            lcd.Write(0, 0, "Seconds");
            for (int seconds = 0; ; seconds++)
            {
                lcd.WriteNumber(0, 1, seconds, width: 8);
                lcd.Flush();
                Thread.Sleep(1000);
            }
        }
    }
}
