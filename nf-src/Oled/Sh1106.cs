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
            if (panel.InternalReference)
            {
                throw new ArgumentException("An SH1106 has no internal current reference.");
            }

            Clock = 0x50;
            Precharge = 0x22;
        }

        internal override void PutSetup() => Link.Put(Command.SetPumpVoltage | EightVolts);

        internal override void PutAddressingMode() => Link.Put(Command.EndReadModifyWrite);

        internal override void PutSupply(bool on) => Link.Put(Command.SetDcDc, on ? Command.DcDcOn : Command.DcDcOff);
    }
}
