using System;
using System.Device.Gpio;

namespace nanoDisplays.Widgets
{
    internal delegate void EdgeHandler(bool high);

    // A pin of a button or knob, which can be opened again after the program has released it.
    internal sealed class InputPin
    {
        internal readonly int Number;

        // Is told each edge, on the firmware's thread for events.
        internal EdgeHandler Changed;

        private readonly bool _restsHigh;
        private GpioPin _pin;

        internal InputPin(int number, bool restsHigh)
        {
            Number = number;
            _restsHigh = restsHigh;
        }

        // A pin that has been released is at rest.
        internal bool IsHigh
        {
            get
            {
                try
                {
                    return (bool)_pin.Read();
                }
                catch (ObjectDisposedException)
                {
                    return _restsHigh;
                }
            }
        }

        // Disposing any GpioController releases every open pin.
        internal bool IsReleased
        {
            get
            {
                try
                {
                    _ = _pin.GetPinMode();
                    return false;
                }
                catch (ObjectDisposedException)
                {
                    return true;
                }
            }
        }

        internal void Open()
        {
            try
            {
                _pin = OwnPins.Open(Number, _restsHigh ? PinMode.InputPullUp : PinMode.InputPullDown);
            }
            catch (Exception exception)
            {
                throw new InvalidOperationException("The firmware refuses GPIO " + Number + " as an input: it is in use, or not on this chip.", exception);
            }

            try
            {
                _pin.ValueChanged += (sender, edge) => Changed?.Invoke(edge.ChangeType == PinEventTypes.Rising);
            }
            catch (ArgumentException exception)
            {
                Close();
                throw new InvalidOperationException("GPIO " + Number + " gives no events: an ESP32 loses them until a reset when any GpioController is disposed. Dispose none.", exception);
            }
        }

        internal void Close()
        {
            if (!IsReleased)
            {
                OwnPins.Gpio.ClosePin(Number);
            }
        }
    }
}
