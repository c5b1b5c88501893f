using System;

namespace nanoDisplays
{
    /// <summary>Describes an ST7565 or ST7567 module's screen: its size, its wiring and the voltage that it needs. Modules that look alike differ in all of these.</summary>
    public sealed class St7565Panel
    {
        internal const int RamColumns = 132;

        internal readonly int FirstColumn;
        internal readonly bool ReverseColumns;
        internal readonly bool ReverseRows;
        internal readonly int Bias;
        internal readonly int Ratio;
        internal readonly int Contrast;
        internal readonly int StartLine;

        /// <summary>Describes a module. To find the values, look for these commands in its maker's start-up code.</summary>
        /// <param name="width">8 to 132 pixels.</param>
        /// <param name="height">8 to 64 pixels, a multiple of 8.</param>
        /// <param name="firstColumn">The RAM column at the left edge when upright, usually 0 or 4.</param>
        /// <param name="reverseColumns">True for A1, false for A0.</param>
        /// <param name="reverseRows">True for C8, false for C0.</param>
        /// <param name="bias">9 for A2, which is a bias of 1/9, or 7 for A3.</param>
        /// <param name="ratio">The regulator's ratio, 0 to 7, for 20 to 27.</param>
        /// <param name="contrast">The contrast to start with, 0 to 63: the byte after 81.</param>
        /// <param name="startLine">The RAM row at the top, 0 to 63, for 40 to 7F.</param>
        public St7565Panel(int width, int height, int firstColumn, bool reverseColumns, bool reverseRows, int bias, int ratio, int contrast, int startLine = 0)
        {
            Width = Ranges.Check(nameof(width), width, 8, RamColumns);
            Height = Ranges.Check(nameof(height), height, 8, 64);
            FirstColumn = Ranges.Check(nameof(firstColumn), firstColumn, 0, RamColumns - width);
            ReverseColumns = reverseColumns;
            ReverseRows = reverseRows;
            Bias = bias is 7 or 9 ? bias : throw new ArgumentOutOfRangeException(nameof(bias), "bias is " + bias + ", but must be 7 or 9.");
            Ratio = Ranges.Check(nameof(ratio), ratio, 0, 7);
            Contrast = Ranges.Check(nameof(contrast), contrast, 0, 63);
            StartLine = Ranges.Check(nameof(startLine), startLine, 0, 63);
        }

        /// <summary>The ERC12864, an ST7565.</summary>
        public static St7565Panel Erc12864 => new St7565Panel(128, 64, 0, reverseColumns: false, reverseRows: true, bias: 9, ratio: 7, contrast: 0x05);

        /// <summary>The EA DOGM128, an ST7565.</summary>
        public static St7565Panel Dogm128 => new St7565Panel(128, 64, 0, reverseColumns: true, reverseRows: false, bias: 9, ratio: 7, contrast: 0x18);

        /// <summary>Newhaven's C12864, an ST7565.</summary>
        public static St7565Panel NhdC12864 => new St7565Panel(128, 64, 4, reverseColumns: true, reverseRows: false, bias: 9, ratio: 5, contrast: 0x2A);

        /// <summary>Newhaven's C12832, an ST7565 of 128x32.</summary>
        public static St7565Panel NhdC12832 => new St7565Panel(128, 32, 4, reverseColumns: true, reverseRows: false, bias: 9, ratio: 3, contrast: 0x0A);

        /// <summary>The LM6059 that Adafruit sells, an ST7565.</summary>
        public static St7565Panel Lm6059 => new St7565Panel(128, 64, 1, reverseColumns: false, reverseRows: true, bias: 7, ratio: 7, contrast: 0x18, startLine: 32);

        /// <summary>The JLX12864, an ST7567 on SPI.</summary>
        public static St7565Panel Jlx12864 => new St7565Panel(128, 64, 4, reverseColumns: true, reverseRows: false, bias: 7, ratio: 3, contrast: 0x0A);

        /// <summary>The ENH DG128064I, an ST7567 on SPI, or on I2C at 0x3F.</summary>
        public static St7565Panel EnhDg128064I => new St7565Panel(128, 64, 4, reverseColumns: true, reverseRows: false, bias: 9, ratio: 3, contrast: 0x32);

        /// <summary>The OS12864, an ST7567.</summary>
        public static St7565Panel Os12864 => new St7565Panel(128, 64, 4, reverseColumns: true, reverseRows: false, bias: 7, ratio: 6, contrast: 0x0C);

        /// <summary>The width in pixels when upright.</summary>
        public int Width { get; }

        /// <summary>The height in pixels when upright.</summary>
        public int Height { get; }
    }
}
