using System;
using System.Device.Spi;

namespace nanoDisplays
{
    /// <summary>A 74HC595 on SPI, with the device's chip select as its latch.</summary>
    public sealed class ShiftRegisterBus : PinStateBus
    {
        private readonly SpiDevice _device;
        private readonly bool _ownsDevice;
        private readonly byte[] _state = new byte[1];

        // STM32 firmware appears to clock further bytes after a plain Write, so a full-duplex device reads into this.
        private readonly byte[] _discarded;

        /// <summary>Wraps a device.</summary>
        /// <param name="device">In mode 0, at up to 4 MHz, with its chip select wired to the latch.</param>
        /// <param name="ownsDevice">Whether disposing this bus, or the display on it, disposes the device.</param>
        public ShiftRegisterBus(SpiDevice device, bool ownsDevice = false)
            : base((device ?? throw new ArgumentNullException(nameof(device))).ConnectionSettings.BusId)
        {
            _device = device;
            _ownsDevice = ownsDevice;
            _discarded = device.ConnectionSettings.Configuration == SpiBusConfiguration.FullDuplex ? new byte[1] : null;
        }

        // Of a longer transfer, only the last byte would reach the pins.
        internal override void Output(byte[] states, int offset, int count)
        {
            var state = new SpanByte(_state);
            var discarded = new SpanByte(_discarded ?? _state);
            for (int end = offset + count; offset < end; offset++)
            {
                _state[0] = states[offset];
                if (_discarded != null)
                {
                    _device.TransferFullDuplex(state, discarded);
                }
                else
                {
                    _device.Write(state);
                }
            }
        }

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            if (_ownsDevice)
            {
                _device.Dispose();
            }

            base.Dispose(disposing);
        }
    }
}
