using nanoDisplays;
using nanoDisplays.Samples;

namespace Esp32SelfTest
{
    // Checks the wiring by eye. docs/troubleshooting.md says what to look for.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22);
            var display = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);    // or new Rw1063(board.WithSpeed(I2cBusSpeed.StandardMode).Open(0x3C), LcdPanel.Amc1602)
            display.Initialize();
            new SelfTestScreen(display).RunForever();
        }
    }
}
