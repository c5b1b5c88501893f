using System;
using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays
{
    /// <summary>An I2C bus of an ESP32, with the pins that power and reset its display.</summary>
    public sealed class Esp32Board : I2cBoard
    {
        private const int None = -1;
        private const int PulseMicroseconds = 50_000;

        // Kept for good: a finalized controller would let go of its pins.
        private static GpioController s_gpio;

        private readonly int _sda;
        private readonly int _scl;
        private readonly int _reset;
        private readonly int _power;
        private bool _poweredUp;

        private Esp32Board(int sda, int scl, int busId, int reset, int power)
            : base(busId)
        {
            _sda = sda;
            _scl = scl;
            _reset = reset;
            _power = power;
        }

        /// <summary>Heltec WiFi Kit 32 and WiFi LoRa 32, V2: 128x64 at 0x3C.</summary>
        public static Esp32Board HeltecV2 => WithPins(4, 15, reset: 16, powerEnable: 21);

        /// <summary>Heltec WiFi Kit 32 and WiFi LoRa 32, V3: 128x64 at 0x3C.</summary>
        public static Esp32Board HeltecV3 => WithPins(17, 18, Esp32Chip.S3, reset: 21, powerEnable: 36);

        /// <summary>Wemos Lolin32 OLED: 128x64 at 0x3C.</summary>
        public static Esp32Board Lolin32Oled => WithPins(5, 4);

        /// <summary>TTGO LoRa32 V1: 128x64 at 0x3C.</summary>
        public static Esp32Board TtgoLora32V1 => WithPins(4, 15, reset: 16);

        /// <summary>TTGO LoRa32 V2.1 (T3 v1.6): 128x64 at 0x3C. It has no reset pin; driving GPIO 16 is reported to cause a boot loop.</summary>
        public static Esp32Board TtgoLora32V21 => WithPins(21, 22);

        /// <summary>The ESP32-C3 boards with a 0.42 inch OLED: 72x40 at 0x3C.</summary>
        public static Esp32Board C3Oled042 => WithPins(5, 6, Esp32Chip.C3);

        /// <summary>Describes any board by its GPIO numbers.</summary>
        /// <param name="sda">The data pin.</param>
        /// <param name="scl">The clock pin.</param>
        /// <param name="chip">The chip, against which the pins are checked.</param>
        /// <param name="busId">1, or 2 on the chips that have a second bus.</param>
        /// <param name="reset">A pin to pulse low before the first display opens, or -1.</param>
        /// <param name="powerEnable">A pin that powers the display while low (Vext), or -1.</param>
        /// <exception cref="ArgumentException">A pin or the bus cannot work on this chip.</exception>
        public static Esp32Board WithPins(int sda, int scl, Esp32Chip chip = Esp32Chip.Esp32, int busId = 1, int reset = None, int powerEnable = None)
        {
            Esp32Pins.Check(chip, sda, "SDA");
            Esp32Pins.Check(chip, scl, "SCL");
            if (reset != None)
            {
                Esp32Pins.Check(chip, reset, "the reset pin");
            }

            if (powerEnable != None)
            {
                Esp32Pins.Check(chip, powerEnable, "the power pin");
            }

            int twice = sda == scl || sda == reset || sda == powerEnable ? sda : scl == reset || scl == powerEnable ? scl : reset == powerEnable ? reset : None;
            if (twice != None)
            {
                throw new ArgumentException("GPIO " + twice + " is given twice.");
            }

            // The firmware's own check is off by one, and writes past its table.
            bool twoBuses = chip != Esp32Chip.C3 && chip != Esp32Chip.C6;
            if (busId != 1 && !(busId == 2 && twoBuses))
            {
                throw new ArgumentException("The " + Esp32Pins.Name(chip) + " has no I2C bus " + busId + (twoBuses ? ": use 1 or 2." : ": use 1."));
            }

            return new Esp32Board(sda, scl, busId, reset, powerEnable);
        }

        internal override DisplayBus Connect(int address)
        {
            DeviceFunction data = BusId == 1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA;
            DeviceFunction clock = BusId == 1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK;
            if (FindOpen(0) == null)
            {
                // The firmware reads its pin table when the bus's first device is created.
                Configuration.SetPinFunction(_sda, data);
                Configuration.SetPinFunction(_scl, clock);
                PowerUp();
            }
            else if (Configuration.GetFunctionPin(data) != _sda || Configuration.GetFunctionPin(clock) != _scl)
            {
                throw new InvalidOperationException("I2C bus " + BusId + " is already open on other pins. Share those, or give another busId.");
            }

            return CreateBus(address);
        }

        private static void Drive(int pin, bool high)
        {
            if (pin == None)
            {
                return;
            }

            s_gpio ??= new GpioController();
            if (!s_gpio.IsPinOpen(pin))
            {
                s_gpio.OpenPin(pin, PinMode.Output);
            }

            s_gpio.Write(pin, high);
            I2cDisplayBus.Sleep(PulseMicroseconds);
        }

        private void PowerUp()
        {
            if (!_poweredUp)
            {
                Drive(_power, false);
                Drive(_reset, false);
                Drive(_reset, true);
                _poweredUp = true;
            }
        }
    }
}
