namespace Antmicro.Renode.Peripherals.Bench
{
    using Antmicro.Renode.Core;
    using Antmicro.Renode.Peripherals.Bus;

    // TIM2 as ChibiOS's tickless clock uses it. Renode 1.16.1's STM32_Timer gives no interrupt for such a compare.
    public class SystemTimer : IDoubleWordPeripheral, IKnownSize
    {
        private const long Dier = 0x0C, Sr = 0x10, Cnt = 0x24, Psc = 0x28, Ccr1 = 0x34;
        private const uint CompareFlag = 2;

        private readonly IMachine _machine;
        private readonly double _hertz;
        private uint _prescaler, _compare, _enabled, _status;

        // Counts the compare values, so that the alarm of an earlier one does nothing.
        private int _generation;

        public SystemTimer(IMachine machine, long frequency)
        {
            _machine = machine;
            _hertz = frequency;
        }

        public GPIO IRQ { get; } = new GPIO();

        public long Size => 0x400;

        private double TickMicroseconds => (_prescaler + 1) * 1e6 / _hertz;

        public uint ReadDoubleWord(long offset)
        {
            switch (offset)
            {
                case Dier: return _enabled;
                case Sr: return _status;
                case Cnt: return (uint)(Timeline.Now(_machine) / TickMicroseconds);
                case Ccr1: return _compare;
                default: return 0;
            }
        }

        public void WriteDoubleWord(long offset, uint value)
        {
            switch (offset)
            {
                case Dier: _enabled = value; break;
                case Sr: _status &= value; break;
                case Psc: _prescaler = value; break;
                case Ccr1: SetAlarm(value); break;
            }

            Interrupt();
        }

        public void Reset()
        {
            _prescaler = _compare = _enabled = _status = 0;
            _generation++;
        }

        private void Interrupt() => IRQ.Set((_status & _enabled) != 0);

        private void SetAlarm(uint compare)
        {
            _compare = compare;
            int mine = ++_generation;
            double wait = (compare * TickMicroseconds) - Timeline.Now(_machine);
            if (wait <= 0)
            {
                return;
            }

            Timeline.After(_machine, wait + 1, () =>
            {
                if (mine == _generation)
                {
                    _status |= CompareFlag;
                    Interrupt();
                }
            });
        }
    }
}
