namespace nanoDisplays
{
    /// <summary>The glass of an SSD1305 module, which is 128 of the controller's 132 columns wide.</summary>
    public sealed class Ssd1305Panel
    {
        // An OledPanel counts from the first of the middle 128 columns.
        private const int SpareColumns = 2;

        internal readonly OledPanel Glass;

        /// <summary>Describes a module.</summary>
        /// <param name="height">32 or 64 pixels.</param>
        /// <param name="firstColumn">The RAM column at the left edge when upright, 0 to 4. If it is wrong, the picture loses columns at one side.</param>
        public Ssd1305Panel(int height, int firstColumn)
        {
            Glass = new OledPanel(128, height, Ranges.Check(nameof(firstColumn), firstColumn, 0, 2 * SpareColumns) - SpareColumns, ComPins.Alternative, 0xFF);
        }

        /// <summary>Adafruit's and Waveshare's 128x32, from column 4. Adafruit's of 2025 is <c>new Ssd1305Panel(32, 0)</c>.</summary>
        public static Ssd1305Panel Size128x32 => new Ssd1305Panel(32, 4);

        /// <summary>Adafruit's 128x64, from column 2.</summary>
        public static Ssd1305Panel Size128x64 => new Ssd1305Panel(64, 2);
    }
}
