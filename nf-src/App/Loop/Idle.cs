namespace nanoDisplays.Widgets
{
    // What happens while nobody presses a key. The times are in seconds.
    internal sealed class Idle
    {
        internal readonly Light Light;

        internal int HomeAfter = 60;
        internal int DimAfter = 60;
        internal int SleepAfter = 600;
        internal bool HasSeenKey;

        private readonly Display _display;
        private long _since;
        private bool _isHome;

        internal Idle(Display display)
        {
            _display = display;
            Light = new Light(display);
        }

        // A device with no key at all could never be woken.
        private bool CanBeWoken
        {
            get
            {
                for (Key key = Key.Up; key <= Key.Counterclockwise; key++)
                {
                    if (Keypad.Has(key))
                    {
                        return true;
                    }
                }

                return HasSeenKey;
            }
        }

        internal void Restart()
        {
            _since = Clock.Milliseconds;
            _isHome = false;
        }

        // Says whether the display was dimmed or dark, whoever made it so.
        internal bool Wake()
        {
            Restart();
            bool wasDark = Light.Restore();
            if (!_display.IsOn)
            {
                _display.IsOn = true;
                return true;
            }

            return wasDark;
        }

        // Dims and sleeps, and says once that it is time for the first page.
        internal bool Update(bool staysVisible)
        {
            long seconds = (Clock.Milliseconds - _since) / 1000;
            if (HasPassed(DimAfter, seconds) && CanBeWoken)
            {
                Light.Dim();
            }

            bool sleeps = HasPassed(SleepAfter, seconds) && !staysVisible && CanBeWoken;
            if (sleeps)
            {
                Light.Dim();
                _display.IsOn = false;
            }

            Light.Guard();
            if (_isHome || !(sleeps || HasPassed(HomeAfter, seconds)) || !CanBeWoken)
            {
                return false;
            }

            _isHome = true;
            return true;
        }

        private static bool HasPassed(int limit, long seconds) => limit != 0 && seconds >= limit;
    }
}
