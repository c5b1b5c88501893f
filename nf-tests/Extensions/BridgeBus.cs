namespace nanoDisplays.Extensions
{
    // A transport: packets to a serial bridge, each of them 'C' or 'D' and then the bytes.
    public abstract class BridgeBus : DisplayBus
    {
        protected BridgeBus(int port)
            : base(port)
        {
        }

        public override int ClockHz => 400_000;

        public override BusStatus WriteFramed(bool data, byte[] buffer, int count)
        {
            buffer[0] = (byte)(data ? 'D' : 'C');
            return Write(buffer, 0, count + 1);
        }
    }
}
