namespace nanoFramework.Runtime.Native
{
    // As on a board whose clock cannot be set.
    public static class Rtc
    {
        public static bool SetSystemTime(System.DateTime time) => false;
    }
}
