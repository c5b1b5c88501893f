using System;

namespace nanoDisplays
{
    /// <summary>Drives an ST7565 graphic LCD on SPI.</summary>
    public class St7565 : PixelDisplay
    {
        private const int RegulatorRatio = 0x20;
        private const int PowerControl = 0x28;
        private const int StartLine = 0x40;
        private const int ElectronicVolume = 0x81;
        private const int ColumnsNormal = 0xA0;
        private const int ColumnsReversed = 0xA1;
        private const int BiasOneNinth = 0xA2;
        private const int BiasOneSeventh = 0xA3;
        private const int ShowRam = 0xA4;
        private const int AllPointsOn = 0xA5;
        private const int Plain = 0xA6;
        private const int Inverse = 0xA7;
        private const int DisplayOff = 0xAE;
        private const int DisplayOn = 0xAF;
        private const int RowsNormal = 0xC0;
        private const int RowsReversed = 0xC8;
        private const int Reset = 0xE2;
        private const int BoosterRatio = 0xF8;

        // The stages of PowerControl.
        private const int Booster = 4;
        private const int Regulator = 2;
        private const int Follower = 1;

        private const int ResetMicroseconds = 1000;
        private const int StageMicroseconds = 50_000;

        private readonly St7565Panel _panel;
        private int _contrast;
        private bool _wasReset;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The module.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        public St7565(DisplayBus bus, St7565Panel panel, bool secondBuffer = true)
            : base(bus, (panel ?? throw new ArgumentNullException(nameof(panel))).Width, panel.Height, St7565Panel.RamColumns, secondBuffer)
        {
            _panel = panel;
            _contrast = panel.Contrast;
        }

        /// <summary>How dark the dots are, 0 to 63. Too little leaves the glass blank, and too much turns it black.</summary>
        public int Contrast
        {
            get => _contrast;
            set => Change(ref _contrast, value >= 0 && value <= 63 ? value : throw Errors.Range(nameof(Contrast), value, 0, 63));
        }

        /// <inheritdoc/>
        protected override void PutSetup(bool dark)
        {
            _wasReset = dark;
            if (dark)
            {
                Put(Reset);
                PutWait(ResetMicroseconds);
            }

            Put(_panel.Bias == 9 ? BiasOneNinth : BiasOneSeventh);
            Put(RegulatorRatio | _panel.Ratio);
            Put(BoosterRatio, 0);
            Put(StartLine | _panel.StartLine);
        }

        /// <inheritdoc/>
        protected override void PutSettings()
        {
            Put(_panel.ReverseColumns != ColumnsFlipped ? ColumnsReversed : ColumnsNormal);
            Put(_panel.ReverseRows != RowsFlipped ? RowsReversed : RowsNormal);
            Put(Inverted ? Inverse : Plain);
            Put(ElectronicVolume, _contrast);
        }

        /// <summary>After a reset the three stages start one by one. That would blink on a lit glass, so otherwise they are set together.</summary>
        protected override void PutSupply(bool powered)
        {
            if (!powered)
            {
                Put(PowerControl);
                return;
            }

            if (_wasReset)
            {
                _wasReset = false;
                Put(PowerControl | Booster);
                PutWait(StageMicroseconds);
                Put(PowerControl | Booster | Regulator);
                PutWait(StageMicroseconds);
            }

            Put(PowerControl | Booster | Regulator | Follower);
        }

        /// <summary>Display off with all points on is the chip's sleep.</summary>
        protected override void PutGlass(bool lit)
        {
            if (lit)
            {
                Put(ShowRam);
                Put(DisplayOn);
            }
            else
            {
                Put(DisplayOff);
                Put(AllPointsOn);
            }
        }

        /// <inheritdoc/>
        protected override int GetFirstColumn(bool flipped) => flipped ? St7565Panel.RamColumns - _panel.Width - _panel.FirstColumn : _panel.FirstColumn;
    }
}
