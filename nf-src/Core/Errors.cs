using System;

namespace nanoDisplays
{
    // Callers test the condition themselves: passing a name to a checking method would allocate the string on every call.
    internal static class Errors
    {
        internal static Exception Range(string name, int value, int min, int max) =>
            new ArgumentOutOfRangeException(name, name + " is " + value + ", but must be " + min + (max == int.MaxValue ? " or more." : " to " + max + "."));

        internal static Exception Disposed() => new ObjectDisposedException("The display is disposed.", (Exception)null);

        internal static string Hex(int value) => "0x" + value.ToString("X2");

        // For a message with words of the program's in it. The firmware garbles one of more than 127 bytes of UTF-8.
        internal static string Fit(string message)
        {
            for (int i = 0, bytes = 0; i < message.Length; i++)
            {
                bytes += message[i] < 0x80 ? 1 : 3;
                if (bytes > 127)
                {
                    return message.Substring(0, i);
                }
            }

            return message;
        }
    }
}
