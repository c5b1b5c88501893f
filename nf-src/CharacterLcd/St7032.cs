namespace nanoDisplays
{
    /// <summary>Drives an ST7032, as on the AQM0802 and AQM1602, at address 0x3E. Its contrast is set in software, and it has no 5x10 font.</summary>
    public sealed class St7032 : NativeI2cLcd
    {
        private const int ExtendedInstructions = 0x01;
        private const int OscillatorAndBias = 0x14;
        private const int PowerAndContrastHigh = 0x50;
        private const int FollowerOff = 0x60;
        private const int FollowerOn = 0x6C;
        private const int ContrastLow = 0x70;
        private const int Booster = 0x04;
        private const int FollowerMicroseconds = 200_000;

        private readonly int _booster;
        private int _contrast;
        private int _sentContrast;
        private int _functionSet;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set. ST7032 ROMs vary beyond ASCII.</param>
        /// <param name="fiveVolts">Whether the module runs on 5 V rather than 3.3 V, which leaves the booster off and sets the starting contrast.</param>
        public St7032(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.Ascii, bool fiveVolts = false)
            : base(bus, panel, rom, false, 40)
        {
            _contrast = fiveVolts ? 19 : 32;

            // The booster doubles the supply, and the chip allows 7 V.
            _booster = fiveVolts ? 0 : Booster;

            // Some variants have only six custom characters.
            LimitAutomaticSlots(6);
        }

        /// <summary>The contrast, 0 to 63. It starts at 32, or 19 on 5 V.</summary>
        public int Contrast
        {
            get => _contrast;
            set
            {
                CheckOpen();
                _contrast = (value & ~63) == 0 ? value : throw Errors.Range("Contrast", value, 0, 63);
            }
        }

        /// <inheritdoc/>
        protected override LcdMode LastMode => LcdMode.OneLine;

        /// <inheritdoc/>
        protected override string Advice => "An ST7032 is at 0x3E.";

        /// <inheritdoc/>
        protected override void SetUpInterface(int functionSet)
        {
            RepairInterface(functionSet);
            Wait(FollowerMicroseconds);
        }

        /// <inheritdoc/>
        protected override void RepairInterface(int functionSet)
        {
            _functionSet = functionSet | Instruction.EightBits;
            Transmit(_functionSet, null, 0, 0);
            SendPower(true);
        }

        /// <inheritdoc/>
        protected override void SendChanges()
        {
            if (_contrast != _sentContrast)
            {
                SendPower(true);
            }

            base.SendChanges();
        }

        /// <inheritdoc/>
        protected override void SwitchSupply(bool powered)
        {
            if (!powered)
            {
                SendPower(false);
            }
        }

        // The extended table changes the meaning of the shift and CGRAM instructions, so it is left again at once.
        private void SendPower(bool on)
        {
            int contrast = _sentContrast = _contrast;
            Transmit(_functionSet | ExtendedInstructions, null, 0, 0);
            Transmit(OscillatorAndBias, null, 0, 0);
            Transmit(ContrastLow | (contrast & 15), null, 0, 0);
            Transmit(PowerAndContrastHigh | (on ? _booster : 0) | (contrast >> 4), null, 0, 0);
            Transmit(on ? FollowerOn : FollowerOff, null, 0, 0);
            Transmit(_functionSet, null, 0, 0);
        }
    }
}
