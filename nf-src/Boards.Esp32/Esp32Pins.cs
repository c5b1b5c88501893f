using System;

namespace nanoDisplays
{
    // Refuses the pins that cannot work. The firmware accepts flash pins, and then crashes.
    internal static class Esp32Pins
    {
        internal static void Check(Esp32Chip chip, int pin, string role)
        {
            string reason = chip switch
            {
                Esp32Chip.Esp32 => Reason(pin, 39, pin == 24 || (pin >= 28 && pin <= 31), pin >= 34, 6, 11),
                Esp32Chip.S2 => Reason(pin, 46, pin >= 22 && pin <= 25, pin == 46, 26, 32),
                Esp32Chip.S3 => Reason(pin, 48, pin >= 22 && pin <= 25, false, 26, 32),
                Esp32Chip.C3 => Reason(pin, 21, false, false, 12, 17),
                Esp32Chip.C6 => Reason(pin, 30, false, false, 24, 30),
                _ => throw new ArgumentException("Use a named Esp32Chip value."),
            };
            if (reason != null)
            {
                throw new ArgumentException(
                    "GPIO " + pin + " cannot be " + role + ": it " + reason + " on the " + Name(chip) + "."
                    + (chip == Esp32Chip.Esp32 ? " For an S2, S3, C3 or C6, give the chip argument." : string.Empty));
            }
        }

        internal static string Name(Esp32Chip chip) => chip switch
        {
            Esp32Chip.S2 => "ESP32-S2",
            Esp32Chip.S3 => "ESP32-S3",
            Esp32Chip.C3 => "ESP32-C3",
            Esp32Chip.C6 => "ESP32-C6",
            _ => "ESP32",
        };

        private static string Reason(int pin, int last, bool absent, bool inputOnly, int firstFlash, int lastFlash) =>
            pin < 0 || pin > last || absent ? "does not exist"
            : inputOnly ? "is input-only"
            : pin >= firstFlash && pin <= lastFlash ? "is wired to the flash memory"
            : null;
    }
}
