namespace nanoDisplays
{
    /// <summary>A member of the ESP32 family, which decides what pins and buses there are.</summary>
    public enum Esp32Chip
    {
        /// <summary>The original ESP32.</summary>
        Esp32,

        /// <summary>The ESP32-S2.</summary>
        S2,

        /// <summary>The ESP32-S3.</summary>
        S3,

        /// <summary>The ESP32-C3.</summary>
        C3,

        /// <summary>The ESP32-C6.</summary>
        C6,
    }
}
