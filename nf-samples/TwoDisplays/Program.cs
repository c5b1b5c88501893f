namespace nanoDisplays.Samples
{
    public static class TwoDisplaysProgram
    {
        public static void Main()
        {
            // Both modules ship at 0x3C, so the LCD's jumper has been moved from J10 to J9.
            I2cBoard board = Wiring.Board;
            var oled = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);
            var lcd = new Rw1063(board.Open(0x3D), LcdPanel.Amc1602);
            oled.Initialize();
            lcd.Initialize();
            new TwoDisplaysScreen(oled, lcd).RunForever();
        }
    }
}
