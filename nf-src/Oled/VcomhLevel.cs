namespace nanoDisplays
{
    /// <summary>The voltage of rows that are not being driven. Lower is dimmer.</summary>
    public enum VcomhLevel
    {
        /// <summary>About 0.65 VCC on an SSD1306. Some panels go dark here.</summary>
        Low = 0x00,

        /// <summary>About 0.77 VCC on an SSD1306.</summary>
        Medium = 0x20,

        /// <summary>About 0.83 VCC on an SSD1306.</summary>
        High = 0x30,
    }
}
