namespace nanoDisplays.Widgets
{
    // How far a menu's marked name has moved, if it is too long: it rests, moves to its end, and starts again.
    internal sealed class Crawl
    {
        private const int PauseSteps = 3;

        // Whether more of the name is left than shows, as far as is known.
        internal bool Cut = true;

        private int _steps;

        internal int Skipped => _steps > PauseSteps ? _steps - PauseSteps : 0;

        internal void Reset()
        {
            _steps = 0;
            Cut = true;
        }

        // Says whether the name must be drawn again.
        internal bool Step()
        {
            if (!Cut && _steps <= PauseSteps)
            {
                return false;
            }

            _steps = Cut ? _steps + 1 : 0;
            return true;
        }
    }
}
