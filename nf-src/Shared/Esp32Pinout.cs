namespace nanoDisplays
{
    // The pins of each ESP32 chip. A chip goes by its count of GPIOs, which is how the firmware tells which one it is.
    internal static class Esp32Pinout
    {
        internal const int Unknown = 0;
        internal const int Esp32 = 40;
        internal const int S2 = 47;
        internal const int S3 = 49;
        internal const int C3 = 22;
        internal const int C5 = 29;
        internal const int C6 = 31;
        internal const int C61 = 30;
        internal const int H2 = 28;
        internal const int P4 = 55;

        // Empty for a count that is no known chip's.
        internal static string Name(int chip) => chip switch
        {
            Esp32 => "ESP32",
            S2 => "ESP32-S2",
            S3 => "ESP32-S3",
            C3 => "ESP32-C3",
            C5 => "ESP32-C5",
            C6 => "ESP32-C6",
            C61 => "ESP32-C61",
            H2 => "ESP32-H2",
            P4 => "ESP32-P4",
            _ => string.Empty,
        };

        // Why a pin cannot work, or null. The firmware accepts flash pins, and then crashes.
        internal static string Fault(int chip, int pin, bool output)
        {
            if (pin < 0 || pin >= chip || IsLeftOut(chip, pin))
            {
                return "does not exist on the " + Name(chip);
            }

            if (output && ((chip == Esp32 && pin >= 34) || (chip == S2 && pin == 46)))
            {
                return "is input-only on the " + Name(chip);
            }

            return IsFlash(chip, pin) ? "is wired to the flash memory on the " + Name(chip) : null;
        }

        private static bool IsLeftOut(int chip, int pin) => chip switch
        {
            Esp32 => pin is 24 or (>= 28 and <= 31),
            S2 or S3 => pin is >= 22 and <= 25,
            _ => false,
        };

        private static bool IsFlash(int chip, int pin) => chip switch
        {
            Esp32 => pin is >= 6 and <= 11,
            S2 or S3 => pin is >= 26 and <= 32,
            C3 => pin is >= 12 and <= 17,
            C5 => pin is >= 15 and <= 22,
            C6 => pin is >= 24 and <= 30,
            C61 => pin is >= 14 and <= 21,
            H2 => pin is >= 15 and <= 21,
            _ => false,
        };
    }
}
