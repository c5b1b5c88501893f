namespace System.Device.Gpio
{
    // What the firmware of each chip says of its pins. Masks have a bit for each of the first 64.
    internal sealed class Chip
    {
        private readonly long _absent;
        private readonly long _inputOnly;

        private Chip(int pinCount, long absent = 0, long inputOnly = 0)
        {
            PinCount = pinCount;
            _absent = absent;
            _inputOnly = inputOnly;
        }

        // For a program whose chip is not known: it refuses as little as it can.
        internal static Chip Any => new Chip(256);

        internal static Chip Esp32 => new Chip(40, absent: 0xF100_0000, inputOnly: 0xFC_0000_0000) { IsEsp32 = true };

        internal static Chip Esp32S3 => new Chip(49, absent: 0x03C0_0000) { IsEsp32 = true };

        internal static Chip Esp32C3 => new Chip(22) { IsEsp32 = true };

        internal static Chip Stm32 => new Chip(256) { IsChibiOs = true };

        internal static Chip Pico => new Chip(30) { IsChibiOs = true };

        internal int PinCount { get; }

        internal bool IsEsp32 { get; private set; }

        internal bool IsChibiOs { get; private set; }

        // As for Ethernet, or for the flash of an ESP32 with PSRAM.
        internal long Reserved { get; set; }

        // An ESP32 has no pin events from when any GpioController is disposed until it is reset.
        internal bool HasLostInterrupts { get; set; }

        // ChibiOS's own test is off by one.
        internal bool Has(int pin) => pin >= 0 && (pin < PinCount || (IsChibiOs && pin == PinCount)) && !IsIn(_absent, pin);

        internal bool KeepsForItself(int pin) => IsIn(Reserved, pin) || (IsEsp32 && !Has(pin));

        internal bool Supports(int pin, PinMode mode)
        {
            if (IsChibiOs)
            {
                return mode <= PinMode.OutputOpenDrain;
            }

            return Has(pin) && (mode < PinMode.Output || !IsIn(_inputOnly, pin));
        }

        private static bool IsIn(long mask, int pin) => pin >= 0 && pin < 64 && ((mask >> pin) & 1) != 0;
    }
}
