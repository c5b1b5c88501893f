using System;

namespace nanoDisplays
{
    /// <summary>The glass of an SSD1327 module, in the middle of the controller's 128 columns.</summary>
    public sealed class Ssd1327Panel
    {
        internal readonly int Offset;

        /// <summary>Describes a module.</summary>
        /// <param name="width">8 to 128 pixels, a multiple of 4.</param>
        /// <param name="height">16 to 128 pixels, a multiple of 8.</param>
        /// <param name="offset">The display offset when upright, 0 to 127: the byte after A2 in its maker's start-up code.</param>
        public Ssd1327Panel(int width, int height, int offset)
        {
            Width = Ranges.Check(nameof(width), width, 8, 128);
            Height = Ranges.Check(nameof(height), height, 16, 128);
            Offset = Ranges.Check(nameof(offset), offset, 0, 127);
            if (width % 4 != 0)
            {
                throw new ArgumentException("The width must be a multiple of 4.");
            }
        }

        /// <summary>The usual 1.5 inch panel, as from Adafruit, Midas and Waveshare.</summary>
        public static Ssd1327Panel Size128x128 => new Ssd1327Panel(128, 128, 0);

        /// <summary>The 128x96 panel.</summary>
        public static Ssd1327Panel Size128x96 => new Ssd1327Panel(128, 96, 32);

        /// <summary>Seeed's Grove 96x96.</summary>
        public static Ssd1327Panel Size96x96 => new Ssd1327Panel(96, 96, 32);

        /// <summary>The width in pixels when upright.</summary>
        public int Width { get; }

        /// <summary>The height in pixels when upright.</summary>
        public int Height { get; }
    }
}
