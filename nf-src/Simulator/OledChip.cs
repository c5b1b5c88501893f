namespace nanoDisplays.Simulator
{
    /// <summary>The OLED controllers that can be simulated.</summary>
    public enum OledChip
    {
        /// <summary>Solomon SSD1306.</summary>
        Ssd1306,

        /// <summary>Solomon SSD1309.</summary>
        Ssd1309,

        /// <summary>Solomon SSD1315.</summary>
        Ssd1315,

        /// <summary>Sino Wealth SH1106.</summary>
        Sh1106,

        /// <summary>128x128 of RAM, whose columns are the commons. It is mounted so that A0 C0 is upright.</summary>
        Sh1107,

        /// <summary>Solomon SSD1305, with 132 columns. Its glass of 128x32 is Adafruit's, from column 4.</summary>
        Ssd1305,
    }
}
