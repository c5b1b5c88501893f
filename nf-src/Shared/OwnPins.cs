using System;
using System.Device.Gpio;

namespace nanoDisplays
{
    // Compiled into each package that opens pins, since Core cannot refer to System.Device.Gpio.
    internal static class OwnPins
    {
        // Never disposed, because disposing any GpioController releases every open pin.
        private static GpioController s_gpio;

        internal static GpioController Gpio => s_gpio ??= new GpioController();

        internal static GpioPin Open(int number, PinMode mode)
        {
            GpioPin pin = Gpio.OpenPin(number, mode);
            while (IsHidden(number))
            {
                s_gpio.ClosePin(number);
            }

            return pin;
        }

        // A released pin stays in the controllers' list, ahead of the new one. The firmware prints every exception,
        // so the question is put in the one way that throws none unless it is so.
        private static bool IsHidden(int number)
        {
            try
            {
                _ = s_gpio.GetPinMode(number);
                return false;
            }
            catch (ObjectDisposedException)
            {
                return true;
            }
        }
    }
}
