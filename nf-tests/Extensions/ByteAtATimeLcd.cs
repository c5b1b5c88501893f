namespace nanoDisplays.Extensions
{
    // An LCD wiring for a module that takes only one byte in a write.
    public sealed class ByteAtATimeLcd : LcdDisplay
    {
        private const int EightBits = 0x10;

        private readonly DisplayBus _bus;
        private readonly byte[] _buffer = new byte[2];

        public ByteAtATimeLcd(DisplayBus bus, LcdPanel panel)
            : base(bus, panel, LcdRom.A00)
        {
            _bus = bus;
        }

        protected override void Probe()
        {
            _buffer[0] = 0x00;
            Send(_bus, _buffer, 1);
        }

        protected override void SetUpInterface(int functionSet) => SendByte(0x00, functionSet | EightBits);

        protected override void Transmit(int instruction, byte[] data, int offset, int count)
        {
            SendByte(0x00, instruction);
            for (int i = 0; i < count; i++)
            {
                SendByte(0x40, data[offset + i]);
            }
        }

        private void SendByte(byte control, int value)
        {
            _buffer[0] = control;
            _buffer[1] = (byte)value;
            Send(_bus, _buffer, 2);
            if (_bus.ClockHz > 400_000)
            {
                Wait(50);
            }
        }
    }
}
