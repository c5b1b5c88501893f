namespace nanoDisplays
{
    /// <summary>Drives an SSD1306.</summary>
    public sealed class Ssd1306 : Ssd13xx
    {
        // 5, 64, 128, 256, 3, 4, 25 and 2 frames.
        private const long Speeds = 0x01_18_03_02_FF_7F_3F_04;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The way to the display, which the driver then owns.</param>
        /// <param name="panel">The glass.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        public Ssd1306(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, Speeds)
        {
        }

        // Later revisions fade and zoom, as do the SSD1315s that are sold as SSD1306, and a restart ends neither.
        internal override void PutSetup(bool dark)
        {
            base.PutSetup(dark);
            if (Panel.InternalReference)
            {
                Link.Put(Command.SelectCurrentReference, Command.Internal30Microamps);
            }

            Link.Put(Command.SetFade, 0);
            Link.Put(Command.SetZoom, 0);
        }

        internal override void PutScrollArguments(int firstPage, int speed, int lastPage, int rowsPerStep)
        {
            Link.Put(0, firstPage);
            Link.Put(speed, lastPage);
            Link.Put(rowsPerStep);
            if (rowsPerStep == 0)
            {
                Link.Put(0xFF);
            }
        }
    }
}
