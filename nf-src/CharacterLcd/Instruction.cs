namespace nanoDisplays
{
    // The HD44780 instruction set that all these controllers share, by its datasheet names.
    internal static class Instruction
    {
        internal const int ClearDisplay = 0x01;
        internal const int ReturnHome = 0x02;
        internal const int EntryModeIncrement = 0x06;
        internal const int DisplayControl = 0x08;
        internal const int ShiftDisplayLeft = 0x18;
        internal const int ShiftDisplayRight = 0x1C;
        internal const int FunctionSet = 0x20;
        internal const int SetCgramAddress = 0x40;
        internal const int SetDdramAddress = 0x80;

        internal const int DisplayOn = 0x04;
        internal const int CursorOn = 0x02;
        internal const int BlinkOn = 0x01;
        internal const int EightBits = 0x10;
        internal const int TwoLines = 0x08;
        internal const int TallFont = 0x04;
    }
}
