using System;

namespace nanoDisplays
{
    /// <summary>Drives an SSD1327 greyscale OLED on I2C or SPI. Every lit pixel has the same <see cref="Gray"/>.</summary>
    public sealed class Ssd1327 : PixelDisplay
    {
        private const int RamSize = 128;

        private const int ColumnAddress = 0x15;
        private const int RowAddress = 0x75;
        private const int ContrastControl = 0x81;
        private const int Remap = 0xA0;
        private const int StartLine = 0xA1;
        private const int DisplayOffset = 0xA2;
        private const int Plain = 0xA4;
        private const int Inverse = 0xA7;
        private const int MultiplexRatio = 0xA8;
        private const int FunctionSelectionA = 0xAB;
        private const int PhaseLength = 0xB1;
        private const int ClockDivider = 0xB3;
        private const int SecondPrecharge = 0xB6;
        private const int LinearGrayTable = 0xB9;
        private const int PrechargeVoltage = 0xBC;
        private const int Vcomh = 0xBE;
        private const int FunctionSelectionB = 0xD5;
        private const int CommandLock = 0xFD;

        // The bits of Remap.
        private const int ColumnsReversed = 0x01;
        private const int NibblesSwapped = 0x02;
        private const int RowsReversed = 0x10;
        private const int SplitOddEven = 0x40;

        private readonly Ssd1327Panel _panel;

        // A page as the controller holds it: eight rows, with two pixels to a byte.
        private readonly byte[] _rows = new byte[8 * RamSize / 2];
        private int _contrast = 0x80;
        private int _gray = 15;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The module.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        public Ssd1327(DisplayBus bus, Ssd1327Panel panel, bool secondBuffer = true)
            : base(bus, (panel ?? throw new ArgumentNullException(nameof(panel))).Width, panel.Height, RamSize, secondBuffer)
        {
            _panel = panel;
        }

        /// <summary>The segment current, 0 to 255.</summary>
        public int Contrast
        {
            get => _contrast;
            set => Change(ref _contrast, value >= 0 && value <= 255 ? value : throw Errors.Range(nameof(Contrast), value, 0, 255));
        }

        /// <summary>The grey of a lit pixel, from 1 to the 15 that it is at first. A change sends the whole picture, so dim with <see cref="Contrast"/>.</summary>
        public int Gray
        {
            get => _gray;
            set
            {
                int before = _gray;
                Change(ref _gray, value >= 1 && value <= 15 ? value : throw Errors.Range(nameof(Gray), value, 1, 15));
                if (value != before)
                {
                    Repaint();
                }
            }
        }

        /// <inheritdoc/>
        protected override string Advice => "Try 0x3C, 0x3D or a reset pulse.";

        /// <summary>The table of greys that is in use anyway. As the argument of Command Lock, it unlocks.</summary>
        protected override int NoOperation => LinearGrayTable;

        /// <inheritdoc/>
        protected override void PutSetup(bool dark)
        {
            Put(CommandLock, 0x12);
            Put(MultiplexRatio, _panel.Height - 1);
            Put(StartLine, 0);
            Put(FunctionSelectionA, 0x01);
            Put(PhaseLength, 0x51);
            Put(ClockDivider, 0x01);
            Put(LinearGrayTable);
            Put(PrechargeVoltage, 0x08);
            Put(Vcomh, 0x07);
            Put(SecondPrecharge, 0x01);
            Put(FunctionSelectionB, 0x62);
        }

        /// <summary>Upright is Remap 51, and a half turn 42.</summary>
        protected override void PutSettings()
        {
            int columns = ColumnsFlipped ? NibblesSwapped : ColumnsReversed;
            if (RowsFlipped)
            {
                Put(Remap, SplitOddEven | columns);
                Put(DisplayOffset, (RamSize - _panel.Offset) % RamSize);
            }
            else
            {
                Put(Remap, SplitOddEven | RowsReversed | columns);
                Put(DisplayOffset, _panel.Offset);
            }

            Put(ContrastControl, _contrast);
            Put(Inverted ? Inverse : Plain);
        }

        /// <inheritdoc/>
        protected override void PutRun(int column, int page, byte[] bytes, int offset, int count)
        {
            int pairs = count / 2;
            Put(ColumnAddress, column / 2);
            Put((column / 2) + pairs - 1);
            Put(RowAddress, page * 8);
            Put((page * 8) + 7);

            byte[] rows = _rows;
            int gray = _gray;
            Array.Clear(rows, 0, 8 * pairs);
            for (int pair = 0; pair < pairs; pair++, offset += 2)
            {
                int left = bytes[offset];
                int right = bytes[offset + 1];
                for (int at = pair; (left | right) != 0; at += pairs, left >>= 1, right >>= 1)
                {
                    rows[at] = (byte)((((left & 1) << 4) | (right & 1)) * gray);
                }
            }

            PutData(rows, 0, 8 * pairs);
        }

        /// <inheritdoc/>
        protected override int GetFirstColumn(bool flipped) => (RamSize - _panel.Width) / 2;
    }
}
