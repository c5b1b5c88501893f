using System;
using System.Device.Gpio;

namespace nanoDisplays
{
    /// <summary>The six wires from the board's own pins to an HD44780 in 4-bit mode. Ground the LCD's R/W pin, or a 5 V module may drive 5 V into the board.</summary>
    public sealed class GpioLcdBus : PinStateBus
    {
        private const int None = -1;

        // A state has the bits of the common backpack: RS, a 40x4's upper enable, enable, backlight, and D4 to D7.
        private const int UpperEnable = 1;
        private const int Enable = 2;
        private const int Backlight = 3;
        private const int Bits = 8;

        private readonly int[] _numbers;
        private readonly GpioPin[] _pins = new GpioPin[Bits];
        private bool _isOpen;
        private int _state;

        /// <summary>Names the GPIOs. They are opened by the first write.</summary>
        /// <param name="rs">Goes to RS.</param>
        /// <param name="enable">Goes to E. On a 40x4 it goes to E2, for the lower two rows.</param>
        /// <param name="d4">Goes to D4.</param>
        /// <param name="d5">Goes to D5.</param>
        /// <param name="d6">Goes to D6.</param>
        /// <param name="d7">Goes to D7.</param>
        /// <param name="backlight">Switches the backlight, or -1. It is an input for on and low for off, since driving it high shorts many LCD Keypad Shields. A transistor of your own needs a pull-up on its base.</param>
        /// <param name="upperEnable">Goes to a 40x4's E1, for the upper two rows, or -1.</param>
        public GpioLcdBus(int rs, int enable, int d4, int d5, int d6, int d7, int backlight = None, int upperEnable = None)
            : base(0)
        {
            _numbers = new[] { rs, upperEnable, enable, backlight, d4, d5, d6, d7 };
            for (int bit = 0; bit < Bits; bit++)
            {
                int pin = _numbers[bit];
                if (pin == None && (bit == Backlight || bit == UpperEnable))
                {
                    continue;
                }

                bool isShared = false;
                for (int other = 0; other < bit; other++)
                {
                    isShared |= _numbers[other] == pin;
                }

                if (pin < 0 || isShared)
                {
                    throw new ArgumentException("Each of the LCD's wires needs a GPIO of its own, and " + pin + " is none.");
                }
            }
        }

        internal bool HasUpperEnable => _numbers[UpperEnable] != None;

        // Toggle takes a quarter of Write's time, and allocates nothing. An enable moves last, after the lines that it times.
        internal override void Output(byte[] states, int offset, int count)
        {
            if (!_isOpen)
            {
                Open();
            }

            // It stays false if a pin throws, which it does once any GpioController has been disposed.
            _isOpen = false;
            GpioPin[] pins = _pins;
            int state = _state;
            for (int end = offset + count; offset < end; offset++)
            {
                int changes = state ^ states[offset];
                state ^= changes;
                for (int bit = Bits - 1; changes > 7; bit--)
                {
                    if (changes >> bit != 0)
                    {
                        changes ^= 1 << bit;
                        Flip(bit, state);
                    }
                }

                for (int bit = 0; changes != 0; bit++, changes >>= 1)
                {
                    if ((changes & 1) != 0)
                    {
                        pins[bit]?.Toggle();
                    }
                }
            }

            _state = state;
            _isOpen = true;
        }

        /// <summary>Leaves the pins as they are, so that the glass keeps its text. A new bus can take them over.</summary>
        protected override void Dispose(bool disposing)
        {
            _isOpen = false;
            base.Dispose(disposing);
        }

        private void Flip(int bit, int state)
        {
            if (bit != Backlight)
            {
                _pins[bit].Toggle();
            }
            else if ((state & (1 << Backlight)) != 0)
            {
                _pins[bit]?.SetPinMode(PinMode.Input);
            }
            else
            {
                Darken();
            }
        }

        private void Darken()
        {
            _pins[Backlight]?.SetPinMode(PinMode.Output);
            _pins[Backlight]?.Write(PinValue.Low);
        }

        // The enables go low first, so that the LCD takes nothing from the others.
        private void Open()
        {
            for (int bit = 0; bit < Bits; bit++)
            {
                if (_numbers[bit] != None)
                {
                    PinRules.Check(_numbers[bit], PinMode.Output, "a wire of the LCD");
                }
            }

            Take(Enable, PinMode.Output);
            for (int bit = 0; bit < Bits; bit++)
            {
                if (bit != Enable)
                {
                    Take(bit, bit == Backlight ? PinMode.Input : PinMode.Output);
                }
            }

            _state = 1 << Backlight;
        }

        private void Take(int bit, PinMode mode)
        {
            int number = _numbers[bit];
            if (number == None)
            {
                return;
            }

            if (OwnPins.Gpio.IsPinOpen(number))
            {
                OwnPins.Gpio.ClosePin(number);
            }

            _pins[bit] = OwnPins.Open(number, mode);
            if (mode == PinMode.Output)
            {
                _pins[bit].Write(PinValue.Low);
            }
        }
    }
}
