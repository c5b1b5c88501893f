namespace System.Device.I2c
{
    public enum I2cBusSpeed
    {
        StandardMode,
        FastMode,
        FastModePlus,
    }

    public enum I2cTransferStatus
    {
        UnknownError,
        FullTransfer,
        ClockStretchTimeout,
        PartialTransfer,
        SlaveAddressNotAcknowledged,
    }

    public struct I2cTransferResult
    {
        internal I2cTransferStatus Outcome;
        internal int Length;

        public uint BytesTransferred => Outcome == I2cTransferStatus.FullTransfer ? (uint)Length : 0;

        public I2cTransferStatus Status => Outcome;
    }

    public sealed class I2cConnectionSettings
    {
        // Named as in the official class: Stm32Board sets it by reflection.
        private readonly int _deviceAddress;

        public I2cConnectionSettings(int busId, int deviceAddress)
            : this(busId, deviceAddress, I2cBusSpeed.FastMode)
        {
        }

        public I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
        {
            BusId = busId;
            _deviceAddress = deviceAddress;
            BusSpeed = busSpeed;
        }

        public int BusId { get; }

        public int DeviceAddress => _deviceAddress;

        public I2cBusSpeed BusSpeed { get; }
    }

    public class I2cDevice : IDisposable
    {
        private readonly object _gate = new object();
        private bool _disposed;

        public I2cDevice(I2cConnectionSettings settings)
        {
            ConnectionSettings = settings;
            Firmware?.Open(this);
        }

        public I2cConnectionSettings ConnectionSettings { get; }

        // Not in the official class. Without it every transfer succeeds at once.
        public static I2cFirmware Firmware { get; set; }

        public static I2cDevice Create(I2cConnectionSettings settings) => new I2cDevice(settings);

        // The lock and the two spans are there to cost the interpreter what the official class does.
        public I2cTransferResult Write(SpanByte buffer)
        {
            lock (_gate)
            {
                return Transfer(buffer, null);
            }
        }

        public I2cTransferResult WriteByte(byte value) => Write(new[] { value });

        public I2cTransferResult Read(SpanByte buffer) => WriteRead(null, buffer);

        public byte ReadByte()
        {
            byte[] buffer = new byte[1];
            Read(buffer);
            return buffer[0];
        }

        public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer)
        {
            lock (_gate)
            {
                return Transfer(writeBuffer, readBuffer);
            }
        }

        public void Dispose()
        {
            if (!_disposed)
            {
                _disposed = true;
                Firmware?.Close(this);
            }

            GC.SuppressFinalize(this);
        }

        private I2cTransferResult Transfer(SpanByte write, SpanByte read) =>
            Firmware == null ? new I2cTransferResult { Outcome = I2cTransferStatus.FullTransfer } : Exchange(write, read);

        private I2cTransferResult Exchange(SpanByte write, SpanByte read)
        {
            byte[] received = new byte[read.Length];
            I2cTransferStatus status = Firmware.Transfer(this, write.Length == 0 ? new byte[0] : write.ToArray(), received);
            for (int i = 0; i < received.Length; i++)
            {
                read[i] = received[i];
            }

            return new I2cTransferResult { Outcome = status, Length = write.Length + read.Length };
        }
    }
}
