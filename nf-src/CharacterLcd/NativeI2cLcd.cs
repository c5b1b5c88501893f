using System;

namespace nanoDisplays
{
    /// <summary>The character controllers that speak I2C themselves. They have no busy flag there, so the driver paces bytes by the bus clock.</summary>
    public abstract class NativeI2cLcd : LcdDisplay
    {
        private const int InstructionsFollow = 0x00;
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

        internal override void Probe()
        {
            _buffer[0] = InstructionsFollow;
            Send(_buffer, 1);
        }

        internal override void SetUp(int functionSet) => Transmit(functionSet | Instruction.EightBits, null, 0, 0);

        internal override void Transmit(int instruction, byte[] data, int offset, int count)
        {
            byte[] buffer = _buffer;
            int clock = Bus.ClockHz;

            // Too fast to stream, each byte gets a write of its own: address and control byte then fill the time.
            int limit = clock > StreamingHz ? 2 : Bus.WriteLimit < buffer.Length ? Bus.WriteLimit : buffer.Length;
            int length = _chains && count > 0 && limit > 2 ? 2 : 0;
            buffer[0] = (byte)(length == 0 ? InstructionsFollow : OneInstructionFollows);
            buffer[1] = (byte)instruction;
            if (length == 0)
            {
                SendPaced(2, clock);
            }

            for (; count > 0; length = 0)
            {
                buffer[length++] = DataFollows;
                int part = limit - length < count ? limit - length : count;
                Array.Copy(data, offset, buffer, length, part);
                SendPaced(length + part, clock);
                offset += part;
                count -= part;
            }
        }

        private void SendPaced(int length, int clock)
        {
            Send(_buffer, length);
            if (clock > 3 * StreamingHz)
            {
                Wait(ByteMicroseconds);
            }
        }
    }
}
