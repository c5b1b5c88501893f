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

        public static WakeupCause GetWakeupCause() => WakeupCause.ESP_SLEEP_WAKEUP_UNDEFINED;

        public static EspNativeError EnableWakeupByTimer(TimeSpan time) => time.Ticks >= 0 ? EspNativeError.OK : throw new ArgumentOutOfRangeException(nameof(time));

        // A board starts the program again when it wakes. Here it never does.
        public static void StartDeepSleep() => Thread.Sleep(Timeout.Infinite);
    }
}
