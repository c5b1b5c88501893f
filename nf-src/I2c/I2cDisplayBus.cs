using System;
using System.Collections;
using System.Device.I2c;
using System.Runtime.CompilerServices;
using System.Threading;

namespace nanoDisplays
{
    /// <summary>A <see cref="DisplayBus"/> over a nanoFramework <see cref="I2cDevice"/>.</summary>
    public sealed class I2cDisplayBus : DisplayBus
    {
        // ESP32 firmware times sleeps by its 10 ms tick, so one that starts late in a tick can end up to a tick early.
        private const int TickMilliseconds = 10;

        private static readonly ArrayList s_open = new ArrayList();

        internal readonly I2cDevice Device;

        private readonly bool _ownsDevice;
        private int _clockHz;

        /// <summary>Wraps a device. It does no I/O.</summary>
        /// <param name="device">The display's device.</param>
        /// <param name="ownsDevice">Whether disposing this bus, or the display on it, disposes the device.</param>
        public I2cDisplayBus(I2cDevice device, bool ownsDevice = false)
            : base((device ?? throw new ArgumentNullException(nameof(device))).ConnectionSettings.BusId, device.ConnectionSettings.DeviceAddress)
        {
            Device = device;
            _ownsDevice = ownsDevice;
            _clockHz = ToHertz(device.ConnectionSettings.BusSpeed);
            Register(this);
        }

        /// <inheritdoc/>
        public override int ClockHz => _clockHz;

        /// <inheritdoc/>
        public override BusStatus Write(byte[] buffer, int offset, int count)
        {
            I2cTransferStatus status = Device.Write(new SpanByte(buffer, offset, count)).Status;
            return status == I2cTransferStatus.FullTransfer ? BusStatus.Ok : Translate(status);
        }

        /// <inheritdoc/>
        public override BusStatus WriteFramed(bool data, byte[] buffer, int count)
        {
            // Written out, because one more call for each write shows in the benchmark.
            buffer[0] = data ? DataFollows : CommandsFollow;
            I2cTransferStatus status = Device.Write(new SpanByte(buffer, 0, count + 1)).Status;
            return status == I2cTransferStatus.FullTransfer ? BusStatus.Ok : Translate(status);
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => Thread.Sleep(((microseconds + 999) / 1000) + TickMilliseconds);

        // Any that is open on a bus, whether a board made it or the program did.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal static I2cDisplayBus Find(int busId)
        {
            for (int i = 0; i < s_open.Count; i++)
            {
                var bus = (I2cDisplayBus)s_open[i];
                if (bus.BusId == busId)
                {
                    return bus;
                }
            }

            return null;
        }

        internal static int ToHertz(I2cBusSpeed speed) => speed switch
        {
            I2cBusSpeed.StandardMode => 100_000,
            I2cBusSpeed.FastMode => 400_000,
            _ => 1_000_000,
        };

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            Unregister(this);
            if (_ownsDevice)
            {
                Device.Dispose();
            }

            base.Dispose(disposing);
        }

        // A bus has one speed, and which device sets it depends on the firmware, so all assume the fastest.
        [MethodImpl(MethodImplOptions.Synchronized)]
        private static void Register(I2cDisplayBus bus)
        {
            for (int i = 0; i < s_open.Count; i++)
            {
                var other = (I2cDisplayBus)s_open[i];
                if (other.BusId == bus.BusId)
                {
                    bus._clockHz = other._clockHz = other._clockHz > bus._clockHz ? other._clockHz : bus._clockHz;
                }
            }

            s_open.Add(bus);
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private static void Unregister(I2cDisplayBus bus) => s_open.Remove(bus);

        private static BusStatus Translate(I2cTransferStatus status) => status switch
        {
            I2cTransferStatus.SlaveAddressNotAcknowledged => BusStatus.NotAcknowledged,
            I2cTransferStatus.PartialTransfer => BusStatus.PartialTransfer,
            I2cTransferStatus.ClockStretchTimeout => BusStatus.Timeout,
            _ => BusStatus.UnknownError,
        };
    }
}
