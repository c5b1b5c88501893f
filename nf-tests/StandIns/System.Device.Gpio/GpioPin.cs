namespace System.Device.Gpio
{
    public sealed class GpioPin : IDisposable
    {
        private PinMode _mode;
        private bool _high;
        private PinValueChangedEventHandler _handlers;

        internal GpioPin(int pinNumber) => PinNumber = GpioController.Chip.Has(pinNumber) ? pinNumber : throw new InvalidOperationException("There is no GPIO " + pinNumber + ".");

        public event PinValueChangedEventHandler ValueChanged
        {
            add => _handlers += GpioController.Chip.HasLostInterrupts ? throw new ArgumentException("Exception was thrown") : value;
            remove => _handlers -= value;
        }

        public int PinNumber { get; }

        public TimeSpan DebounceTimeout { get; set; }

        // Before an SPI transfer, this is taken for the data/command pin.
        internal static GpioPin LastWritten { get; private set; }

        internal bool IsDisposed { get; private set; }

        internal PinChangeEventHandler Callback { get; set; }

        internal PinEventTypes CallbackEvents { get; set; }

        public PinMode GetPinMode() => IsDisposed ? throw new ObjectDisposedException("GPIO " + PinNumber, (Exception)null) : _mode;

        public bool IsPinModeSupported(PinMode pinMode) => GpioController.Chip.Supports(PinNumber, pinMode);

        // As in the firmware, a pin that becomes an output goes low.
        public void SetPinMode(PinMode value)
        {
            _mode = IsPinModeSupported(value) ? value : throw new ArgumentException("Exception was thrown");
            _high = value == PinMode.Input || value == PinMode.InputPullUp;
            GpioController.Observer?.Invoke(this);
        }

        public PinValue Read() => IsDisposed ? throw new ObjectDisposedException("GPIO " + PinNumber, (Exception)null) : _high;

        public void Write(PinValue value)
        {
            if (IsDisposed)
            {
                throw new ObjectDisposedException("GPIO " + PinNumber, (Exception)null);
            }

            if (_mode >= PinMode.Output)
            {
                LastWritten = this;
                Change((bool)value);
            }
        }

        public void Toggle() => Write(!_high);

        public void Dispose()
        {
            if (!IsDisposed)
            {
                IsDisposed = true;
                SetPinMode(PinMode.Input);
            }
        }

        internal void Press(bool down) => Change(LevelOf(down));

        // A button pulls an input away from its resting level.
        internal bool LevelOf(bool down) => down == (_mode == PinMode.InputPullDown);

        // The level changes at once, and its event may come later, or never. Says whether it has changed.
        internal bool SetLevel(bool high)
        {
            if (high == _high)
            {
                return false;
            }

            _high = high;
            GpioController.Observer?.Invoke(this);
            return true;
        }

        internal void Raise(bool high)
        {
            if (IsDisposed)
            {
                return;
            }

            var change = new PinValueChangedEventArgs(high ? PinEventTypes.Rising : PinEventTypes.Falling, PinNumber);
            _handlers?.Invoke(this, change);
            if ((CallbackEvents & change.ChangeType) != 0)
            {
                Callback(this, change);
            }
        }

        private void Change(bool high)
        {
            if (SetLevel(high))
            {
                Raise(high);
            }
        }
    }
}
