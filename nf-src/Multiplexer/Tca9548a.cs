using System;
using System.Collections;

namespace nanoDisplays
{
    /// <summary>A TCA9548A or PCA9548A multiplexer, behind which up to eight displays can have the same address.</summary>
    public sealed class Tca9548a : IDisposable
    {
        private const int Unknown = -1;

        private readonly DisplayBus _bus;
        private readonly ArrayList _channels = new ArrayList();
        private readonly byte[] _selection = new byte[1];
        private int _selected = Unknown;

        /// <summary>Takes the way to the multiplexer itself, at 0x70 to 0x77, and then owns it. It does no I/O.</summary>
        public Tca9548a(DisplayBus bus)
        {
            _bus = bus ?? throw new ArgumentNullException(nameof(bus));
            if (bus.Address < 0x70)
            {
                throw new ArgumentException("A TCA9548A is at 0x70 to 0x77.");
            }
        }

        /// <summary>Opens the way to a display on a channel. Disposing the result, or its display, frees the channel.</summary>
        /// <param name="channel">0 to 7.</param>
        /// <param name="device">The way to the display's address. Give the same one for each channel with that address; the multiplexer owns it.</param>
        public DisplayBus Open(int channel, DisplayBus device)
        {
            if (channel < 0 || channel > 7)
            {
                throw new ArgumentOutOfRangeException(nameof(channel), "channel is " + channel + ", but must be 0 to 7.");
            }

            if ((device ?? throw new ArgumentNullException(nameof(device))).BusId != _bus.BusId || device.Address == _bus.Address)
            {
                throw new ArgumentException("The display must be on the multiplexer's bus, at another address.");
            }

            lock (_bus)
            {
                foreach (Channel open in _channels)
                {
                    if (!open.IsDisposed && open.Number == channel && open.Address == device.Address)
                    {
                        throw new InvalidOperationException("This address is already open on channel " + channel + ".");
                    }
                }

                var opened = new Channel(this, channel, device);
                _channels.Add(opened);
                return opened;
            }
        }

        /// <summary>Disposes the multiplexer's bus and every one given to <see cref="Open"/>.</summary>
        public void Dispose()
        {
            lock (_bus)
            {
                foreach (Channel channel in _channels)
                {
                    channel.Device.Dispose();
                }

                _bus.Dispose();
            }
        }

        // Until a write has succeeded the selection counts as unknown: a multiplexer that has reset has every channel off.
        private BusStatus Write(Channel channel, byte[] buffer, int offset, int count)
        {
            lock (_bus)
            {
                bool selected = _selected == channel.Number;
                _selected = Unknown;
                _selection[0] = (byte)(1 << channel.Number);
                BusStatus status = selected ? BusStatus.Ok : _bus.Write(_selection, 0, 1);
                if (status == BusStatus.Ok && (status = channel.Device.Write(buffer, offset, count)) == BusStatus.Ok)
                {
                    _selected = channel.Number;
                }

                return status;
            }
        }

        private sealed class Channel : DisplayBus
        {
            internal readonly int Number;
            internal readonly DisplayBus Device;

            private readonly Tca9548a _multiplexer;

            internal Channel(Tca9548a multiplexer, int number, DisplayBus device)
                : base(device.BusId, device.Address)
            {
                _multiplexer = multiplexer;
                Number = number;
                Device = device;
                MaxWriteLength = device.MaxWriteLength;
            }

            public override int ClockHz => Device.ClockHz;

            public override BusStatus Write(byte[] buffer, int offset, int count) => _multiplexer.Write(this, buffer, offset, count);

            public override void Wait(int microseconds) => Device.Wait(microseconds);
        }
    }
}
