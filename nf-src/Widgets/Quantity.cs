using System;

namespace nanoDisplays.Widgets
{
    // The number that a widget shows, in any of the forms that they all take. Each Set says whether it has changed.
    internal sealed class Quantity
    {
        internal const int Nothing = -1;

        internal int Form = Nothing;
        internal long Bits;
        internal int Decimals;
        internal string Unit;

        internal bool Set(long value, int decimals, string unit) => Set(NumberForm.Whole, value, decimals, unit);

        internal bool Set(ulong value, int decimals, string unit) => Set(NumberForm.Unsigned, (long)value, decimals, unit);

        internal bool Set(double value, int decimals, string unit) => Set(NumberForm.Real, BitConverter.DoubleToInt64Bits(value), decimals, unit);

        internal bool SetTime(int hours, int minutes, int seconds) => Set(NumberForm.Time, NumberText.Time(hours, minutes, seconds), 0, null);

        internal bool Set(int form, long bits, int decimals, string unit)
        {
            if (bits == Bits && form == Form && decimals == Decimals && unit == Unit)
            {
                return false;
            }

            NumberText.Check(form, decimals, 1);
            Form = form;
            Bits = bits;
            Decimals = decimals;
            Unit = unit;
            return true;
        }
    }
}
