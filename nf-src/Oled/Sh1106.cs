using System;

namespace nanoDisplays
{
    /// <summary>Drives an SH1106, as on most 1.3 inch modules. It has 132 columns of RAM, page addressing only, and no hardware scroll.</summary>
    public sealed class Sh1106 : OledDisplay
    {
        private const int EightVolts = 2;

        /// <inheritdoc cref="Ssd1306(DisplayBus, OledPanel, bool)"/>
        public Sh1106(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, 132, true)
        {
            if (NeedsInternalReference)
            {
                throw new ArgumentException("An SH1106 has no internal current reference.");
            }

            OscillatorFrequency = 5;
            PrechargePhase1 = 2;
            PrechargePhase2 = 2;
        }

        /// <inheritdoc/>
        protected override bool DarkensOnVcomh => true;

        /// <summary>The converter may be set only while the glass is off. It is enabled after reset, and starts and stops with the display.</summary>
        protected override void PutSetup(bool dark)
        {
            Put(Command.SetPumpVoltage | EightVolts);
            if (dark)
            {
                Put(Command.SetDcDc, ExternalVcc ? Command.DcDcOff : Command.DcDcOn);
            }
        }

        /// <inheritdoc/>
        protected override void PutAddressingMode() => Put(Command.EndReadModifyWrite);

        /// <summary>Pre-charge is the low nibble here, VCOMH is 0.43 plus 0.006415 a step, and the sides cannot be swapped.</summary>
        protected override void PutSetting(int command, int value) => base.PutSetting(command, command switch
        {
            Command.SetPrechargePeriod => (value >> 4) | ((value & 15) << 4),
            Command.SetVcomhDeselectLevel => 0x22 + (((value * 28) + 24) / 48),
            Command.SetComPins => value & 0x12,
            _ => value,
        });
    }
}
