using System.Device.Gpio;
using System.Threading;

namespace nanoDisplays
{
    // A display's reset or supply pin. Disposing any GpioController releases every open pin, this one too.
    internal sealed class ControlPin
    {
        // 50 ms, and a tick by which the firmware may end a sleep early.
        private const int PulseMilliseconds = 60;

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
            Thread.Sleep(PulseMilliseconds);
        }

        // The firmware starts every output low, which would be a reset pulse.
        internal void PullUp() => Open(PinMode.InputPullUp);

        private void Open(PinMode mode)
        {
            _opened = true;
            if (!OwnPins.Gpio.IsPinOpen(_number))
            {
                OwnPins.Open(_number, mode);
            }
        }
    }
}
