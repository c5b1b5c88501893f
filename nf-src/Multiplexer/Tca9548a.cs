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

        /// <summary>Takes the connection to the multiplexer itself, at 0x70 to 0x77, and then owns it. It does no I/O.</summary>
        public Tca9548a(DisplayBus bus)
        {
            _bus = bus ?? throw new ArgumentNullException(nameof(bus));
            if (bus.Address < 0x70)
            {
                throw new ArgumentException("A TCA9548A is at 0x70 to 0x77.");
            }
        }

        /// <summary>Opens the connection to a display on a channel. Disposing the result, or its display, frees the channel.</summary>
        /// <param name="channel">0 to 7.</param>
        /// <param name="device">The way to the display's address. Give the same one for each channel with that address; the multiplexer owns it.</param>
        public DisplayBus Open(int channel, DisplayBus device)
        {
            Check(channel);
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

        /// <summary>Selects a channel for a sensor or other device, and runs an action while the displays wait. Do not flush one within it.</summary>
        /// <param name="channel">0 to 7.</param>
        /// <param name="action">Talks to the device.</param>
        /// <returns>False if the multiplexer did not answer; the action has then not run.</returns>
        public bool UseChannel(int channel, Action action)
        {
            Check(channel);
            _ = action ?? throw new ArgumentNullException(nameof(action));
            lock (_bus)
            {
                bool selected = Select(channel) == BusStatus.Ok;
                if (selected)
                {
                    action();
                }

                return selected;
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

        private static void Check(int channel)
        {
            if (channel < 0 || channel > 7)
            {
                throw new ArgumentOutOfRangeException(nameof(channel), "channel is " + channel + ", but must be 0 to 7.");
            }
        }

        // Until a display's write has succeeded the selection counts as unknown: a multiplexer that has reset has every channel off.
        private BusStatus Select(int channel)
        {
            _selected = Unknown;
            _selection[0] = (byte)(1 << channel);
            return _bus.Write(_selection, 0, 1);
        }

        private BusStatus Write(Channel channel, byte[] buffer, int offset, int count)
        {
            lock (_bus)
            {
                BusStatus status = _selected == channel.Number ? BusStatus.Ok : Select(channel.Number);
                if (status == BusStatus.Ok)
                {
                    _selected = Unknown;
                    status = channel.Device.Write(buffer, offset, count);
                }

                _selected = status == BusStatus.Ok ? channel.Number : Unknown;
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
