namespace nanoDisplays
{
    // The board's steady clock, which setting the date does not move. It steps by 1 ms on STM32 and Pico, and by 10 on ESP32.
    // Compiled into each package that needs it, since Core cannot refer to nanoFramework.Runtime.Native.
    internal static class Clock
    {
#if NETSTANDARD
        internal static long Milliseconds => System.SteadyClock.Read();
#else
        internal static long Milliseconds => System.Environment.TickCount64;
#endif
    }
}
