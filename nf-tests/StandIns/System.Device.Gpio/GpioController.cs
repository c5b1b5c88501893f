using System.Collections;

namespace System.Device.Gpio
{
    internal delegate void PinObserver(GpioPin pin);

    public sealed class GpioController : IDisposable
    {
        // As in the official class, all controllers share one list, and a disposed pin stays in it until it is closed.
        internal static readonly ArrayList Pins = new ArrayList();

        public GpioController()
        {
        }

        public GpioController(PinNumberingScheme numberingScheme) => NumberingScheme = numberingScheme;

        public PinNumberingScheme NumberingScheme { get; }

        public int PinCount => Chip.PinCount;

        internal static Chip Chip { get; set; } = Chip.Any;

        // Is told when a pin's mode or level changes.
        internal static PinObserver Observer { get; set; }

        public bool IsPinOpen(int pinNumber)
        {
            foreach (GpioPin pin in Pins.ToArray())
            {
                if (pin.PinNumber == pinNumber && !pin.IsDisposed)
                {
                    return true;
                }
            }

            return Chip.KeepsForItself(pinNumber);
        }

        public GpioPin OpenPin(int pinNumber) => OpenPin(pinNumber, PinMode.Input);

        public GpioPin OpenPin(int pinNumber, PinMode mode)
        {
            GpioPin pin = IsPinOpen(pinNumber) ? throw new InvalidOperationException("GPIO " + pinNumber + " is open already.") : new GpioPin(pinNumber);
            Pins.Add(pin);
            pin.SetPinMode(mode);
            return pin;
        }

        public void ClosePin(int pinNumber)
        {
            GpioPin pin = Find(pinNumber);
            Pins.Remove(pin);
            pin.Dispose();
        }

        public PinMode GetPinMode(int pinNumber) => Find(pinNumber).GetPinMode();

        public void SetPinMode(int pinNumber, PinMode mode) => Find(pinNumber).SetPinMode(mode);

        public bool IsPinModeSupported(int pinNumber, PinMode mode) => Chip.Supports(pinNumber, mode);

        public PinValue Read(int pinNumber) => Find(pinNumber).Read();

        public void Write(int pinNumber, PinValue value) => Find(pinNumber).Write(value);

        public void RegisterCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback)
        {
            Find(pinNumber).Callback = callback;
            Find(pinNumber).CallbackEvents = eventTypes;
        }

        public void UnregisterCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => RegisterCallbackForPinValueChangedEvent(pinNumber, PinEventTypes.None, callback);

        public void Dispose()
        {
            Chip.HasLostInterrupts = Chip.IsEsp32;
            foreach (GpioPin pin in Pins.ToArray())
            {
                pin.Dispose();
            }
        }

        private static GpioPin Find(int pinNumber)
        {
            foreach (GpioPin pin in Pins.ToArray())
            {
                if (pin.PinNumber == pinNumber)
                {
                    return pin;
                }
            }

            throw new InvalidOperationException("GPIO " + pinNumber + " is not open.");
        }
    }
}
