using System.Threading;

namespace nanoDisplays
{
    /// <summary>A bus on which each byte is a state of an LCD's pins. Nothing acknowledges, so an absent display is never noticed.</summary>
    public abstract class PinStateBus : DisplayBus
    {
        // A backpack takes nine clocks for a state, and drivers pace themselves by that.
        private const int ClocksPerState = 9;

        // The pace is taken to be no less than this, even if other threads spoil its measuring. No interpreter passes the upper limit.
        private const int FewestStatesPerMillisecond = 20;
        private const int MostStatesPerMillisecond = 1000;

        private const int Measurements = 4;
        private const int StatesPerLook = 8;

        // ESP32 firmware can end a sleep up to one tick early.
        private const int TickMilliseconds = 10;

        private readonly byte[] _repeated = new byte[StatesPerLook];
        private int _statesPerMillisecond = FewestStatesPerMillisecond;
        private bool _measureDue = true;

        internal PinStateBus(int busId)
            : base(busId)
        {
        }

        /// <summary>The I2C clock at which a backpack would be as quick as this board was found to be. The firmware has no short delay, so a driver waits by repeating a state.</summary>
        public override int ClockHz => _statesPerMillisecond * 1000 * ClocksPerState;

        /// <summary>Sets the pins to each state in turn.</summary>
        public override BusStatus Write(byte[] buffer, int offset, int count)
        {
            Output(buffer, offset, count);
            if (_measureDue && count > 0)
            {
                Measure(buffer[offset + count - 1]);
                _measureDue = false;
            }

            return BusStatus.Ok;
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => Thread.Sleep(((microseconds + 999) / 1000) + TickMilliseconds);

        internal abstract void Output(byte[] states, int offset, int count);

        // Repeats the state that the pins have, which does nothing to the LCD, from one step of the clock to the next.
        private void Measure(byte state)
        {
            ByteRun.Fill(_repeated, 0, StatesPerLook, state);
            long now = Clock.Milliseconds;
            for (int measurement = 0; measurement < Measurements; measurement++)
            {
                long start = now;
                int states = 0;
                for (; now == start; now = Clock.Milliseconds)
                {
                    Output(_repeated, 0, StatesPerLook);
                    states += StatesPerLook;
                }

                int pace = (int)(states / (now - start));
                if (pace > _statesPerMillisecond)
                {
                    _statesPerMillisecond = pace < MostStatesPerMillisecond ? pace : MostStatesPerMillisecond;
                }
            }
        }
    }
}
