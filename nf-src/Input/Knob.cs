using System;

namespace nanoDisplays.Widgets
{
    // A rotary encoder, decoded from the edges of its events. Those queue up while a write blocks every thread, so by the time
    // that one is handled the pins may have moved on. A bounce is a quarter step there and back, and cancels itself.
    internal sealed class Knob
    {
        private readonly KeyQueue _queue;
        private readonly Action _reachedDetent;
        private readonly bool _restsAtBothLevels;
        private bool _restsHigh = true;
        private bool _a;
        private bool _b;
        private int _quarters;

        internal Knob(KeyQueue queue, int edgesPerDetent, Action reachedDetent)
        {
            _reachedDetent = reachedDetent;
            _queue = queue;
            _restsAtBothLevels = edgesPerDetent == 2;
        }

        // Takes the levels at which the knob is found for those of a detent.
        internal void Start(bool a, bool b)
        {
            _a = a;
            _b = b;
            _restsHigh = a || b;
            _quarters = 0;
        }

        // Clockwise, a changes to differ from b, and b follows.
        internal void MoveA(bool high)
        {
            if (high != _a)
            {
                _a = high;
                Count(clockwise: _a != _b);
            }
        }

        internal void MoveB(bool high)
        {
            if (high != _b)
            {
                _b = high;
                Count(clockwise: _a == _b);
            }
        }

        private void Count(bool clockwise)
        {
            if (clockwise)
            {
                _quarters++;
            }
            else
            {
                _quarters--;
            }

            bool isAtDetent = _a == _b && (_a == _restsHigh || _restsAtBothLevels);
            if (!isAtDetent)
            {
                return;
            }

            if (_quarters >= 2)
            {
                _queue.Put(Key.Clockwise);
            }
            else if (_quarters <= -2)
            {
                _queue.Put(Key.Counterclockwise);
            }

            _quarters = 0;
            _reachedDetent();
        }
    }
}
