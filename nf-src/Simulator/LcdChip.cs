namespace nanoDisplays.Simulator
{
    /// <summary>The character controllers that can be simulated.</summary>
    public enum LcdChip
    {
        /// <summary>RW1063 or AC780S, with the timing of the AMC modules.</summary>
        Rw1063,

        /// <summary>HD44780 behind a PCF8574 backpack.</summary>
        Pcf8574,

        /// <summary>ST7032, which shows nothing until its contrast is set.</summary>
        St7032,

        /// <summary>AiP31068.</summary>
        Aip31068,

        /// <summary>An HD44780 behind an MCP23008, wired as on Adafruit's backpack.</summary>
        Mcp23008,

        /// <summary>An HD44780 on a board's own pins. Connect it with <see cref="SimulatedBus.OnPins"/>; a state has the bits of the common backpack.</summary>
        Gpio,

        /// <summary>An HD44780 behind a 74HC595, wired as on Adafruit's backpack. Connect it with <see cref="SimulatedBus.OnPins"/>.</summary>
        ShiftRegister,
    }
}
