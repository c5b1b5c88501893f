using System.Runtime.CompilerServices;

namespace nanoDisplays.Widgets
{
    // A ring of runs of equal keys, so that a knob that is spun for long takes one place.
    internal sealed class KeyQueue
    {
        internal const int Capacity = 32;

        private readonly byte[] _keys = new byte[Capacity];
        private readonly int[] _counts = new int[Capacity];
        private int _first;
        private int _runs;

        internal bool IsEmpty => _runs == 0;

        // A key that finds no place is dropped, so that those before it still mean what they did.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Put(Key key)
        {
            int last = (_first + _runs + Capacity - 1) % Capacity;
            if (_runs != 0 && _keys[last] == (byte)key)
            {
                _counts[last] = _counts[last] + 1;
            }
            else if (_runs < Capacity)
            {
                last = (last + 1) % Capacity;
                _keys[last] = (byte)key;
                _counts[last] = 1;
                _runs++;
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal Key Take()
        {
            if (_runs == 0)
            {
                return Key.None;
            }

            int first = _first;
            _counts[first] = _counts[first] - 1;
            if (_counts[first] == 0)
            {
                _first = (first + 1) % Capacity;
                _runs--;
            }

            return (Key)_keys[first];
        }
    }
}
