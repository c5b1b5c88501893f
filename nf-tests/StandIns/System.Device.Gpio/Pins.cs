namespace System.Device.Gpio
{
    public delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

    public delegate void PinChangeEventHandler(object sender, PinValueChangedEventArgs pinValueChangedEventArgs);

    public enum PinMode
    {
        Input,
        InputPullDown,
        InputPullUp,
        Output,
        OutputOpenDrain,
        OutputOpenDrainPullUp,
        OutputOpenSource,
        OutputOpenSourcePullDown,
    }

    public enum PinNumberingScheme
    {
        Logical,
        Board,
    }

    [Flags]
    public enum PinEventTypes
    {
        None = 0,
        Rising = 1,
        Falling = 2,
    }

    public readonly struct PinValue
    {
        private readonly bool _high;

        private PinValue(bool high) => _high = high;

        public static PinValue High => new PinValue(true);

        public static PinValue Low => new PinValue(false);

        public static implicit operator PinValue(bool value) => new PinValue(value);

        public static implicit operator PinValue(int value) => new PinValue(value != 0);

        public static explicit operator bool(PinValue value) => value._high;

        public static explicit operator int(PinValue value) => value._high ? 1 : 0;

        public static explicit operator byte(PinValue value) => (byte)(int)value;

        public static bool operator ==(PinValue a, PinValue b) => a._high == b._high;

        public static bool operator !=(PinValue a, PinValue b) => a._high != b._high;

        public bool Equals(PinValue other) => other == this;

        public override bool Equals(object obj) => obj is PinValue other && other == this;

        public override int GetHashCode() => (int)this;

        public override string ToString() => _high ? "High" : "Low";
    }

    public readonly struct PinValuePair
    {
        public PinValuePair(int pinNumber, PinValue pinValue)
        {
            PinNumber = pinNumber;
            PinValue = pinValue;
        }

        public int PinNumber { get; }

        public PinValue PinValue { get; }

        public void Deconstruct(out int pinNumber, out PinValue pinValue)
        {
            pinNumber = PinNumber;
            pinValue = PinValue;
        }
    }

    public struct WaitForEventResult
    {
        public PinEventTypes EventTypes;
        public bool TimedOut;
    }

    public class PinValueChangedEventArgs : EventArgs
    {
        public PinValueChangedEventArgs(PinEventTypes changeType, int pinNumber)
        {
            ChangeType = changeType;
            PinNumber = pinNumber;
        }

        public PinEventTypes ChangeType { get; }

        public int PinNumber { get; }
    }
}
