using System;

namespace nanoDisplays.Widgets
{
    internal static class Scale
    {
        internal static void Check(double min, double max)
        {
            if (double.IsNaN(min) || double.IsNaN(max) || double.IsInfinity(min) || double.IsInfinity(max) || max <= min)
            {
                throw new ArgumentException("min and max must be finite, with min below max.");
            }
        }
    }
}
