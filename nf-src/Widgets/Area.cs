using System;

namespace nanoDisplays.Widgets
{
    // The argument checks that the widgets share.
    internal static class Area
    {
        internal static TextSurface Of(TextSurface surface) => surface ?? throw new ArgumentNullException(nameof(surface));

        // A size of 0 means all that is left of the display.
        internal static int Size(int size, int rest, string name) => size > 0 && size <= 1000 ? size
            : size == 0 && rest > 0 && rest <= 1000 ? rest
            : throw new ArgumentOutOfRangeException(name, name + " must be 1 to 1000, or 0 for the rest of a display that the widget starts on.");

        // Where a value lies from min to max, rounded to a step from 0 to steps. NaN is tested first: on nanoCLR it compares as large.
        internal static int Scale(double value, double min, double max, int steps) =>
            double.IsNaN(value) || value <= min ? 0 : value >= max ? steps : (int)((((value / 2) - (min / 2)) / ((max / 2) - (min / 2)) * steps) + 0.5);

        internal static void CheckScale(double min, double max)
        {
            if (double.IsNaN(min) || double.IsNaN(max) || double.IsInfinity(min) || double.IsInfinity(max) || max <= min)
            {
                throw new ArgumentException("min and max must be finite, with min below max.");
            }
        }
    }
}
