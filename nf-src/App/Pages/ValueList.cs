namespace nanoDisplays.Widgets
{
    // The values of a page, and which of them are in view when they must take turns.
    internal sealed class ValueList
    {
        internal const int MostInView = 4;

        // Three seconds.
        private const int TicksPerTurn = 10;

        internal readonly ValueText[] All;

        internal int First;
        internal int InView = 1;

        private readonly TextSurface _surface;
        private int _ticks;

        internal ValueList(TextSurface surface, Setting[] settings, SettingHandler changed)
        {
            _surface = surface;
            All = new ValueText[settings.Length];
            for (int i = 0; i < All.Length; i++)
            {
                All[i] = new ValueText(settings[i], Point);
                settings[i].Changed += changed;
            }
        }

        internal char Point => _surface.DecimalSeparator;

        // The place after the last value in view.
        internal int End => First + InView < All.Length ? First + InView : All.Length;

        internal int IndexOf(Setting setting)
        {
            int index = 0;
            while (All[index].Setting != setting)
            {
                index++;
            }

            return index;
        }

        // Says whether the page must be laid out anew.
        internal bool ReadStale()
        {
            bool grew = false;
            foreach (ValueText value in All)
            {
                grew |= value.IsStale && value.Read(Point);
            }

            return grew;
        }

        // Shares the values evenly among as few turns as so many places allow.
        internal void Fit(int places)
        {
            if (places > MostInView)
            {
                places = MostInView;
            }

            int turns = (All.Length + places - 1) / places;
            InView = (All.Length + turns - 1) / turns;
            First -= First % InView;
        }

        // Says whether other values have come into view.
        internal bool Tick()
        {
            if (InView == All.Length || ++_ticks < TicksPerTurn)
            {
                return false;
            }

            _ticks = 0;
            First = End % All.Length;
            return true;
        }
    }
}
