using System.Diagnostics;

namespace System
{
    // Plays the part of Environment.TickCount64, which .NET Standard lacks.
    public static class SteadyClock
    {
        private static readonly Stopwatch s_watch = Stopwatch.StartNew();

        // Simulated time, or null for the computer's.
        internal static Func<long> Source { get; set; }

        public static long Read() => Source?.Invoke() ?? s_watch.ElapsedMilliseconds;
    }
}
