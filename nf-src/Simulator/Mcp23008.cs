using System;

namespace nanoDisplays.Simulator
{
    // The registers of an MCP23008. A write is a register's number and then values.
    internal sealed class Mcp23008
    {
        private const int Direction = 0x00;
        private const int Configuration = 0x05;
        private const int Port = 0x09;
        private const int Latch = 0x0A;

        private readonly byte[] _registers = new byte[Latch + 1];
        private int _pointer;

        // A pin that is an input drives nothing, and counts as low.
        internal int Outputs => _registers[Latch] & ~_registers[Direction];

        internal void Reset()
        {
            Array.Clear(_registers, 0, _registers.Length);
            _registers[Direction] = 0xFF;
        }

        internal void Scramble(SimulatedDisplay noise) => noise.FillWithJunk(_registers);

        internal void Start() => _pointer = -1;

        internal void Receive(int value)
        {
            if (_pointer < 0)
            {
                _pointer = value;
            }
            else if (_pointer <= Latch)
            {
                _registers[_pointer == Port ? Latch : _pointer] = (byte)value;
                bool sequential = (_registers[Configuration] & 0x20) == 0;
                _pointer = sequential ? (_pointer + 1) % _registers.Length : _pointer;
            }
        }
    }
}
