namespace nanoDisplays
{
    // What the 64 bits of a number stand for. With its form, one long carries any number that can be shown.
    internal static class NumberForm
    {
        internal const int Whole = 0;
        internal const int Unsigned = 1;
        internal const int Real = 2;
        internal const int Hex = 3;

        // As NumberText.Time gives it.
        internal const int Time = 4;
    }
}
