using nanoDisplays;
using nanoDisplays.Samples;

namespace Stm32SelfTest
{
    // Checks the wiring by eye. docs/troubleshooting.md says what to look for.
    public static class Program
    {
        public static void Main()
        {
            var board = Stm32Board.DiscoveryF769;
            var display = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);    // or new Rw1063(board.WithSpeed(I2cBusSpeed.StandardMode).Open(0x3C), LcdPanel.Amc1602)
            display.Initialize();
            new SelfTestScreen(display).RunForever();
        }
    }
}
