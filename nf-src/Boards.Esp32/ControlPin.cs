using System;
using System.Device.Gpio;

namespace nanoDisplays
{
    // A display's reset or supply pin. Disposing any GpioController releases every open pin, this one too.
    internal sealed class ControlPin
    {
        private const int PulseMicroseconds = 50_000;

        // Never disposed, for the same reason.
        private static GpioController s_gpio;

        private readonly int _number;
        private bool _opened;

        internal ControlPin(int number)
        {
            _number = number;
        }

        internal static GpioController Gpio => s_gpio ??= new GpioController();

        internal bool WasReleased => _opened && !s_gpio.IsPinOpen(_number);

        internal void Drive(bool high)
        {
            Open(PinMode.Output);
            if (s_gpio.GetPinMode(_number) < PinMode.Output)
            {
                s_gpio.SetPinMode(_number, PinMode.Output);
            }

            s_gpio.Write(_number, high);
            I2cDisplayBus.Sleep(PulseMicroseconds);
        }

        // The firmware starts every output low, which would be a reset pulse.
        internal void PullUp() => Open(PinMode.InputPullUp);

        private void Open(PinMode mode)
        {
            _opened = true;
            if (Gpio.IsPinOpen(_number))
            {
                return;
            }

            try
            {
                // A released pin stays in the controllers' list, where it would hide the new one.
                s_gpio.ClosePin(_number);
            }
            catch (InvalidOperationException)
            {
                // It has not been open before.
            }

            try
            {
                s_gpio.OpenPin(_number, mode);
            }
            catch (Exception exception)
            {
                throw Esp32Pins.Refused(_number.ToString(), exception);
            }
        }
    }
}
