using System;
using System.Collections;
using System.Device.Gpio;

namespace nanoDisplays.Widgets
{
    // Refuses the pins that the firmware would accept for a key, and that would then not work.
    internal static class KeyPinRules
    {
        private const int PinsPerPort = 16;

        // Ports A to K. The firmware counts 256 pins on any STM32, and a Pico's far fewer.
        private const int MostStm32Pins = 11 * PinsPerPort;

        private static bool IsStm32 => PinRules.IsChibiOs && OwnPins.Gpio.PinCount >= MostStm32Pins;

        internal static void Check(int pin, ArrayList taken)
        {
            string role = "a key";
            PinRules.Check(pin, PinMode.InputPullUp, role);
            if (OwnPins.Gpio.IsPinOpen(pin))
            {
                throw new InvalidOperationException("GPIO " + pin + " is in use already. Give each button and knob pins of its own.");
            }

            string fault = BusFault(pin);
            if (fault == null && IsStm32)
            {
                fault = Stm32Fault(pin, taken);
            }

            if (fault != null)
            {
                throw PinRules.Refusal(pin, role, fault);
            }
        }

        private static string BusFault(int pin)
        {
            foreach (DisplayBus bus in DisplayBus.OnBoards ?? new ArrayList())
            {
                if (!bus.IsDisposed && IsCalled(pin, bus.Sda))
                {
                    return "is SDA of I2C bus " + bus.BusId;
                }

                if (!bus.IsDisposed && IsCalled(pin, bus.Scl))
                {
                    return "is SCL of I2C bus " + bus.BusId;
                }
            }

            return null;
        }

        private static string Stm32Fault(int pin, ArrayList taken)
        {
            if (pin >= MostStm32Pins)
            {
                return "does not exist on this chip";
            }

            foreach (InputPin other in taken)
            {
                if (other.Number != pin && other.Number % PinsPerPort == pin % PinsPerPort)
                {
                    return "is " + Stm32Name(pin) + ", which shares an interrupt line with " + Stm32Name(other.Number) + ". Use pins of different numbers";
                }
            }

            return null;
        }

        // By an ESP32's, a Pico's or an STM32's name for it.
        private static bool IsCalled(int pin, string name) => name == pin.ToString() || name == "GP" + pin || name == Stm32Name(pin);

        private static string Stm32Name(int pin) => "P" + (char)('A' + (pin / PinsPerPort)) + (pin % PinsPerPort);
    }
}
