using System;

namespace nanoDisplays
{
    /// <summary>The character controllers that speak I2C themselves. They have no busy flag there, so the driver paces bytes by the bus clock.</summary>
    public abstract class NativeI2cLcd : LcdDisplay
    {
        // The I2C control byte that lets data follow in the same write.
        private const int OneInstructionFollows = 0x80;

        // The slowest of them needs 48 us per byte; 60 leaves room for a slow oscillator. A byte takes 9 clocks.
        private const int ByteMicroseconds = 60;
        private const int StreamingHz = 9 * 1_000_000 / ByteMicroseconds;

        private readonly byte[] _buffer;
        private readonly bool _chains;
        private readonly int _longestRun;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        /// <param name="chains">Whether an instruction and data may share a write, by the I2C control byte's Co bit.</param>
        /// <param name="longestRun">The most data bytes that the controller takes in a write, 1 to 40.</param>
        protected NativeI2cLcd(DisplayBus bus, LcdPanel panel, LcdRom rom, bool chains, int longestRun)
            : base(bus, panel, rom)
        {
            if (longestRun < 1 || longestRun > 40)
            {
                throw Errors.Range(nameof(longestRun), longestRun, 1, 40);
            }

            _chains = chains;
            _longestRun = longestRun;
            _buffer = new byte[3 + longestRun];
        }

        internal override int LongestGap => Bus.ClockHz <= StreamingHz ? 3 : 0;

        /// <inheritdoc/>
        protected override void Probe() => SendFramed(false, _buffer, 0);

        /// <inheritdoc/>
        protected override void SetUpInterface(int functionSet) => Transmit(functionSet | Instruction.EightBits, null, 0, 0);

        /// <inheritdoc/>
        protected override void Transmit(int instruction, byte[] data, int offset, int count)
        {
            byte[] buffer = _buffer;
            int clock = Bus.ClockHz;

            // The usual case, at 100 kHz: address and run in one write.
            if (_chains && clock <= StreamingHz && count > 0 && count <= _longestRun && count + 3 <= Bus.WriteLimit)
            {
                buffer[0] = OneInstructionFollows;
                buffer[1] = (byte)instruction;
                buffer[2] = DisplayBus.DataFollows;
                Array.Copy(data, offset, buffer, 3, count);
                Send(Bus, buffer, count + 3);
                return;
            }

            // Too fast to stream, each byte gets a write of its own: address and control byte then fill the time.
            int room = Bus.WriteLimit > _longestRun ? _longestRun : Bus.WriteLimit - 1;
            int limit = clock > StreamingHz ? 1 : room;
            buffer[1] = (byte)instruction;

            // One loop sends the instruction and the data, since a method of its own would take 204 bytes of the F091's heap.
            int part = 1;
            for (bool isData = false; part > 0; isData = true)
            {
                if (isData)
                {
                    Array.Copy(data, offset, buffer, 1, part);
                    offset += part;
                    count -= part;
                }

                SendFramed(isData, buffer, part);
                if (clock > 3 * StreamingHz)
                {
                    Wait(ByteMicroseconds);
                }

                part = count < limit ? count : limit;
            }
        }
    }
}
