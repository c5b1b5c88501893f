namespace nanoDisplays.Widgets
{
    // How many of a number's steps a key takes. In a long range, keys that keep coming one way take ten times as many every
    // so often, and the other way or a pause brings back single steps.
    internal sealed class Stride
    {
        private const int LongRange = 1000;
        private const int SingleKeys = 20;
        private const int KeysPerTenfold = 10;

        // Even at its quickest, a range takes this many keys.
        private const int FewestKeys = 20;

        private int _direction;
        private int _keys;
        private int _pauses;

        // Whether the last key began the edit.
        internal bool IsFirst { get; private set; }

        internal void Reset() => _direction = 0;

        internal int Next(int direction, long range)
        {
            IsFirst = _direction == 0;
            _keys = direction == _direction && _pauses == Widget.Pauses ? _keys + 1 : 0;
            _direction = direction;
            _pauses = Widget.Pauses;
            int steps = direction;
            for (int keys = _keys - SingleKeys; keys >= 0 && range > LongRange && 10L * steps * direction * FewestKeys <= range; keys -= KeysPerTenfold)
            {
                steps *= 10;
            }

            return steps;
        }
    }
}
