using System;

namespace nanoDisplays
{
    // For the packages that use only Core's public API. A name is a string, which allocates, so a setter tests first and asks for the error.
    internal static class Ranges
    {
        internal static int Check(string name, int value, int min, int max) => value >= min && value <= max ? value : throw Error(name, value, min, max);

        internal static ArgumentOutOfRangeException Error(string name, int value, int min, int max) =>
            new ArgumentOutOfRangeException(name, name + " is " + value + ", but must be " + min + " to " + max + ".");
    }
}
