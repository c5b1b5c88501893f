using System;
using System.Device.Gpio;
using System.Device.Spi;
using System.Threading;

namespace nanoDisplays
{
    /// <summary>
    /// A <see cref="DisplayBus"/> for an OLED or a graphic LCD with 4-wire SPI. Nothing acknowledges on SPI, so a display that is
    /// absent, unplugged or reset is never noticed; <see cref="Display.SelfRepair"/> brings it back all the same.
    /// </summary>
    public sealed class SpiDisplayBus : DisplayBus
    {
        private const int None = -1;

        // ESP32 firmware can end a sleep up to one tick early.
        private const int TickMilliseconds = 10;

        // The datasheets ask for 3 to 10 us, but modules have a capacitor on the line.
        private const int ResetMicroseconds = 10_000;

        // Its lock lets displays share the data/command pin.
        private readonly GpioController _gpio = OwnPins.Gpio;

        private readonly SpiDevice _device;
        private readonly bool _ownsDevice;
        private readonly int _dataCommand;
        private readonly int _reset;
        private readonly ResetLine _resetLine;

        // STM32 firmware appears to clock further bytes after a plain Write, so a full-duplex device reads into this.
        private readonly byte[] _discarded;
        private bool _resetDue;
        private bool _pinsChecked;

        /// <summary>Wraps a device. The pins are opened by the first write.</summary>
        /// <param name="device">The display's device: mode 0, and at most 10 MHz, or 4 for an SH1106, SH1107 or PCD8544.</param>
        /// <param name="dataCommand">The GPIO that goes to the module's D/C pin.</param>
        /// <param name="reset">The GPIO that goes to its reset pin, or -1. Displays may share it. It is pulsed by <see cref="Display.Initialize"/> and after <see cref="Display.PowerDown"/>.</param>
        /// <param name="ownsDevice">Whether disposing this bus, or the display on it, disposes the device.</param>
        public SpiDisplayBus(SpiDevice device, int dataCommand, int reset = None, bool ownsDevice = false)
            : base((device ?? throw new ArgumentNullException(nameof(device))).ConnectionSettings.BusId)
        {
            SpiConnectionSettings settings = device.ConnectionSettings;
            int select = settings.ChipSelectLine;
            if (dataCommand < 0 || reset < None || dataCommand == reset || dataCommand == select || (reset == select && reset != None))
            {
                throw new ArgumentException("Data/command, reset and chip select each need a GPIO of their own.");
            }

            _device = device;
            _ownsDevice = ownsDevice;
            _dataCommand = dataCommand;
            _reset = reset;
            _discarded = settings.Configuration == SpiBusConfiguration.FullDuplex ? new byte[MaxWriteLength] : null;
            ClockHz = settings.ClockFrequency;
            _resetLine = reset == None ? null : ResetLine.On(reset);
            _resetLine?.Add(this);
        }

        /// <inheritdoc/>
        public override int ClockHz { get; }

        /// <summary>Clocks bytes out, whatever the level of the data/command pin.</summary>
        public override BusStatus Write(byte[] buffer, int offset, int count)
        {
            if (_discarded != null && count <= _discarded.Length)
            {
                _device.TransferFullDuplex(new SpanByte(buffer, offset, count), new SpanByte(_discarded, 0, count));
            }
            else
            {
                _device.Write(new SpanByte(buffer, offset, count));
            }

            return BusStatus.Ok;
        }

        /// <inheritdoc/>
        public override BusStatus WriteFramed(bool data, byte[] buffer, int count)
        {
            lock (_gpio)
            {
                if (!_pinsChecked)
                {
                    CheckPins();
                }

                if (_reset != None && (_resetDue || !_gpio.IsPinOpen(_reset)))
                {
                    // Taking the pin drives it low, so a display that was running has been reset, and must hear of it.
                    bool expected = _resetDue;
                    PulseReset();
                    if (!expected)
                    {
                        return BusStatus.UnknownError;
                    }
                }

                Drive(_dataCommand, data);
                return count == 0 ? BusStatus.Ok : Write(buffer, 1, count);
            }
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => Thread.Sleep(((microseconds + 999) / 1000) + TickMilliseconds);

        // A pulse that another display has given since serves this one too.
        internal override void StartCold() => _resetDue = !WasReset;

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            if (_ownsDevice)
            {
                _device.Dispose();
            }

            base.Dispose(disposing);
        }

        private void CheckPins()
        {
            PinRules.Check(_dataCommand, PinMode.Output, "D/C");
            if (_reset != None)
            {
                PinRules.Check(_reset, PinMode.Output, "the reset pin");
            }

            _pinsChecked = true;
        }

        private void Drive(int pin, bool high)
        {
            if (!_gpio.IsPinOpen(pin))
            {
                OwnPins.Open(pin, PinMode.Output);
            }

            _gpio.Write(pin, high);
        }

        private void PulseReset()
        {
            Drive(_reset, false);
            Wait(ResetMicroseconds);
            Drive(_reset, true);
            Wait(ResetMicroseconds);
            _resetDue = false;
            _resetLine.NotePulse();
        }
    }
}
