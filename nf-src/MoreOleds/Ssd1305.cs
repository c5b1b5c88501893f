using System;

namespace nanoDisplays
{
    /// <summary>Drives an SSD1305, as on 2.23 and 2.42 inch modules. Those make the panel's supply themselves.</summary>
    public sealed class Ssd1305 : OledDisplay
    {
        private const int DeactivateScroll = 0x2E;
        private const int LookUpTable = 0x91;
        private const int MasterConfiguration = 0xAD;
        private const int ColorAndPowerMode = 0xD8;
        private const int VcomhDeselectLevel = 0xDB;

        private const int ExternalSupply = 0x8E;
        private const int MonochromeLowPower = 0x05;
        private const int WidestPulse = 0x3F;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The module.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        public Ssd1305(DisplayBus bus, Ssd1305Panel panel, bool secondBuffer = true)
            : base(bus, (panel ?? throw new ArgumentNullException(nameof(panel))).Glass, secondBuffer, 132, false)
        {
            PrechargePhase1 = 2;
            PrechargePhase2 = 13;
        }

        /// <inheritdoc/>
        protected override void PutSetup(bool dark)
        {
            Put(DeactivateScroll);
            Put(MasterConfiguration, ExternalSupply);
            Put(ColorAndPowerMode, MonochromeLowPower);
            Put(LookUpTable, WidestPulse);
            Put(WidestPulse, WidestPulse);
            Put(WidestPulse);
        }

        /// <summary>Its VCOMH levels are 00, 34 and 3C.</summary>
        protected override void PutSetting(int command, int value) => base.PutSetting(command, command switch
        {
            VcomhDeselectLevel when value == (int)VcomhLevel.Medium => 0x34,
            VcomhDeselectLevel when value == (int)VcomhLevel.High => 0x3C,
            _ => value,
        });
    }
}
