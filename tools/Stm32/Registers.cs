namespace Antmicro.Renode.Peripherals.Bench
{
    using System.Collections.Generic;
    using Antmicro.Renode.Peripherals.Bus;

    // Registers that keep what is written, for clocks, power, flash and DMA, where the firmware only waits for ready bits.
    [AllowedTranslations(AllowedTranslation.ByteToDoubleWord | AllowedTranslation.WordToDoubleWord)]
    public class Registers : IDoubleWordPeripheral, IKnownSize
    {
        private readonly Dictionary<long, uint> _values = new Dictionary<long, uint>();
        private readonly Dictionary<long, uint> _alwaysSet = new Dictionary<long, uint>();
        private readonly long _clockSwitch;

        // clockSwitch is the offset of RCC_CFGR, whose status bits follow its switch bits.
        public Registers(long size = 0x400, long clockSwitch = -1)
        {
            Size = size;
            _clockSwitch = clockSwitch;
        }

        public long Size { get; }

        public void AlwaysSet(long offset, uint bits) => _alwaysSet[offset] = bits;

        public uint ReadDoubleWord(long offset)
        {
            uint value = _values.GetValueOrDefault(offset);
            if (offset == _clockSwitch)
            {
                return (value & ~12u) | ((value & 3) << 2);
            }

            return value | _alwaysSet.GetValueOrDefault(offset);
        }

        public void WriteDoubleWord(long offset, uint value) => _values[offset] = value;

        public void Reset() => _values.Clear();
    }
}
