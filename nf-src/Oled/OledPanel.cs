using System;

namespace nanoDisplays
{
    /// <summary>Describes an OLED module's screen: its size and how it is wired to the controller.</summary>
    public sealed class OledPanel
    {
        internal readonly int FirstColumn;
        internal readonly ComPins ComPins;
        internal readonly int Contrast;
        internal readonly bool InternalReference;

        // How many scan lines lie before the glass's first.
        internal int FirstLine;

        // How the usual module of this size is wired to a controller with 132 columns, the SH1106, if that differs.
        internal OledPanel On132Columns;

        /// <summary>Describes a panel.</summary>
        /// <param name="width">8 to 128 pixels, a multiple of 8.</param>
        /// <param name="height">16 to 64 pixels, a multiple of 8; 128 for an SH1107.</param>
        /// <param name="firstColumn">Which of 128 columns is at the left edge when upright. An SH1106 has two more on either side, so -2 is its RAM column 0.</param>
        /// <param name="comPins">How the rows are wired.</param>
        /// <param name="contrast">The contrast to start with, 0 to 255.</param>
        /// <param name="internalReference">Whether the module has no reference resistor, and needs the controller's own current source.</param>
        public OledPanel(int width, int height, int firstColumn = 0, ComPins comPins = ComPins.Alternative, int contrast = 0xCF, bool internalReference = false)
        {
            if (width < 8 || width > 128 || height < 16 || (height > 64 && height != 128) || ((width | height) & 7) != 0)
            {
                throw new ArgumentException("A panel is 8x16 to 128x64 pixels in steps of 8, or 128 high. For a greyscale OLED, use Ssd1327.");
            }

            Width = width;
            Height = height;
            FirstColumn = firstColumn >= -2 && firstColumn <= 130 - width ? firstColumn : throw Errors.Range(nameof(firstColumn), firstColumn, -2, 130 - width);
            ComPins = Checked(comPins);
            Contrast = (contrast & ~0xFF) == 0 ? contrast : throw Errors.Range(nameof(contrast), contrast, 0, 255);
            InternalReference = internalReference;
        }

        /// <summary>The GME12864-11 module, 128x64.</summary>
        public static OledPanel Gme12864 => Size128x64;

        /// <summary>The NB-104-0085 module, 128x32.</summary>
        public static OledPanel Nb1040085 => Size128x32;

        /// <summary>The usual 0.96, 1.3 and 2.42 inch panels.</summary>
        public static OledPanel Size128x64 => new OledPanel(128, 64);

        /// <summary>The usual 0.91 inch panel.</summary>
        public static OledPanel Size128x32 => new OledPanel(128, 32, 0, ComPins.Sequential, 0x8F) { On132Columns = new OledPanel(128, 32) { FirstLine = 16 } };

        /// <summary>The usual 0.69 inch panel.</summary>
        public static OledPanel Size96x16 => new OledPanel(96, 16, 0, ComPins.Sequential, 0xAF);

        /// <summary>The usual 0.42 inch panel, which has no reference resistor for an SSD1306 or SSD1315.</summary>
        public static OledPanel Size72x40 => new OledPanel(72, 40, 28, ComPins.Alternative, 0xAF, true) { On132Columns = new OledPanel(72, 40, 28) { FirstLine = 12 } };

        /// <summary>The usual 0.66 inch panel.</summary>
        public static OledPanel Size64x48 => new OledPanel(64, 48, 32);

        /// <summary>The usual 0.49 inch panel.</summary>
        public static OledPanel Size64x32 => new OledPanel(64, 32, 32) { On132Columns = new OledPanel(64, 32, 30) };

        /// <summary>The square SH1107 panels.</summary>
        public static OledPanel Size128x128 => new OledPanel(128, 128, contrast: 0x80);

        /// <summary>The SH1107 panel that is sold as 128x64. It is upright when tall; turn it with <see cref="PixelDisplay.Rotation"/>.</summary>
        public static OledPanel Size64x128 => new OledPanel(64, 128, contrast: 0x80);

        /// <summary>The width in pixels when upright.</summary>
        public int Width { get; }

        /// <summary>The height in pixels when upright.</summary>
        public int Height { get; }

        internal static ComPins Checked(ComPins value) => ((int)value & ~0x30) == 2 ? value : throw new ArgumentException("Use a named ComPins value.");
    }
}
