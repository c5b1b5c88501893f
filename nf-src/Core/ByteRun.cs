using System;

namespace nanoDisplays
{
    internal static class ByteRun
    {
        // CoreLibrary has no Array.Fill, and a loop is slow, so the filled part is copied onto the rest in doubling steps.
        internal static void Fill(byte[] data, int at, int count, int value)
        {
            if (value == 0)
            {
                Array.Clear(data, at, count);
                return;
            }

            int done = count < 8 ? count : 4;
            for (int i = at + done - 1; i >= at; i--)
            {
                data[i] = (byte)value;
            }

            for (; done < count; done += done)
            {
                Array.Copy(data, at, data, at + done, done + done < count ? done : count - done);
            }
        }
    }
}
