namespace nanoDisplays
{
    /// <summary>Drives an AiP31068, as on Grove LCDs, at address 0x3E. For a Grove module with an RGB backlight, use <c>GroveRgbLcd</c>.</summary>
    public class Aip31068 : NativeI2cLcd
    {
        // Longer runs are reported to fail on Grove modules.
        private const int LongestRun = 20;

        /// <summary>Allocates the buffers. It does no I/O.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="rom">The controller's character set.</param>
        public Aip31068(DisplayBus bus, LcdPanel panel, LcdRom rom = LcdRom.A00)
            : base(bus, panel, rom, false, LongestRun)
        {
        }

        /// <inheritdoc/>
        protected override string Advice => "An AiP31068 is at 0x3E.";

        /// <summary>A module is reported to refuse about its first eight writes.</summary>
        protected override int Attempts => 12;

        /// <summary>Function Set goes out four times, as in an HD44780's reset by instruction.</summary>
        protected override void SetUpInterface(int functionSet)
        {
            base.SetUpInterface(functionSet);
            Wait(4500);
            base.SetUpInterface(functionSet);
            Wait(150);
            base.SetUpInterface(functionSet);
            base.SetUpInterface(functionSet);
        }
    }
}
