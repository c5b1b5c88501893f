using System;

namespace nanoDisplays
{
    /// <summary>Drives an SH1107, as on 1.12 and 1.5 inch square modules and the 128x64 FeatherWing. It has no hardware scroll.</summary>
    public sealed class Sh1107 : OledDisplay
    {
        private const int PageAddressing = 0x20;
        private const int SetFirstCommon = 0xDC;

        // The value after reset.
        private const int DcDcOn = 0x81;

        /// <inheritdoc cref="Ssd1306(DisplayBus, OledPanel, bool)"/>
        public Sh1107(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, 128, true, 128)
        {
            if (panel.Height != 128 || NeedsInternalReference)
            {
                throw new ArgumentException("An SH1107 panel is 128 high, with no internal reference. For 128x64, use Size64x128 and Rotation.");
            }

            OscillatorFrequency = 5;
            PrechargePhase2 = PrechargePhase1 = 2;
        }

        /// <inheritdoc/>
        protected override bool DarkensOnVcomh => true;

        /// <inheritdoc/>
        protected override void PutSetup(bool dark)
        {
            // The converter may be set only while the glass is off.
            if (dark)
            {
                Put(Command.SetDcDc, ExternalVcc ? Command.DcDcOff : DcDcOn);
            }
        }

        /// <inheritdoc/>
        protected override void PutAddressingMode()
        {
            Put(Command.EndReadModifyWrite);
            Put(PageAddressing);
        }

        /// <summary>The display offset brings column 0 to the glass's edge, from either side.</summary>
        protected override int GetFirstColumn(bool flipped) => 0;

        /// <summary>Here the commons are the columns and the segments the rows. The glass is on the middle commons, and upright is A0 C0.</summary>
        protected override void PutSetting(int command, int value)
        {
            switch (command)
            {
                case Command.SetStartLine:
                    Put(SetFirstCommon, value);
                    break;
                case Command.SetDisplayOffset:
                    Put(command, (value + 64 + (Panel.Width / 2)) & 127);
                    break;
                case Command.SetSegmentRemap:
                    Put(Command.SetComScanDirection | (value == 0 ? 8 : 0));
                    break;
                case Command.SetComScanDirection:
                    Put(Command.SetSegmentRemap | (value == 0 ? 1 : 0));
                    break;
                case Command.SetPrechargePeriod:
                    Put(command, (value >> 4) | ((value & 15) << 4));
                    break;
                case Command.SetVcomhDeselectLevel:
                    Put(command, 0x22 + (((value * 28) + 24) / 48));
                    break;
                case not Command.SetComPins:
                    base.PutSetting(command, value);
                    break;
            }
        }
    }
}
