namespace nanoDisplays
{
    /// <summary>Drives the 84x48 LCD of the Nokia 5110, on SPI at up to 4 MHz. Give its bus the reset pin: the chip needs a pulse after power-on.</summary>
    public sealed class Pcd8544 : PixelDisplay
    {
        private const int GlassWidth = 84;
        private const int GlassPages = 6;

        // With more, the drive would pass the 8.5 V that the chip allows.
        private const int MostContrast = 90;

        private const int FunctionSet = 0x20;
        private const int PowerDownBit = 4;
        private const int ExtendedBit = 1;

        // The basic instructions.
        private const int Blank = 0x08;
        private const int Plain = 0x0C;
        private const int Inverse = 0x0D;
        private const int SetPage = 0x40;
        private const int SetColumn = 0x80;

        // The extended ones.
        private const int TemperatureCoefficient = 0x04;
        private const int BiasSystem = 0x10;
        private const int OperatingVoltage = 0x80;

        // The chip cannot mirror, so a flipped run is built here.
        private readonly byte[] _flipped = new byte[GlassWidth];
        private readonly byte[] _reversedNibbles = { 0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15 };

        private int _contrast = 60;
        private int _bias = 3;
        private bool _asleep;

        // The last that was sent.
        private int _displayControl = Blank;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        public Pcd8544(DisplayBus bus, bool secondBuffer = true)
            : base(bus, GlassWidth, GlassPages * 8, GlassWidth, secondBuffer)
        {
        }

        /// <summary>How dark the dots are, 0 to 90, and 60 at first. Each piece needs its own, usually 45 to 75.</summary>
        public int Contrast
        {
            get => _contrast;
            set => Change(ref _contrast, value >= 0 && value <= MostContrast ? value : throw Errors.Range(nameof(Contrast), value, 0, MostContrast));
        }

        /// <summary>The bias system, 0 to 7, and 3 at first. Try 4 if no contrast gives a clear picture.</summary>
        public int Bias
        {
            get => _bias;
            set => Change(ref _bias, value >= 0 && value <= 7 ? value : throw Errors.Range(nameof(Bias), value, 0, 7));
        }

        /// <inheritdoc/>
        protected override int NoOperation => 0x00;

        // Every Function Set also says whether the chip sleeps.
        private int Basic => _asleep ? FunctionSet | PowerDownBit : FunctionSet;

        /// <inheritdoc/>
        protected override void PutSettings()
        {
            Put(Basic | ExtendedBit);
            Put(TemperatureCoefficient | 2);
            Put(BiasSystem | _bias);
            Put(OperatingVoltage | _contrast);
            Put(Basic);
            bool inversionChanged = _displayControl == (Inverted ? Plain : Inverse);
            if (inversionChanged)
            {
                PutGlass(true);
            }
        }

        /// <inheritdoc/>
        protected override void PutGlass(bool lit)
        {
            _asleep = !lit;
            _displayControl = Blank;
            if (lit)
            {
                _displayControl = Inverted ? Inverse : Plain;
            }

            Put(Basic);
            Put(_displayControl);
        }

        /// <summary>Function Set comes first, since the code that sets a column sets the drive voltage among the extended instructions.</summary>
        protected override void PutRun(int column, int page, byte[] bytes, int offset, int count)
        {
            bool flipsColumns = ColumnsFlipped;
            bool flipsRows = RowsFlipped;
            Put(Basic);
            Put(SetColumn | (flipsColumns ? GlassWidth - column - count : column));
            Put(SetPage | (flipsRows ? GlassPages - 1 - page : page));
            if (!flipsColumns && !flipsRows)
            {
                PutData(bytes, offset, count);
                return;
            }

            for (int i = 0; i < count; i++)
            {
                int dots = bytes[offset + i];
                if (flipsRows)
                {
                    dots = (_reversedNibbles[dots & 15] << 4) | _reversedNibbles[dots >> 4];
                }

                _flipped[flipsColumns ? count - 1 - i : i] = (byte)dots;
            }

            PutData(_flipped, 0, count);
        }
    }
}
