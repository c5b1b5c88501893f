namespace nanoDisplays
{
    /// <summary>Drives an SSD1315, which many modules sold as SSD1306 now carry.</summary>
    public sealed class Ssd1315 : Ssd13xx
    {
        // 6, 32, 64, 128, 3, 4, 5 and 2 frames.
        private const long Speeds = 0x01_04_03_02_7F_3F_1F_05;

        /// <inheritdoc cref="Ssd1306(DisplayBus, OledPanel, bool)"/>
        public Ssd1315(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, Speeds)
        {
            Clock = 0x90;
            Precharge = 0x44;
        }

        // Contrast starts at 1, and each pre-charge phase counts double clocks.
        internal override void PutSetting(int command, int value) => Link.Put(command, command switch
        {
            Command.SetContrast when value == 0 => 1,
            Command.SetPrechargePeriod => (((value >> 4) + 1) / 2 * 16) + (((value & 15) + 1) / 2),
            _ => value,
        });

        internal override void PutSetup(bool dark)
        {
            base.PutSetup(dark);
            Link.Put(Command.SelectCurrentReference, Panel.InternalReference ? Command.Internal30Microamps : Command.Internal19Microamps);
            Link.Put(Command.SetFade, 0);
            Link.Put(Command.SetZoom, 0);
        }

        internal override void PutScrollArguments(int firstPage, int speed, int lastPage, int rowsPerStep)
        {
            Link.Put(rowsPerStep == 0 ? 0 : 1, firstPage);
            Link.Put(speed, lastPage);
            if (rowsPerStep != 0)
            {
                Link.Put(rowsPerStep);
            }

            Link.Put(0, 127);
        }
    }
}
