using System;
using System.Device.Gpio;

namespace nanoDisplays
{
    // Refuses a pin, with the cause, before the firmware sees it. The firmware names no cause, and what it refuses leaves things behind.
    internal static class PinRules
    {
        // The firmware of STM32 and Pico lacks this mode.
        internal static bool IsChibiOs => !OwnPins.Gpio.IsPinModeSupported(0, PinMode.OutputOpenDrainPullUp);

        // As Esp32Pinout knows it.
        internal static int Esp32Chip
        {
            get
            {
                int count = OwnPins.Gpio.PinCount;
                return IsChibiOs || Esp32Pinout.Name(count).Length == 0 ? Esp32Pinout.Unknown : count;
            }
        }

        internal static Exception Refusal(int pin, string role, string fault) => new InvalidOperationException(Errors.Fit("GPIO " + pin + " cannot be " + role + ": it " + fault + "."));

        // A pin that the program has open passes.
        internal static void Check(int pin, PinMode mode, string role)
        {
            string fault = Fault(pin, mode);
            if (fault != null)
            {
                throw Refusal(pin, role, fault);
            }
        }

        private static string Fault(int pin, PinMode mode)
        {
            GpioController gpio = OwnPins.Gpio;
            int chip = Esp32Chip;
            if (chip != Esp32Pinout.Unknown && Esp32Pinout.Fault(chip, pin, mode >= PinMode.Output) is string fault)
            {
                return fault;
            }

            if (pin < 0 || pin >= gpio.PinCount || !gpio.IsPinModeSupported(pin, PinMode.Input))
            {
                return "does not exist on this chip";
            }

            if (!gpio.IsPinModeSupported(pin, mode))
            {
                return "is input-only";
            }

            return gpio.IsPinOpen(pin) && !IsOpenedByProgram(pin) ? "is reserved by the firmware, as for Ethernet or a serial port" : null;
        }

        private static bool IsOpenedByProgram(int pin)
        {
            try
            {
                _ = OwnPins.Gpio.GetPinMode(pin);
                return true;
            }
            catch (ObjectDisposedException)
            {
                // It was released, and opened again.
                return true;
            }
            catch (InvalidOperationException)
            {
                return false;
            }
        }
    }
}
