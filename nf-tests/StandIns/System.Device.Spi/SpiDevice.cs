using System.Device.Gpio;

namespace System.Device.Spi
{
    internal delegate void SpiObserver(SpiDevice device, byte[] written);

    public enum SpiMode
    {
        Mode0,
        Mode1,
        Mode2,
        Mode3,
    }

    public enum SpiBusConfiguration
    {
        FullDuplex,
        HalfDuplex,
        Simplex,
    }

    public enum DataFlow
    {
        MsbFirst,
        LsbFirst,
    }

    public enum SpiSharingMode
    {
        Exclusive,
        Shared,
    }

    public class SpiDeviceAlreadyInUseException : Exception
    {
    }

    // An ESP32's range.
    public sealed class SpiBusInfo
    {
        public int MaxClockFrequency => 40_000_000;

        public int MinClockFrequency => 78_125;
    }

    public sealed class SpiConnectionSettings
    {
        public SpiConnectionSettings(int busId, int chipSelectLine = -1)
        {
            BusId = busId;
            ChipSelectLine = chipSelectLine;
        }

        public int BusId { get; set; }

        public int ChipSelectLine { get; set; }

        public PinValue ChipSelectLineActiveState { get; set; }

        public int ClockFrequency { get; set; } = 500_000;

        public int DataBitLength { get; set; } = 8;

        public SpiMode Mode { get; set; }

        public DataFlow DataFlow { get; set; }

        public SpiBusConfiguration Configuration { get; set; }
    }

    public class SpiDevice : IDisposable
    {
        public SpiDevice(SpiConnectionSettings settings) => ConnectionSettings = settings;

        public SpiConnectionSettings ConnectionSettings { get; }

        // Is told of every transfer.
        internal static SpiObserver Observer { get; set; }

        internal bool IsDisposed { get; private set; }

        public static SpiBusInfo GetBusInfo(int busId) => new SpiBusInfo();

        public static SpiDevice Create(SpiConnectionSettings settings) => new SpiDevice(settings);

        public void Write(SpanByte buffer) => Observer?.Invoke(this, buffer.ToArray());

        public void Write(ushort[] buffer)
        {
            foreach (ushort word in buffer)
            {
                Write(new[] { (byte)(word >> 8), (byte)word });
            }
        }

        // Nothing answers, so a read only clocks the bus.
        public void Read(SpanByte buffer) => Write(new byte[buffer.Length]);

        public void Read(ushort[] buffer) => Write(new ushort[buffer.Length]);

        public byte ReadByte()
        {
            WriteByte(0);
            return 0;
        }

        public void TransferFullDuplex(ushort[] writeBuffer, ushort[] readBuffer) => Write(writeBuffer);

        public void WriteByte(byte value) => Write(new[] { value });

        public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer) =>
            Write(ConnectionSettings.Configuration == SpiBusConfiguration.FullDuplex ? writeBuffer : throw new InvalidOperationException("The device is not full duplex."));

        public void Dispose()
        {
            IsDisposed = true;
            GC.SuppressFinalize(this);
        }
    }
}
