using System;
using System.Device.Gpio;

namespace nanoDisplays
{
    // A display's reset or supply pin. Disposing any GpioController releases every open pin, this one too.
    internal sealed class ControlPin
    {
        private const int PulseMicroseconds = 50_000;

        private readonly int _number;
        private bool _opened;

        internal ControlPin(int number)
        {
            _number = number;
        }

        internal bool WasReleased => _opened && !OwnPins.Gpio.IsPinOpen(_number);

        internal void Drive(bool high)
        {
            Open(PinMode.Output);
            if (OwnPins.Gpio.GetPinMode(_number) < PinMode.Output)
            {
                OwnPins.Gpio.SetPinMode(_number, PinMode.Output);
            }

            OwnPins.Gpio.Write(_number, high);
            I2cDisplayBus.Sleep(PulseMicroseconds);
        }

        // The firmware starts every output low, which would be a reset pulse.
        internal void PullUp() => Open(PinMode.InputPullUp);

        private void Open(PinMode mode)
        {
            _opened = true;
            try
            {
                if (!OwnPins.Gpio.IsPinOpen(_number))
                {
                    OwnPins.Open(_number, mode);
                }
            }
            catch (Exception exception)
            {
                throw Esp32Pins.Refused(_number.ToString(), exception);
            }
        }
    }
}
