using System;

namespace nanoDisplays
{
    /// <summary>Drives a Grove LCD with its RGB backlight, which is a second chip with an address of its own.</summary>
    public sealed class GroveRgbLcd : Aip31068
    {
        private const int Version4Address = 0x62;
        private const int Version5Address = 0x30;
        private const int ClearDisplay = 0x01;
        private const int White = 0xFFFFFF;
        private const int NotSetUp = -1;

        private readonly DisplayBus _light;
        private readonly bool _version5;
        private readonly byte[] _setting = new byte[2];
        private bool _backlight = true;
        private int _color = White;
        private int _sentColor = NotSetUp;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The way to the LCD at 0x3E, which the driver then owns.</param>
        /// <param name="backlight">The way to the backlight, which it owns too: 0x62 up to version 4, and 0x30 on version 5.</param>
        /// <param name="rom">The controller's character set.</param>
        public GroveRgbLcd(DisplayBus bus, DisplayBus backlight, LcdRom rom = LcdRom.A00)
            : base(bus, LcdPanel.Size16x2, rom)
        {
            _light = backlight ?? throw new ArgumentNullException(nameof(backlight));
            _version5 = backlight.Address == Version5Address;
            if (!_version5 && backlight.Address != Version4Address)
            {
                throw new ArgumentException("The backlight is at 0x62 up to version 4, and at 0x30 on version 5.");
            }
        }

        /// <summary>Whether the backlight is on, as it is at first.</summary>
        public bool Backlight
        {
            get => _backlight;
            set
            {
                CheckOpen();
                _backlight = value;
            }
        }

        /// <summary>The backlight's colour as 0xRRGGBB. It starts white.</summary>
        public int BacklightColor
        {
            get => _color;
            set
            {
                CheckOpen();
                _color = (value & ~White) == 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "BacklightColor must be 0 to 0xFFFFFF.");
            }
        }

        /// <inheritdoc/>
        protected override string Advice => "Its backlight is at 0x62 or 0x30.";

        /// <inheritdoc/>
        protected override void SetUpInterface(int functionSet)
        {
            base.SetUpInterface(functionSet);
            _sentColor = NotSetUp;
        }

        /// <summary>The backlight is reset only along with Clear Display, at a cold start. At other times that would be seen as a blink.</summary>
        protected override void Transmit(int instruction, byte[] data, int offset, int count)
        {
            base.Transmit(instruction, data, offset, count);
            if (instruction == ClearDisplay && _version5 && IsConnected)
            {
                ResetVersion5();
            }
        }

        /// <inheritdoc/>
        protected override void SendChanges()
        {
            if (_sentColor == NotSetUp && !_version5)
            {
                SetUpVersion4();
            }

            int color = _backlight && !IsPoweredDown ? _color : 0;
            if (color != _sentColor)
            {
                _sentColor = color;
                if (_version5)
                {
                    SendVersion5(color);
                }
                else
                {
                    Set(4, color >> 16);
                    Set(3, color >> 8);
                    Set(2, color);
                }
            }

            base.SendChanges();
        }

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            _light.Dispose();
            base.Dispose(disposing);
        }

        // Awake; each LED by its own and the group's duty; the group as a blinker, which at full duty stays on.
        private void SetUpVersion4()
        {
            Set(0, 0x00);
            Set(8, 0xFF);
            Set(1, 0x20);
        }

        // An LED has 192 levels, of which 0 is the lowest current. Only its two bits in register 4 switch it off.
        private void SendVersion5(int color)
        {
            int lit = 0;
            for (int led = 0; led < 3; led++)
            {
                int value = (color >> (16 - (8 * led))) & 0xFF;
                if (value != 0)
                {
                    Set(6 + led, ((value * 3) - 1) / 4);
                    lit |= 1 << (2 * led);
                }
            }

            Set(4, lit);
        }

        // A chip that resets may not acknowledge the byte that told it to, so only the writes that follow are judged.
        private void ResetVersion5()
        {
            _setting[0] = 0;
            _setting[1] = 0x07;
            try
            {
                _light.Write(_setting, 0, 2);
            }
            catch (Exception)
            {
                // Some firmware throws for a missing acknowledge.
            }

            _sentColor = NotSetUp;
        }

        private void Set(int register, int value)
        {
            _setting[0] = (byte)register;
            _setting[1] = (byte)value;
            Send(_light, _setting, 2);
        }
    }
}
