using System;
using System.Device.Gpio;
using System.Device.I2c;

namespace nanoDisplays
{
    /// <summary>An I2C bus of an ESP32, with the pins that power and reset its display.</summary>
    public sealed class Esp32Board : I2cBoard
    {
        private const int None = DisplayPower.None;

        // SDA, SCL, reset and power, in the order of Role.
        private readonly int[] _pins;
        private readonly int _chip;
        private readonly bool _isPreset;
        private readonly DisplayPower _power;
        private bool _poweredUp;
        private bool _resetLeftOut;

        private Esp32Board(Esp32Chip chip, int sda, int scl, int busId = 1, int reset = None, int power = None, bool isPreset = true)
            : base(busId)
        {
            _chip = PinoutOf(chip);
            _pins = new[] { sda, scl, reset, power };
            _isPreset = isPreset;
            CheckDescription();
            _power = DisplayPower.Of(reset, power);
        }

        /// <summary>Heltec WiFi Kit 32 and WiFi LoRa 32, V2: 128x64 at 0x3C.</summary>
        public static Esp32Board HeltecV2 => new Esp32Board(Esp32Chip.Esp32, 4, 15, reset: 16, power: 21);

        /// <summary>Heltec WiFi Kit 32 and WiFi LoRa 32, V3: 128x64 at 0x3C.</summary>
        public static Esp32Board HeltecV3 => new Esp32Board(Esp32Chip.S3, 17, 18, reset: 21, power: 36);

        /// <summary>Wemos Lolin32 OLED: 128x64 at 0x3C.</summary>
        public static Esp32Board Lolin32Oled => new Esp32Board(Esp32Chip.Esp32, 5, 4);

        /// <summary>TTGO LoRa32 V1: 128x64 at 0x3C.</summary>
        public static Esp32Board TtgoLora32V1 => new Esp32Board(Esp32Chip.Esp32, 4, 15, reset: 16);

        /// <summary>TTGO LoRa32 V2.1 (T3 v1.6): 128x64 at 0x3C. It has no reset pin; driving GPIO 16 is reported to cause a boot loop.</summary>
        public static Esp32Board TtgoLora32V21 => new Esp32Board(Esp32Chip.Esp32, 21, 22);

        /// <summary>The ESP32-C3 boards with a 0.42 inch OLED: 72x40 at 0x3C.</summary>
        public static Esp32Board C3Oled042 => new Esp32Board(Esp32Chip.C3, 5, 6);

        /// <summary>Describes any board by its GPIO numbers.</summary>
        /// <param name="sda">The data pin.</param>
        /// <param name="scl">The clock pin.</param>
        /// <param name="chip">The chip, against which the pins are checked.</param>
        /// <param name="busId">1, or 2 on the chips that have a second bus.</param>
        /// <param name="reset">A pin to pulse low before the first display opens, or -1.</param>
        /// <param name="powerEnable">A pin that powers the display while low (Vext), or -1.</param>
        /// <exception cref="ArgumentException">A pin or the bus cannot work on this chip.</exception>
        public static Esp32Board WithPins(int sda, int scl, Esp32Chip chip = Esp32Chip.Esp32, int busId = 1, int reset = None, int powerEnable = None) =>
            new Esp32Board(chip, sda, scl, busId, reset, powerEnable, isPreset: false);

        /// <summary>Makes <see cref="I2cBoard.Open"/> leave out the reset pulse, for <see cref="Display.Resume"/>. A display that then does not answer gets it after all.</summary>
        /// <returns>This board.</returns>
        public Esp32Board WithoutReset()
        {
            _resetLeftOut = true;
            return this;
        }

        /// <summary>Holds the display in reset and switches its Vext rail off, as far as the board has those pins. Call <see cref="Display.PowerDown"/> first.</summary>
        public void PowerOff()
        {
            CheckOnFirmware();
            _poweredUp = false;
            _power?.SwitchOff();
        }

        /// <summary>Switches the Vext rail on and pulses reset, as the first <see cref="I2cBoard.Open"/> does. Then set <see cref="Display.IsOn"/> and flush.</summary>
        public void PowerOn()
        {
            CheckOnFirmware();
            _power?.SwitchOn();
            _resetLeftOut = false;
            _poweredUp = true;
        }

        // All that can be refused is refused first. The finalizer of a device that the firmware refuses deletes the bus's driver, whoever uses it by then.
        internal override DisplayBus Connect(int address)
        {
            int sda = _pins[0];
            int scl = _pins[1];
            int chip = CheckOnFirmware();
            PinTable.CheckUnmoved(chip, BusId, sda, scl);
            for (int i = 0; i < 2; i++)
            {
                if (OwnPins.Gpio.IsPinOpen(_pins[i]))
                {
                    throw PinRules.Refusal(_pins[i], Role(i), "is in use already");
                }
            }

            AdoptSpeed();
            PinTable.Assign(BusId, sda, scl);
            PowerUp();
            DisplayBus bus = _power == null ? CreateBus(address) : new PinnedBus(_power, CreateBus(address));
            bus.Sda = sda.ToString();
            bus.Scl = scl.ToString();
            _power?.Add(bus);
            return bus;
        }

