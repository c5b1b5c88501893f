namespace nanoDisplays
{
    /// <summary>Drives an SSD1315, which many modules sold as SSD1306 now carry.</summary>
    public sealed class Ssd1315 : Ssd13xx
    {
        /// <inheritdoc cref="Ssd1306(DisplayBus, OledPanel, bool)"/>
        public Ssd1315(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, new[] { 6, 32, 64, 128, 3, 4, 5, 2 })
        {
            OscillatorFrequency = 9;
            PrechargePhase1 = 4;
            PrechargePhase2 = 4;
        }

        /// <summary>Contrast starts at 1, and each pre-charge phase counts double clocks.</summary>
        protected override void PutSetting(int command, int value) => base.PutSetting(command, command switch
        {
            Command.SetContrast when value == 0 => 1,
            Command.SetPrechargePeriod => (((value >> 4) + 1) / 2 * 16) + (((value & 15) + 1) / 2),
            _ => value,
        });

        /// <inheritdoc/>
        protected override void PutSetup(bool dark)
        {
            base.PutSetup(dark);
            Put(Command.SelectCurrentReference, NeedsInternalReference ? Command.Internal30Microamps : Command.Internal19Microamps);
            Put(Command.SetFade, 0);
            Put(Command.SetZoom, 0);
        }

        /// <inheritdoc/>
        protected override void PutScrollArguments(int firstPage, int speed, int lastPage, int rowsPerStep)
        {
            Put(rowsPerStep == 0 ? 0 : 1, firstPage);
            Put(speed, lastPage);
            if (rowsPerStep != 0)
            {
                Put(rowsPerStep);
            }

            Put(0, 127);
        }
    }
}
