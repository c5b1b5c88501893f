using System.Collections;

namespace System.Device.Gpio
{
    public enum PinMode
    {
        Output = 3,
    }

    public readonly struct PinValue
    {
        internal readonly bool IsHigh;

        private PinValue(bool high) => IsHigh = high;

        public static implicit operator PinValue(bool value) => new PinValue(value);
    }

    public sealed class GpioPin
    {
    }

    public sealed class GpioController
    {
        // What was written, for tests: "16 low".
        internal static readonly ArrayList Log = new ArrayList();

        private readonly ArrayList _open = new ArrayList();

        public bool IsPinOpen(int pinNumber) => _open.Contains(pinNumber);

        public GpioPin OpenPin(int pinNumber, PinMode mode)
        {
            _open.Add(mode == PinMode.Output && !IsPinOpen(pinNumber) ? pinNumber : throw new InvalidOperationException("The pin is open already."));
            return new GpioPin();
        }

        public void Write(int pinNumber, PinValue value) =>
            Log.Add(IsPinOpen(pinNumber) ? pinNumber + (value.IsHigh ? " high" : " low") : throw new InvalidOperationException("The pin is not open."));
    }
}
