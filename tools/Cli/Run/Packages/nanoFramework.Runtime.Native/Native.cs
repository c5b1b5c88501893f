using System;

namespace System
{
    public static class Environment
    {
        public static extern long TickCount64 { get; }
    }
}

namespace nanoFramework.Runtime.Native
{
    public delegate void RebootEventHandler();

    public enum RebootOption
    {
        NormalReboot = 0,
        EnterNanoBooter = 1,
        ClrOnly = 2,
        EnterProprietaryBooter = 8,
    }

    public static class Rtc
    {
        public static extern bool SetSystemTime(DateTime time);
    }

    public class Power
    {
        public static event RebootEventHandler OnRebootEvent;

        public static void RebootDevice(int exeConstraintTimeout, RebootOption rebootOption = RebootOption.NormalReboot) => RebootDevice(rebootOption);

        public static void RebootDevice(RebootOption rebootOption = RebootOption.NormalReboot)
        {
            OnRebootEvent?.Invoke();
            Reset();
        }

        private static extern void Reset();
    }

    public static class GC
    {
        // A board's free memory cannot be known here.
        public static uint Run(bool compactHeap) => 0;

        public static void EnableGCMessages(bool enable)
        {
        }
    }

    public static class SystemInfo
    {
        public static Version Version => new Version(0, 0);

        public static string OEMString => TargetName;

        public static string Platform => TargetName;

        public static string TargetName => "SIMULATED";
    }
}
