namespace System.Threading
{
    public struct SpinWait
    {
        public static void SpinUntil(TimeSpan timeout) => Thread.Sleep(timeout);

        public static void SpinUntil(int millisecondsTimeout) => Thread.Sleep(millisecondsTimeout);

        public void SpinOnce() => Thread.SpinWait(1);
    }
}
