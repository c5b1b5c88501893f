namespace nanoDisplays.Samples
{
    /// <summary>The board and display that the samples run on. Change them to yours.</summary>
    public static class Wiring
    {
        public static I2cBoard Board => Esp32Board.WithPins(sda: 21, scl: 22);

        public static Display OpenDisplay()
        {
            // For an LCD: new Rw1063(Board.Open(0x3C), LcdPanel.Amc1602)
            var display = new Ssd1306(Board.Open(0x3C), OledPanel.Gme12864);
            display.Initialize();
            return display;
        }
    }
}
