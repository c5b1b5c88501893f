using System;

namespace nanoDisplays
{
    // Callers test the condition themselves: passing a name to a checking method would allocate the string on every call.
    internal static partial class Errors
    {
        internal static Exception Disposed() => new ObjectDisposedException("The display is disposed.", (Exception)null);

        internal static string Hex(int value) => "0x" + value.ToString("X2");
    }
}
