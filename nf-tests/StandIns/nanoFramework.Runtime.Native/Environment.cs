namespace System
{
    public static class Environment
    {
        public static long TickCount64 => DateTime.UtcNow.Ticks / TimeSpan.TicksPerMillisecond;
    }
}
