using System;

namespace nanoDisplays.Simulator
{
    // The LED driver of a Grove module: a PCA9633 at 0x62, or from version 5 a chip at 0x30. A write is a register's number and then values.
    internal sealed class RgbBacklight : IChip
    {
        private const int Levels = 192;

        private readonly SimulatedLcd _lcd;
        private readonly byte[] _registers = new byte[16];
        private int _pointer;

        internal RgbBacklight(SimulatedLcd lcd, int address)
        {
            _lcd = lcd;
            Address = address is 0x62 or 0x30 ? address : throw new ArgumentException("The backlight is at 0x62 or 0x30.");
            Reset();
        }

        public Timeline Time => _lcd.Time;

        internal int Address { get; }

        internal int Color => IsPca9633 ? (Pca9633Level(2) << 16) | (Pca9633Level(1) << 8) | Pca9633Level(0) : (Level(0) << 16) | (Level(1) << 8) | Level(2);

        private bool IsPca9633 => Address == 0x62;

        public bool Start(int clockHz)
        {
            _pointer = -1;
            return true;
        }

        public void Receive(int value)
        {
            if (_pointer < 0)
            {
                _pointer = value;
                return;
            }

            int register = _pointer & 15;
            if (!IsPca9633 && register >= 6 && register <= 8 && value >= Levels)
            {
                _lcd.Report(BreachKind.InvalidCommand, "a backlight level is above 191");
                value = Levels - 1;
            }

            _registers[register] = (byte)value;

            // A PCA9633 steps on only if bit 7 of the register's number asks it to.
            _pointer = IsPca9633 && _pointer < 0x80 ? _pointer : (_pointer & 0xF0) | ((register + 1) & 15);
            if (!IsPca9633 && register == 0 && (value & 7) == 7)
            {
                Reset();
            }
        }

        public void PowerCycle() => _lcd.PowerCycle();

        // A PCA9633 starts asleep, with its group at full duty.
        internal void Reset()
        {
            Array.Clear(_registers, 0, _registers.Length);
            _registers[0] = (byte)(IsPca9633 ? 0x11 : 0);
            _registers[6] = (byte)(IsPca9633 ? 0xFF : 0);
        }

        // Two bits of register 8 for each LED: off, fully on, its own duty, or that times the group's. Asleep, no duty runs.
        private int Pca9633Level(int led)
        {
            bool asleep = (_registers[0] & 0x10) != 0;
            return ((_registers[8] >> (2 * led)) & 3) switch
            {
                1 => 255,
                2 when !asleep => _registers[2 + led],
                3 when !asleep => _registers[2 + led] * _registers[6] / 255,
                _ => 0,
            };
        }

        // Two bits of register 4 for each LED, where 1 is always on. Even level 0 passes a current.
        private int Level(int led)
        {
            int current = ((_registers[4] >> (2 * led)) & 3) == 1 ? _registers[6 + led] + 1 : 0;
            return current == Levels ? 255 : current * 256 / Levels;
        }
    }
}
