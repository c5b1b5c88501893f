using System;
using System.Threading;

namespace nanoFramework.Hardware.Esp32
{
    public enum EspNativeError
    {
        OK,
    }

    public class Sleep
    {
        public enum WakeupCause
        {
            ESP_SLEEP_WAKEUP_UNDEFINED,
            ESP_SLEEP_WAKEUP_ALL,
            ESP_SLEEP_WAKEUP_EXT0,
            ESP_SLEEP_WAKEUP_EXT1,
            ESP_SLEEP_WAKEUP_TIMER,
        }

        // For whoever runs the program: why it started, when it wants to wake, and what a deep sleep does.
        internal static WakeupCause Cause { get; set; }

        internal static long TimerTicks { get; private set; } = -1;

        internal static ThreadStart DeepSleeper { get; set; }

        public static WakeupCause GetWakeupCause() => Cause;

        public static EspNativeError EnableWakeupByTimer(TimeSpan time) => (TimerTicks = time.Ticks) >= 0 ? EspNativeError.OK : throw new ArgumentOutOfRangeException(nameof(time));

        public static void StartDeepSleep()
        {
            DeepSleeper?.Invoke();
            Thread.Sleep(Timeout.Infinite);
        }
    }
}