        internal override void Lend(DisplayBus bus, I2cDeviceAction action) => action((bus is PinnedBus pinned ? pinned.Inner : (I2cDisplayBus)bus).Device);

        private static string Role(int index) => index switch
        {
            0 => "SDA",
            1 => "SCL",
            2 => "the reset pin",
            _ => "the power pin",
        };

        private static int PinoutOf(Esp32Chip chip) => chip switch
        {
            Esp32Chip.Esp32 => Esp32Pinout.Esp32,
            Esp32Chip.S2 => Esp32Pinout.S2,
            Esp32Chip.S3 => Esp32Pinout.S3,
            Esp32Chip.C3 => Esp32Pinout.C3,
            Esp32Chip.C5 => Esp32Pinout.C5,
            Esp32Chip.C6 => Esp32Pinout.C6,
            Esp32Chip.C61 => Esp32Pinout.C61,
            Esp32Chip.H2 => Esp32Pinout.H2,
            Esp32Chip.P4 => Esp32Pinout.P4,
            _ => throw new ArgumentException("Use a named Esp32Chip value."),
        };

        private bool HasPin(int index) => index < 2 || _pins[index] != None;

        private bool HasBus(int chip) => BusId == 1 || (BusId == 2 && PinTable.HasSecondBus(chip));

        private string NoSuchBus(int chip) => "The " + Esp32Pinout.Name(chip) + " has no I2C bus " + BusId + (PinTable.HasSecondBus(chip) ? ": use 1 or 2." : ": use 1.");

        // Against the chip that the program named.
        private void CheckDescription()
        {
            for (int i = 0; i < _pins.Length; i++)
            {
                if (!HasPin(i))
                {
                    continue;
                }

                int pin = _pins[i];
                if (Esp32Pinout.Fault(_chip, pin, output: true) is string fault)
                {
                    string cure = _chip == Esp32Pinout.Esp32 ? " On another chip, name it." : string.Empty;
                    throw new ArgumentException(Errors.Fit("GPIO " + pin + " cannot be " + Role(i) + ": it " + fault + "." + cure));
                }

                if (Array.IndexOf(_pins, pin) < i)
                {
                    throw new ArgumentException("GPIO " + pin + " is given twice.");
                }
            }

            if (!HasBus(_chip))
            {
                throw new ArgumentException(NoSuchBus(_chip));
            }
        }

        // Against the chip that is running, which it returns.
        private int CheckOnFirmware()
        {
            int chip = PinRules.Esp32Chip;
            if (chip == Esp32Pinout.Unknown)
            {
                chip = _chip;
            }

            if (_isPreset && chip != _chip)
            {
                throw new InvalidOperationException("That board has an " + Esp32Pinout.Name(_chip) + ", but this chip is an " + Esp32Pinout.Name(chip) + ". Use Esp32Board.WithPins.");
            }

            if (!HasBus(chip))
            {
                throw new InvalidOperationException(NoSuchBus(chip));
            }

            for (int i = 0; i < _pins.Length; i++)
            {
                if (HasPin(i))
                {
                    PinRules.Check(_pins[i], PinMode.Output, Role(i));
                    PinTable.CheckNotOnOtherBus(chip, BusId, _pins[i], Role(i));
                }
            }

            return chip;
        }

        // Creating any device gives the whole bus its speed.
        private void AdoptSpeed()
        {
            I2cDisplayBus open = I2cDisplayBus.Find(BusId);
            if (open == null || open.ClockHz == I2cDisplayBus.ToHertz(Speed))
            {
                return;
            }

            if (SpeedGiven)
            {
                throw new InvalidOperationException("The program's own device has I2C bus " + BusId + " at " + (open.ClockHz / 1000) + " kHz, and a bus has one speed.");
            }

            WithSpeed(open.Device.ConnectionSettings.BusSpeed);
        }

        // A display that may be running on this bus is not reset for the sake of another device.
        private void PowerUp()
        {
            if (_power == null)
            {
                return;
            }

            if (_resetLeftOut)
            {
                _power.SwitchOnWithoutReset();
                _resetLeftOut = false;
                _poweredUp = true;
            }
            else if (_power.IsUndriven || (!_poweredUp && FindOpen(BusId, 0) == null))
            {
                PowerOn();
            }
        }
    }
}
