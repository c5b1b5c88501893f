using System;
using System.Threading;

namespace nanoFramework.Hardware.Esp32
{
    internal delegate void Sleeper(bool deep);

    public enum EspNativeError
    {
        FAIL = -1, OK,
        NO_MEM = 0x101, INVALID_ARG, INVALID_STATE, INVALID_SIZE, NOT_FOUND, NOT_SUPPORTED, TIMEOUT, INVALID_RESPONSE, INVALID_CRC, INVALID_VERSION, INVALID_MAC,
        WIFI_BASE = 0x3000,
    }

    public class Sleep
    {
        public enum WakeupMode
        {
            AllLow,
            AnyHigh,
        }

        public enum WakeUpPort
        {
            COM1,
            COM2,
        }

        // The package has had both sets of names.
        public enum WakeupCause
        {
            Undefined, Ext0 = 2, Ext1, Timer, TouchPad, Ulp, Gpio, Uart, Wifi, CoCpu, CoCpuTrapTrig, Bt,
            ESP_SLEEP_WAKEUP_UNDEFINED = Undefined, ESP_SLEEP_WAKEUP_ALL = 1, ESP_SLEEP_WAKEUP_EXT0 = Ext0, ESP_SLEEP_WAKEUP_EXT1 = Ext1, ESP_SLEEP_WAKEUP_TIMER = Timer,
        }

        [Flags]
        public enum WakeupGpioPin : ulong
        {
            None = 0,
            Pin0 = 1UL << 0, Pin1 = 1UL << 1, Pin2 = 1UL << 2, Pin3 = 1UL << 3, Pin4 = 1UL << 4, Pin5 = 1UL << 5, Pin6 = 1UL << 6,
            Pin7 = 1UL << 7, Pin8 = 1UL << 8, Pin9 = 1UL << 9, Pin10 = 1UL << 10, Pin11 = 1UL << 11, Pin12 = 1UL << 12, Pin13 = 1UL << 13,
            Pin14 = 1UL << 14, Pin15 = 1UL << 15, Pin16 = 1UL << 16, Pin17 = 1UL << 17, Pin18 = 1UL << 18, Pin19 = 1UL << 19, Pin20 = 1UL << 20,
            Pin21 = 1UL << 21, Pin25 = 1UL << 25, Pin26 = 1UL << 26, Pin27 = 1UL << 27, Pin32 = 1UL << 32, Pin33 = 1UL << 33, Pin34 = 1UL << 34,
            Pin35 = 1UL << 35, Pin36 = 1UL << 36, Pin37 = 1UL << 37, Pin38 = 1UL << 38, Pin39 = 1UL << 39,
        }

        // For whoever runs the program: why it started, what is to wake it, and what a sleep does.
        internal static WakeupCause Cause { get; set; }

        internal static WakeupGpioPin WokenBy { get; set; }

        internal static long TimerTicks { get; private set; } = -1;

        internal static WakeupGpioPin OnePin { get; private set; }

        internal static WakeupGpioPin ManyPins { get; private set; }

        internal static Sleeper Sleeper { get; set; }

        public static WakeupCause GetWakeupCause() => Cause;

        public static WakeupGpioPin GetWakeupGpioPin() => WokenBy;

        public static int GetWakeupTouchpad() => -1;

        public static EspNativeError EnableWakeupByTimer(TimeSpan time) => (TimerTicks = time.Ticks) >= 0 ? EspNativeError.OK : throw new ArgumentOutOfRangeException(nameof(time));

        public static EspNativeError EnableWakeupByPin(WakeupGpioPin pin, int level)
        {
            OnePin = pin;
            return EspNativeError.OK;
        }

        public static EspNativeError EnableWakeupByMultiPins(WakeupGpioPin pins, WakeupMode mode)
        {
            ManyPins = pins;
            return EspNativeError.OK;
        }

        // Nothing touches a pad or sends on a port here, so these never wake the program.
        public static EspNativeError EnableWakeupByTouchPad(int padNumber1, int padNumber2 = -1, byte thresholdCoefficient = 80) => EspNativeError.OK;

        public static EspNativeError EnableWakeupByUart(WakeUpPort portNumber, int edgeCount) => EspNativeError.OK;

        public static EspNativeError StartLightSleep()
        {
            Sleeper?.Invoke(false);
            return EspNativeError.OK;
        }

        public static void StartDeepSleep()
        {
            Sleeper?.Invoke(true);
            Thread.Sleep(Timeout.Infinite);
        }
    }
}
