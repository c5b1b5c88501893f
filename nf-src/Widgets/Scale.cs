using System;

namespace nanoDisplays.Widgets
{
    internal static class Scale
    {
        // Where a value lies from min to max, rounded to a step from 0 to steps. NaN is tested first: on nanoCLR it compares as large.
        internal static int Step(double value, double min, double max, int steps)
        {
            if (double.IsNaN(value) || value <= min)
            {
                return 0;
            }

            return value >= max ? steps : (int)((((value / 2) - (min / 2)) / ((max / 2) - (min / 2)) * steps) + 0.5);
        }

        internal static void Check(double min, double max)
        {
            if (double.IsNaN(min) || double.IsNaN(max) || double.IsInfinity(min) || double.IsInfinity(max) || max <= min)
            {
                throw new ArgumentException("min and max must be finite, with min below max.");
            }
        }
    }
}
