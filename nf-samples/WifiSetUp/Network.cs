using System.Threading;

namespace WifiSetUp
{
    internal delegate void ProgressHandler(int percent);

    // Made-up networks, whose password is AB. On a board, put nanoFramework.System.Device.Wifi behind these two methods.
    internal static class Network
    {
        internal static string[] Scan() => new[] { "Cafe Guest", "HomeNet", "FRITZ!Box 7590 Müller", "eduroam", "DIRECT-printer", "Workshop", "Attic", "Garden" };

        internal static bool Connect(string name, string password, ProgressHandler progress)
        {
            for (int percent = 0; percent <= 100; percent += 10)
            {
                progress(percent);
                Thread.Sleep(150);
            }

            return name.Length > 0 && password == "AB";
        }
    }
}
