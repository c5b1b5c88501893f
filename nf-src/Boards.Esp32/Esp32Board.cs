using System;
using System.Device.I2c;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays
{
    /// <summary>An I2C bus of an ESP32, with the pins that power and reset its display.</summary>
    public sealed class Esp32Board : I2cBoard
    {
        private const int None = -1;

        // The data and clock pins that a board last gave each bus.
        private static readonly int[] s_assigned = new int[3];

        private readonly Esp32Chip _chip;
        private readonly int _sda;
        private readonly int _scl;
        private readonly ControlPin _reset;
        private readonly ControlPin _power;
        private readonly ResetLine _resetLine;
        private bool _poweredUp;
        private bool _resetLeftOut;

        private Esp32Board(Esp32Chip chip, int sda, int scl, int busId, int reset, int power)
            : base(busId)
        {
            _chip = chip;
            _sda = sda;
            _scl = scl;
            _reset = reset == None ? null : new ControlPin(reset);
            _power = power == None ? null : new ControlPin(power);
            _resetLine = reset == None ? null : ResetLine.On(reset);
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

            Esp32Pins.CheckDistinct(sda, scl, reset, powerEnable);

            // The firmware's own check is off by one, and writes past its table.
            bool twoBuses = chip is not (Esp32Chip.C3 or Esp32Chip.C5 or Esp32Chip.C6 or Esp32Chip.C61);
            if (busId != 1 && !(busId == 2 && twoBuses))
            {
                throw new ArgumentException("The " + Esp32Pins.Name(chip) + " has no I2C bus " + busId + (twoBuses ? ": use 1 or 2." : ": use 1."));
            }

            return new Esp32Board(chip, sda, scl, busId, reset, powerEnable);
        }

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
            _poweredUp = false;
            _reset?.Drive(false);
            _power?.Drive(true);
        }

        /// <summary>Switches the Vext rail on and pulses reset, as the first <see cref="I2cBoard.Open"/> does. Then set <see cref="Display.IsOn"/> and flush.</summary>
        public void PowerOn()
        {
            _power?.Drive(false);
            _reset?.Drive(false);
            _reset?.Drive(true);
            _resetLine?.NotePulse();
            _resetLeftOut = false;
            _poweredUp = true;
        }

        // Creating any device applies the firmware's pin table and the device's speed to the whole bus.
        internal override DisplayBus Connect(int address)
        {
            I2cDisplayBus open = I2cDisplayBus.Find(BusId);
            AssignPins(open != null);
            if (open != null && open.ClockHz != I2cDisplayBus.ToHertz(Speed))
            {
                I2cBusSpeed speed = open.Device.ConnectionSettings.BusSpeed;
                WithSpeed(SpeedGiven ? throw new InvalidOperationException("The program's own device has I2C bus " + BusId + " at " + (open.ClockHz / 1000) + " kHz, and a bus has one speed.") : speed);
            }

            if (_resetLeftOut)
            {
                _power?.Drive(false);
                _reset?.PullUp();
                _poweredUp = true;
            }
            else if (!_poweredUp && FindOpen(BusId, 0) == null)
            {
                PowerOn();
            }

            try
            {
                DisplayBus bus = _poweredUp && (_reset ?? _power) != null ? new PinnedBus(this, CreateBus(address)) : CreateBus(address);
                _resetLine?.Add(bus);
                return bus;
            }
            catch (Exception exception)
            {
                bool sda = OwnPins.Gpio.IsPinOpen(_sda);
                int taken = sda ? _sda : _scl;
                throw Esp32Pins.Refused(sda == OwnPins.Gpio.IsPinOpen(_scl) ? _sda + " or " + _scl : taken.ToString(), exception);
            }
        }

        internal override void Lend(DisplayBus bus, I2cDeviceAction action) => action((bus is PinnedBus pinned ? pinned.Inner : (I2cDisplayBus)bus).Device);

        // Drives the display's supply and reset pins again if something has released them, or if a silent display has not
        // had its reset pulse. Says whether it had to.
        internal bool RetakePins(bool silent)
        {
            bool needed = _poweredUp && ((silent && _resetLeftOut) || (_reset ?? _power).WasReleased);
            if (needed)
            {
                PowerOn();
            }

            return needed;
        }

        private static void Assign(int pin, DeviceFunction function)
        {
            try
            {
                Configuration.SetPinFunction(pin, function);
            }
            catch (Exception exception)
            {
                throw Esp32Pins.Refused(pin.ToString(), exception);
            }
        }

        // The firmware does not tell whether a bus has devices, so pins that the program has assigned count as in use.
        private void AssignPins(bool inUse)
        {
            DeviceFunction data = BusId == 1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA;
            DeviceFunction clock = BusId == 1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK;
            int sda = Configuration.GetFunctionPin(data);
            int scl = Configuration.GetFunctionPin(clock);
            bool byProgram = s_assigned[BusId] != ((sda << 8) | scl) && !Esp32Pins.AreDefault(_chip, BusId, sda, scl);
            if ((inUse || byProgram) && (sda != _sda || scl != _scl))
            {
                throw new InvalidOperationException(
                    "The bus is on other pins: SDA " + sda + " and SCL " + scl + ". Use those or another busId" + (inUse ? "." : ", or reset the board."));
            }

            if (byProgram && !inUse && !SpeedGiven)
            {
                Console.WriteLine("nanoDisplays: I2C bus " + BusId + " was set up before, and now runs at 400 kHz. Choose its speed with WithSpeed.");
            }

            Assign(_sda, data);
            Assign(_scl, clock);
            s_assigned[BusId] = (_sda << 8) | _scl;
        }
    }
}
