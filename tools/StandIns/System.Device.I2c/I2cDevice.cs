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

        public I2cTransferStatus Status => Outcome;
    }

    public sealed class I2cConnectionSettings
    {
        public I2cConnectionSettings(int busId, int deviceAddress)
            : this(busId, deviceAddress, I2cBusSpeed.FastMode)
        {
        }

        public I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
        {
            BusId = busId;
            DeviceAddress = deviceAddress;
            BusSpeed = busSpeed;
        }

        public int BusId { get; }

        public int DeviceAddress { get; }

        public I2cBusSpeed BusSpeed { get; }
    }

    public class I2cDevice : IDisposable
    {
        private readonly object _gate = new object();

        public I2cDevice(I2cConnectionSettings settings)
        {
            ConnectionSettings = settings;
            Firmware?.Open(this);
        }

        public I2cConnectionSettings ConnectionSettings { get; }

        // Set by tests. Without it every write succeeds at once.
        internal static I2cFirmware Firmware { get; set; }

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

        public void Dispose()
        {
            Firmware?.Close(this);
            GC.SuppressFinalize(this);
        }

        private I2cTransferResult Transfer(SpanByte write, SpanByte _) =>
            new I2cTransferResult { Outcome = Firmware == null ? I2cTransferStatus.FullTransfer : Firmware.Write(this, write.ToArray()) };
    }

    internal abstract class I2cFirmware
    {
        internal abstract void Open(I2cDevice device);

        internal abstract I2cTransferStatus Write(I2cDevice device, byte[] bytes);

        internal abstract void Close(I2cDevice device);
    }
}
