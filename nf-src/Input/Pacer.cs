namespace nanoDisplays.Widgets
{
    // Judges how fast a key is coming, as Keypad.Pace tells it. A key that comes sooner than a slow one earns the difference
    // as a lead. The pace needs both a lead and speed now, so a few slow clicks that a busy bus has bunched earn nothing.
    internal sealed class Pacer
    {
        // In milliseconds from one key to the next.
        private const int Slow = 100;
        private const int Brisk = 50;
        private const int Pause = 200;

        // No hand is this quick: the keys were held up, or the program posted them together.
        private const int AtOnce = 2;

        private const int FirstLead = 500;
        private const int LeadPerPace = 1200;

        private Key _key;
        private long _time;
        private int _lead;
        private int _pace;

        internal int Take(Key key, long now)
        {
            long gap = now - _time;
            _time = now;
            if (key != _key || gap >= Pause)
            {
                _key = key;
                _lead = 0;
                _pace = 0;
            }
            else if (gap >= AtOnce)
            {
                _lead += Slow - (int)gap;
                _pace = Judge((int)gap);
            }

            return _pace;
        }

        private int Judge(int gap)
        {
            if (_lead < 0)
            {
                _lead = 0;
            }

            if (gap >= Slow || _lead < FirstLead)
            {
                return 0;
            }

            if (gap >= Brisk)
            {
                _lead = FirstLead;
            }

            return 1 + ((_lead - FirstLead) / LeadPerPace);
        }
    }
}
