using System.Collections;

namespace nanoDisplays
{
    // The displays whose reset inputs are on one pin. Compiled into each package that pulses one.
    internal sealed class ResetLine
    {
        private static readonly ArrayList s_lines = new ArrayList();

        private readonly ArrayList _buses = new ArrayList();
        private readonly int _pin;
        private bool _pulsed;

        private ResetLine(int pin)
        {
            _pin = pin;
        }

        internal static ResetLine On(int pin)
        {
            lock (s_lines)
            {
                foreach (ResetLine line in s_lines)
                {
                    if (line._pin == pin)
                    {
                        return line;
                    }
                }

                var added = new ResetLine(pin);
                s_lines.Add(added);
                return added;
            }
        }

        // A display that joins others has had the same pulse as they have.
        internal void Add(DisplayBus bus)
        {
            lock (s_lines)
            {
                for (int i = _buses.Count - 1; i >= 0; i--)
                {
                    if (((DisplayBus)_buses[i]).IsDisposed)
                    {
                        _buses.RemoveAt(i);
                    }
                }

                _pulsed &= _buses.Count > 0;
                bus.WasReset = _pulsed;
                _buses.Add(bus);
            }
        }

        internal void NotePulse()
        {
            lock (s_lines)
            {
                _pulsed = true;
                for (int i = 0; i < _buses.Count; i++)
                {
                    ((DisplayBus)_buses[i]).WasReset = true;
                }
            }
        }
    }
}
