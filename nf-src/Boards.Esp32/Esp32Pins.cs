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
                Esp32Chip.C5 => Reason(pin, 28, false, false, 15, 22),
                Esp32Chip.C61 => Reason(pin, 29, false, false, 14, 21),
                Esp32Chip.H2 => Reason(pin, 27, false, false, 15, 21),
                Esp32Chip.P4 => Reason(pin, 54, false, false, -1, -1),
                _ => throw new ArgumentException("Use a named Esp32Chip value."),
            };
            if (reason != null)
            {
                throw new ArgumentException(
                    "GPIO " + pin + " cannot be " + role + ": it " + reason + " on the " + Name(chip) + "."
                    + (chip == Esp32Chip.Esp32 ? " On another chip, name it." : string.Empty));
            }
        }

        internal static string Name(Esp32Chip chip) => chip switch
        {
            Esp32Chip.S2 => "ESP32-S2",
            Esp32Chip.S3 => "ESP32-S3",
            Esp32Chip.C3 => "ESP32-C3",
            Esp32Chip.C6 => "ESP32-C6",
            Esp32Chip.C5 => "ESP32-C5",
            Esp32Chip.C61 => "ESP32-C61",
            Esp32Chip.H2 => "ESP32-H2",
            Esp32Chip.P4 => "ESP32-P4",
            _ => "ESP32",
        };

        internal static void CheckDistinct(params int[] pins)
        {
            for (int i = 1; i < pins.Length; i++)
            {
                if (pins[i] >= 0 && Array.IndexOf(pins, pins[i]) < i)
                {
                    throw new ArgumentException("GPIO " + pins[i] + " is given twice.");
                }
            }
        }

        // Whether the firmware's table for a bus still holds what it starts with.
        internal static bool AreDefault(Esp32Chip chip, int busId, int sda, int scl)
        {
            bool hasDefaults = chip != Esp32Chip.S3 && chip != Esp32Chip.C5 && chip != Esp32Chip.C61;
            return sda == scl || (hasDefaults && sda == (busId == 1 ? 18 : 25) && scl == sda + 1);
        }

        internal static Exception Refused(string pins, Exception cause) =>
            new InvalidOperationException("The firmware refuses GPIO " + pins + ": it is in use, reserved (as for Ethernet), or not on this chip.", cause);

        private static string Reason(int pin, int last, bool absent, bool inputOnly, int firstFlash, int lastFlash)
        {
            if (pin < 0 || pin > last || absent)
            {
                return "does not exist";
            }

            if (inputOnly)
            {
                return "is input-only";
            }

            return pin >= firstFlash && pin <= lastFlash ? "is wired to the flash memory" : null;
        }
    }
}
