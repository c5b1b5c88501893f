using System;

namespace nanoDisplays
{
    // Compiled into Core, and into the packages that use only its public API.
    internal static partial class Errors
    {
        internal static Exception Range(string name, int value, int min, int max) =>
            new ArgumentOutOfRangeException(name, name + " is " + value + ", but must be " + min + (max == int.MaxValue ? " or more." : " to " + max + "."));
    }
}
