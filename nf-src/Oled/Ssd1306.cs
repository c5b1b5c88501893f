namespace nanoDisplays
{
    /// <summary>Drives an SSD1306.</summary>
    public sealed class Ssd1306 : Ssd13xx
    {
        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        public Ssd1306(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, new[] { 5, 64, 128, 256, 3, 4, 25, 2 })
        {
        }

        /// <summary>Later revisions fade and zoom, as do the SSD1315s that are sold as SSD1306, and a restart ends neither.</summary>
        protected override void PutSetup(bool dark)
        {
            base.PutSetup(dark);
            if (NeedsInternalReference)
            {
                Put(Command.SelectCurrentReference, Command.Internal30Microamps);
            }

            Put(Command.SetFade, 0);
            Put(Command.SetZoom, 0);
        }

        /// <inheritdoc/>
        protected override void PutScrollArguments(int firstPage, int speed, int lastPage, int rowsPerStep)
        {
            Put(0, firstPage);
            Put(speed, lastPage);
            Put(rowsPerStep);
            if (rowsPerStep == 0)
            {
                Put(0xFF);
            }
        }
    }
}
