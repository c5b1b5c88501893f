using System;

namespace nanoDisplays
{
    /// <summary>Drives an SH1106, as on most 1.3 inch modules. It has 132 columns of RAM, page addressing only, and no hardware scroll.</summary>
    public sealed class Sh1106 : OledDisplay
    {
        private const int EightVolts = 2;

        /// <inheritdoc cref="Ssd1306(DisplayBus, OledPanel, bool)"/>
        public Sh1106(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, 132, true, panel?.OnSh1106)
        {
            if ((panel.OnSh1106 ?? panel).InternalReference)
            {
                throw new ArgumentException("An SH1106 has no internal current reference.");
            }

            Clock = 0x50;
            Precharge = 0x22;
        }

        internal override bool DarkensOnVcomh => true;

        // The converter may be set only while the glass is off. It is enabled after reset.
        internal override void PutSetup(bool dark)
        {
            Link.Put(Command.SetPumpVoltage | EightVolts);
            if (dark)
            {
                Link.Put(Command.SetDcDc, ExternalVcc ? Command.DcDcOff : Command.DcDcOn);
            }
        }

        internal override void PutAddressingMode() => Link.Put(Command.EndReadModifyWrite);

        // An enabled converter starts and stops with the display.
        internal override void PutSupply(bool on)
        {
        }

        // Pre-charge is the low nibble here, VCOMH is 0.43 plus 0.006415 a step, and the sides cannot be swapped.
        internal override void PutSetting(int command, int value) => Link.Put(command, command switch
        {
            Command.SetPrechargePeriod => (value >> 4) | ((value & 15) << 4),
            Command.SetVcomhDeselectLevel => 0x22 + (((value * 28) + 24) / 48),
            Command.SetComPins => value & 0x12,
            _ => value,
        });
    }
}
