using System.Runtime.CompilerServices;
using System.Threading;

namespace nanoDisplays.Widgets
{
    // A ring of runs of equal keys, so that a knob that is spun for long takes one place. Each key's pace is judged
    // as it comes in, since the loop may read many at once.
    internal sealed class KeyQueue
    {
        private const int Capacity = 32;

        private readonly AutoResetEvent _signal;
        private readonly Pacer _pacer = new Pacer();

        // For each run: its key, how many of them were slow and how many quick, and the sum of their paces.
        private readonly byte[] _keys = new byte[Capacity];
        private readonly int[] _slow = new int[Capacity];
        private readonly int[] _quick = new int[Capacity];
        private readonly int[] _paces = new int[Capacity];
        private int _first;
        private int _runs;

        // One repeat at most waits for the loop, so that nothing goes on moving after the button is let go.
        private Key _repeat;
        private int _repeatPace;
        private int _repeatPressesEnded;

        // The signal is set whenever there may be something to take.
        internal KeyQueue(AutoResetEvent signal)
        {
            _signal = signal;
        }

        // A key that finds no place is dropped, so that those before it still mean what they did.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Put(Key key)
        {
            int pace = _pacer.Take(key, Clock.Milliseconds);
            int last = (_first + _runs + Capacity - 1) % Capacity;
            if (_runs == 0 || _keys[last] != (byte)key)
            {
                if (_runs == Capacity)
                {
                    return;
                }

                last = (last + 1) % Capacity;
                _keys[last] = (byte)key;
                _runs++;
            }

            if (pace == 0)
            {
                _slow[last] = _slow[last] + 1;
            }
            else
            {
                _quick[last] = _quick[last] + 1;
                _paces[last] = _paces[last] + pace;
            }

            _repeat = Key.None;
            _signal.Set();
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Repeat(Key key, int pace, int pressesEnded)
        {
            _repeat = key;
            _repeatPace = pace;
            _repeatPressesEnded = pressesEnded;
            _signal.Set();
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void DropRepeat(Key key)
        {
            if (_repeat == key)
            {
                _repeat = Key.None;
            }
        }

        // Also tells Keypad the key's pace.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal Key Take()
        {
            Keypad.Pace = 0;
            if (_runs == 0)
            {
                return TakeRepeat();
            }

            int first = _first;
            if (_slow[first] > 0)
            {
                _slow[first] = _slow[first] - 1;
            }
            else
            {
                Keypad.Pace = _paces[first] / _quick[first];
                _paces[first] = _paces[first] - Keypad.Pace;
                _quick[first] = _quick[first] - 1;
            }

            if (_slow[first] == 0 && _quick[first] == 0)
            {
                _first = (first + 1) % Capacity;
                _runs--;
            }

            return (Key)_keys[first];
        }

        private Key TakeRepeat()
        {
            Key key = _repeat;
            _repeat = Key.None;
            if (key == Key.None || _repeatPressesEnded != Keypad.PressesEnded)
            {
                return Key.None;
            }

            Keypad.Pace = _repeatPace;
            return key;
        }
    }
}
