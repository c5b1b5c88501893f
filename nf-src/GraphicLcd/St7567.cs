namespace nanoDisplays
{
    /// <summary>Drives an ST7567 graphic LCD, on SPI or I2C. It takes the ST7565's commands.</summary>
    public sealed class St7567 : St7565
    {
        /// <inheritdoc cref="St7565(DisplayBus, St7565Panel, bool)"/>
        public St7567(DisplayBus bus, St7565Panel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer)
        {
        }

        /// <inheritdoc/>
        protected override string Advice => "An ST7567 is usually at 0x3F.";
    }
}
