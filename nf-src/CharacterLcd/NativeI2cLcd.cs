using System;

namespace nanoDisplays
{
    /// <summary>The character controllers that speak I2C themselves. They have no busy flag there, so the driver paces bytes by the bus clock.</summary>
    public abstract class NativeI2cLcd : LcdDisplay
    {
        // I2C control bytes, for a write that holds both.
        private const int OneInstructionFollows = 0x80;
        private const int DataFollows = 0x40;

        // The slowest of them needs 48 us per byte; 60 leaves room for a slow oscillator. A byte takes 9 clocks.
        private const int ByteMicroseconds = 60;
        private const int StreamingHz = 9 * 1_000_000 / ByteMicroseconds;

        private readonly byte[] _buffer;
        private readonly bool _chains;

        // chains: whether an instruction and data may share a write, by the control byte's Co bit.
        internal NativeI2cLcd(DisplayBus bus, LcdPanel panel, LcdRom rom, bool chains, int longestRun)
            : base(bus, panel, rom)
        {
            _chains = chains;
            _buffer = new byte[(chains ? 3 : 1) + longestRun];
        }

        internal override int LongestGap => Bus.ClockHz <= StreamingHz ? 3 : 0;

        internal override void Probe() => SendFramed(false, _buffer, 0);

        internal override void SetUpInterface(int functionSet) => Transmit(functionSet | Instruction.EightBits, null, 0, 0);

        internal override void Transmit(int instruction, byte[] data, int offset, int count)
        {
            byte[] buffer = _buffer;
            int clock = Bus.ClockHz;

            // The usual case, at 100 kHz: address and run in one write.
            if (_chains && clock <= StreamingHz && count > 0 && count + 3 <= Bus.WriteLimit)
            {
                buffer[0] = OneInstructionFollows;
                buffer[1] = (byte)instruction;
                buffer[2] = DataFollows;
                Array.Copy(data, offset, buffer, 3, count);
                Send(Bus, buffer, count + 3);
                return;
            }

            // Too fast to stream, each byte gets a write of its own: address and control byte then fill the time.
            int room = Bus.WriteLimit < buffer.Length ? Bus.WriteLimit : buffer.Length;
            int limit = clock > StreamingHz ? 2 : room;
            buffer[1] = (byte)instruction;
            SendPaced(false, 1, clock);
            for (int part; count > 0; offset += part, count -= part)
            {
                part = count < limit ? count : limit - 1;
                Array.Copy(data, offset, buffer, 1, part);
                SendPaced(true, part, clock);
            }
        }

        private void SendPaced(bool data, int count, int clock)
        {
            SendFramed(data, _buffer, count);
            if (clock > 3 * StreamingHz)
            {
                Wait(ByteMicroseconds);
            }
        }
    }
}
