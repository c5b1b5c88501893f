using System;

namespace nanoDisplays
{
    // Callers test the condition themselves: passing a name to a checking method would allocate the string on every call.
    internal static partial class Errors
    {
        internal static Exception Range(string name, int value, int min, int max) =>
            new ArgumentOutOfRangeException(name, name + " is " + value + ", but must be " + min + (max == int.MaxValue ? " or more." : " to " + max + "."));

        internal static Exception Disposed() => new ObjectDisposedException("The display is disposed.", (Exception)null);

        internal static string Hex(int value) => "0x" + value.ToString("X2");
    }
}
