using nanoDisplays;
using nanoDisplays.Samples;

namespace Gallery
{
    // Shows one of the screens of "nanodisplays preview" on a board. Change the wiring and the screen to yours.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22);
            var display = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);    // or new Rw1063(board.WithSpeed(I2cBusSpeed.StandardMode).Open(0x3C), LcdPanel.Amc1602)
            display.Initialize();
            new DashboardScreen(display).RunForever();
        }
    }
}
