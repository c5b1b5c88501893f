namespace Antmicro.Renode.Peripherals.Bench
{
    using System;
    using System.Collections.Generic;
    using System.Linq;
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.Bus;

    // The I2C master of the F0 and F7, with the wire's time taken from TIMINGR. It also plays the DMA controller, whose
    // registers it reads, and the devices on the bus, whose writes it records.
    public class I2cBus : IDoubleWordPeripheral, IKnownSize
    {
        private const long Cr1 = 0x00, Cr2 = 0x04, Timingr = 0x10, Isr = 0x18, Icr = 0x1C;
        private const uint Enable = 1, Reading = 1 << 10, Start = 1 << 13, Stop = 1 << 14;
        private const uint TransmitEmpty = 1, Nack = 1 << 4, Complete = 1 << 6, Busy = 1 << 15, Clearable = 0x3F38;

        // Per clock: the datasheets' least delay of the input filter, twice, and the rise and fall that the firmware assumes.
        private const double EdgeMicroseconds = 0.050 + 0.050 + 0.120 + 0.025;

        private const int EepromAddress = 0x50;

        private readonly IMachine _machine;
        private readonly long _kernelHz;
        private readonly ulong _txMemory, _rxMemory;
        private readonly Dictionary<int, byte[]> _replies = new Dictionary<int, byte[]>();
        private byte[] _eeprom = new byte[0];
        private uint _control1, _control2, _timing, _status;

        // The transfer under way. Its end does nothing if the generation has moved on.
        private int _generation;
        private int _address;
        private double _began;
        private byte[] _sending;

        // txMemory and rxMemory are the addresses of the DMA registers that hold the buffers' addresses.
        public I2cBus(IMachine machine, long kernelHz, ulong txMemory, ulong rxMemory)
        {
            _machine = machine;
            _kernelHz = kernelHz;
            _txMemory = txMemory;
            _rxMemory = rxMemory;
        }

        public GPIO IRQ { get; } = new GPIO();

        public long Size => 0x400;

        // "plugged", "unplugged", or "held" for a line that something keeps low, so that no transfer ends.
        internal string Wiring { get; set; } = "plugged";

        // SCLL and SCLH, and two kernel clocks to synchronise each edge: the fastest that the reference manual allows.
        private double BitMicroseconds => (((((_timing >> 28) + 1) * ((_timing & 0xFF) + ((_timing >> 8) & 0xFF) + 2)) + 4) * 1e6 / _kernelHz) + EdgeMicroseconds;

        // The reply is what a read gives, in hex.
        public void Answer(int address, string reply) => _replies[address] = Convert.FromHexString(reply);

        public void FillEeprom(string memory) => _eeprom = Convert.FromHexString(memory);

        public uint ReadDoubleWord(long offset)
        {
            switch (offset)
            {
                case Cr1: return _control1;
                case Cr2: return _control2;
                case Timingr: return _timing;
                case Isr: return _status | TransmitEmpty;
                default: return 0;
            }
        }

        public void WriteDoubleWord(long offset, uint value)
        {
            switch (offset)
            {
                case Cr1: WriteControl1(value); break;
                case Cr2: WriteControl2(value); break;
                case Timingr: _timing = value; break;
                case Icr: _status &= ~(value & Clearable); break;
            }

            Interrupt();
        }

        public void Reset()
        {
            _control1 = _control2 = _timing = _status = 0;
            _generation++;
            _sending = null;
        }

        private void Interrupt() => IRQ.Set((_status & _control1 & (Nack | Complete)) != 0);

        private void WriteControl1(uint value)
        {
            _control1 = value;
            if ((value & Enable) == 0)
            {
                Abandon();
                _status = 0;
            }
        }

        private void WriteControl2(uint value)
        {
            _control2 = value & ~(Start | Stop);
            if ((value & Start) != 0)
            {
                Begin(count: (int)(value >> 16) & 0xFF, reading: (value & Reading) != 0);
            }
            else if ((value & Stop) != 0)
            {
                Abandon();
                _status &= ~(Complete | Busy);
            }
        }

        private void Begin(int count, bool reading)
        {
            _address = (int)(_control2 >> 1) & 0x7F;
            _began = Timeline.Now(_machine);
            _status = (_status & ~Complete) | Busy;
            _generation++;
            if (Wiring == "held")
            {
                return;
            }

            IBusController memory = _machine.SystemBus;
            if (Wiring == "unplugged" || !_replies.TryGetValue(_address, out byte[] reply))
            {
                EndAfter(0, () => _status = (_status & ~Busy) | Nack);
            }
            else if (reading)
            {
                EndAfter(count, () =>
                {
                    memory.WriteBytes(reply.Concat(Enumerable.Repeat((byte)0xFF, count)).Take(count).ToArray(), memory.ReadDoubleWord(_rxMemory));
                    _status |= Complete;
                });
            }
            else
            {
                _sending = memory.ReadBytes(memory.ReadDoubleWord(_txMemory), count);
                EndAfter(count, () =>
                {
                    FollowEeprom();
                    Record(count);
                    _status |= Complete;
                });
            }
        }

        // Two bytes of address, from which data is stored and the next read starts.
        private void FollowEeprom()
        {
            if (_address == EepromAddress && _eeprom.Length > 0)
            {
                int pointer = (_sending[0] << 8) | _sending[1];
                Array.Copy(_sending, 2, _eeprom, pointer, _sending.Length - 2);
                _replies[_address] = _eeprom.Skip(pointer).ToArray();
            }
        }

        // The start condition takes a clock, and the address and each byte nine.
        private void EndAfter(int bytes, Action end)
        {
            int mine = _generation;
            Timeline.After(_machine, (1 + (9 * (bytes + 1))) * BitMicroseconds, () =>
            {
                if (mine == _generation)
                {
                    end();
                    Interrupt();
                }
            });
        }

        // The firmware gave up. The byte on the wire still arrives.
        private void Abandon()
        {
            _generation++;
            if (_sending != null)
            {
                Record((int)((Timeline.Now(_machine) - _began) / BitMicroseconds / 9));
            }
        }

        private void Record(int bytes)
        {
            Timeline.Record(_began, $"i2c {1e6 / BitMicroseconds:0} {_address:X2}{Convert.ToHexString(_sending.Take(bytes).ToArray())}");
            _sending = null;
        }
    }
}
