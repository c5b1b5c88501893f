using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // Every setting takes effect at the next Flush, and is sent again after a fault.
    public abstract partial class OledDisplay
    {
        // Which parts of the brightness have been set since BurnInGuard last looked: 1 contrast, 2 pre-charge, 4 VCOMH.
        internal int BrightnessSet;

        private int _clock = 0x80;
        private int _precharge = 0xF1;
        private int _contrast;
        private int _multiplex;
        private int _offset;
        private int _columnShift;
        private int _startLine;
        private int _comPins;
        private int _vcomh = (int)VcomhLevel.High;
        private int _allPixelsOn;
        private bool _externalVcc;

        /// <summary>The segment current, 0 to 255. <see cref="SetBrightness"/> dims further.</summary>
        public int Contrast
        {
            get => _contrast;
            set => Set(ref _contrast, value >= 0 && value <= 255 ? value : throw Errors.Range("Contrast", value, 0, 255), 1);
        }

        /// <summary>Whether every pixel is lit, whatever the picture.</summary>
        public bool AllPixelsOn
        {
            get => _allPixelsOn != 0;
            set => Set(ref _allPixelsOn, value ? 1 : 0);
        }

        /// <summary>Whether the module supplies the panel voltage itself, so that the charge pump stays off. A change runs the power-up sequence again.</summary>
        public bool ExternalVcc
        {
            get => _externalVcc;
            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                CheckOpen();
                if (value != _externalVcc)
                {
                    _externalVcc = value;
                    Doubt(State.Cold);
                }
            }
        }

        /// <summary>The oscillator's frequency setting, 0 to 15.</summary>
        public int OscillatorFrequency
        {
            get => _clock >> 4;
            set => Set(ref _clock, (value & ~15) == 0 ? (value << 4) | (_clock & 15) : throw Errors.Range("OscillatorFrequency", value, 0, 15));
        }

        /// <summary>What the oscillator is divided by to give the display clock, 1 to 16.</summary>
        public int ClockDivider
        {
            get => (_clock & 15) + 1;
            set => Set(ref _clock, value >= 1 && value <= 16 ? (_clock & 0xF0) | (value - 1) : throw Errors.Range("ClockDivider", value, 1, 16));
        }

        /// <summary>The length of pre-charge phase 1, 1 to 15 clocks.</summary>
        public int PrechargePhase1
        {
            get => _precharge & 15;
            set => Set(ref _precharge, value >= 1 && value <= 15 ? (_precharge & 0xF0) | value : throw Errors.Range("PrechargePhase1", value, 1, 15));
        }

        /// <summary>The length of pre-charge phase 2, 1 to 15 clocks.</summary>
        public int PrechargePhase2
        {
            get => _precharge >> 4;
            set => Set(ref _precharge, value >= 1 && value <= 15 ? (value << 4) | (_precharge & 15) : throw Errors.Range("PrechargePhase2", value, 1, 15), 2);
        }

        /// <summary>The VCOMH deselect level.</summary>
        public VcomhLevel Vcomh
        {
            get => (VcomhLevel)_vcomh;
            set => Set(ref _vcomh, value == VcomhLevel.Low || value == VcomhLevel.Medium || value == VcomhLevel.High ? (int)value : throw new ArgumentException("Use a named VcomhLevel value."), 4);
        }

        /// <summary>How many rows are driven, 16 to 64, or 128 on an SH1107. It starts as the panel's height.</summary>
        public int MultiplexRatio
        {
            get => _multiplex;
            set => Set(ref _multiplex, value >= LeastMultiplex && value <= RamRows ? value : throw Errors.Range("MultiplexRatio", value, LeastMultiplex, RamRows));
        }

        /// <summary>How the rows are wired. It starts as the panel's. An SH1106 cannot swap the two sides.</summary>
        public ComPins ComPins
        {
            get => (ComPins)_comPins;
            set => Set(ref _comPins, (int)OledPanel.Checked(value));
        }

        /// <summary>By how many rows the driven area is moved up the glass, 0 to 63. An SH1107 moves it sideways, by up to 127.</summary>
        public int DisplayOffset
        {
            get => _offset;
            set => Set(ref _offset, value >= 0 && value < RamRows ? value : throw Errors.Range("DisplayOffset", value, 0, RamRows - 1));
        }

        /// <summary>Which of the 64 RAM rows is shown first, 0 to 63. Stepping it scrolls vertically without sending the picture; on an SH1107 sideways, through 128.</summary>
        public int StartLine
        {
            get => _startLine;
            set => Set(ref _startLine, value >= 0 && value < StartLines ? value : throw Errors.Range("StartLine", value, 0, StartLines - 1));
        }

        // A diagonal scroll narrows both.
        internal virtual int LeastMultiplex => 16;

        internal virtual int StartLines => RamRows;

        // Moves the picture to the right on its way to the glass, for BurnInGuard. Not for a sideways picture.
        internal int ColumnShift
        {
            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                RepaintDue |= value != _columnShift;
                _columnShift = value;
            }
        }

        /// <summary>Sets contrast, pre-charge and VCOMH together, from 0 (the dimmest that the controller goes) to 100.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetBrightness(int percent)
        {
            // The eye is more sensitive at the dim end, so the current rises with the square.
            Contrast = percent >= 0 && percent <= 100 ? 1 + (254 * percent * percent / 10_000) : throw Errors.Range(nameof(percent), percent, 0, 100);
            PrechargePhase2 = percent < 50 ? 1 + (14 * percent / 50) : 15;
            Vcomh = percent switch
            {
                < 5 => VcomhLevel.Low,
                < 50 => VcomhLevel.Medium,
                _ => VcomhLevel.High,
            };
        }

        /// <summary>Puts each setting through <see cref="PutSetting"/>.</summary>
        protected sealed override void PutSettings()
        {
            bool rowsFlipped = RowsFlipped;
            PutSetting(Command.SetDisplayClock, _clock);
            PutSetting(Command.SetMultiplexRatio, _multiplex - 1);
            PutSetting(Command.SetDisplayOffset, (_offset + (rowsFlipped ? -_wiring.FirstLine : _wiring.FirstLine)) & (RamRows - 1));
            PutSetting(Command.SetStartLine, _startLine);
            PutSetting(Command.SetSegmentRemap, ColumnsFlipped ? 0 : 1);
            PutSetting(Command.SetComScanDirection, rowsFlipped ? 0 : 8);
            PutSetting(Command.SetComPins, _comPins);
            PutSetting(Command.SetContrast, _contrast);
            PutSetting(Command.SetPrechargePeriod, _precharge);
            if (!DarkensOnVcomh)
            {
                PutSetting(Command.SetVcomhDeselectLevel, _vcomh);
            }

            PutSetting(Command.EntireDisplayOn, _allPixelsOn);
            PutSetting(Command.SetInverseDisplay, Inverted ? 1 : 0);
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void Set(ref int setting, int value, int brightness = 0)
        {
            Change(ref setting, value);
            BrightnessSet |= brightness;
        }
    }
}
