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

        /// <summary>The ESP32-C5.</summary>
        C5,

        /// <summary>The ESP32-C61.</summary>
        C61,

        /// <summary>The ESP32-H2.</summary>
        H2,

        /// <summary>The ESP32-P4.</summary>
        P4,
    }
}
