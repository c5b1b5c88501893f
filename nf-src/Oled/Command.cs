namespace nanoDisplays
{
    // The controllers' commands, by their datasheet names.
    internal static class Command
    {
        internal const int SetLowerColumn = 0x00;
        internal const int SetHigherColumn = 0x10;
        internal const int SetAddressingMode = 0x20;
        internal const int SetColumnAddress = 0x21;
        internal const int SetPageAddress = 0x22;
        internal const int SetFade = 0x23;
        internal const int RightHorizontalScroll = 0x26;
        internal const int VerticalAndRightScroll = 0x29;
        internal const int DeactivateScroll = 0x2E;
        internal const int ActivateScroll = 0x2F;
        internal const int SetPumpVoltage = 0x30;
        internal const int SetStartLine = 0x40;
        internal const int SetContrast = 0x81;
        internal const int SetChargePump = 0x8D;
        internal const int SetSegmentRemap = 0xA0;
        internal const int SetVerticalScrollArea = 0xA3;
        internal const int EntireDisplayOn = 0xA4;
        internal const int SetInverseDisplay = 0xA6;
        internal const int SetMultiplexRatio = 0xA8;
        internal const int SelectCurrentReference = 0xAD;
        internal const int SetDcDc = 0xAD;
        internal const int DisplayOff = 0xAE;
        internal const int DisplayOn = 0xAF;
        internal const int SetPageStart = 0xB0;
        internal const int SetComScanDirection = 0xC0;
        internal const int SetDisplayOffset = 0xD3;
        internal const int SetDisplayClock = 0xD5;
        internal const int SetZoom = 0xD6;
        internal const int SetPrechargePeriod = 0xD9;
        internal const int SetComPins = 0xDA;
        internal const int SetVcomhDeselectLevel = 0xDB;
        internal const int Nop = 0xE3;
        internal const int EndReadModifyWrite = 0xEE;
        internal const int SetCommandLock = 0xFD;

        internal const int HorizontalAddressing = 0x00;
        internal const int ChargePumpOn = 0x14;
        internal const int ChargePumpOff = 0x10;
        internal const int DcDcOn = 0x8B;
        internal const int DcDcOff = 0x8A;
        internal const int Internal19Microamps = 0x10;
        internal const int Internal30Microamps = 0x30;
        internal const int Unlock = 0x12;
    }
}
