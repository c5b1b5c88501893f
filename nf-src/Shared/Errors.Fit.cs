namespace nanoDisplays
{
    // Compiled into Core, and into App, which sees nothing that is internal to Core.
    internal static partial class Errors
    {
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
