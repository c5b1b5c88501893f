using System;

namespace nanoDisplays
{
    /// <summary>A picture of lit and dark pixels, as <c>nanodisplays image</c> makes them. Its bytes are in page layout: bands of eight rows, a byte per column, lowest bit on top.</summary>
    public class Bitmap
    {
        internal const int MaxSize = 8192;

        // Fields, because a property costs the interpreter four times as much.
        internal readonly byte[] Pixels;
        internal int Stride;
        internal int RowCount;

        // Null but for an OLED's canvas with a second buffer. Whoever reads Pixels settles it first.
        internal CallLog Calls;

        /// <summary>Wraps bytes that are already in page layout, without copying them.</summary>
        /// <param name="width">The width in pixels, 1 to 8,192.</param>
        /// <param name="height">The height in pixels, 1 to 8,192.</param>
        /// <param name="pages"><paramref name="width"/> bytes for every eight rows or part of them.</param>
        public Bitmap(int width, int height, byte[] pages)
        {
            CheckLength(pages, ByteCount(width, height));
            Pixels = pages;
            Stride = width;
            RowCount = height;
        }

        // A blank one, whose bytes may be more than it needs.
        internal Bitmap(int width, int height, int room)
        {
            Pixels = new byte[room];
            Stride = width;
            RowCount = height;
        }

        /// <summary>The width in pixels.</summary>
        public int Width => Stride;

        /// <summary>The height in pixels.</summary>
        public int Height => RowCount;

        /// <summary>Converts XBM rows (also U8g2's drawXBM): each padded to whole bytes, lowest bit leftmost.</summary>
        public static Bitmap FromXbm(int width, int height, byte[] rows) => FromRows(width, height, rows, 0);

        /// <summary>Converts Adafruit GFX rows: each padded to whole bytes, highest bit leftmost.</summary>
        public static Bitmap FromAdafruit(int width, int height, byte[] rows) => FromRows(width, height, rows, 7);

        /// <summary>Converts the arguments of Iot.Device.Ssd13xx's DrawBitmap, whose width is in bytes.</summary>
        public static Bitmap FromIotDevice(int widthInBytes, int height, byte[] rows) => FromRows(widthInBytes * 8, height, rows, 0);

        /// <summary>Whether a pixel is lit. Outside the picture none is.</summary>
        public bool GetPixel(int x, int y)
        {
            Calls?.Settle();
            return (x | y) >= 0 && x < Stride && y < RowCount && ((Pixels[((y >> 3) * Stride) + x] >> (y & 7)) & 1) != 0;
        }

        internal static int ByteCount(int width, int height)
        {
            if (width < 1 || width > MaxSize)
            {
                throw Errors.Range(nameof(width), width, 1, MaxSize);
            }

            return height >= 1 && height <= MaxSize ? width * ((height + 7) >> 3) : throw Errors.Range(nameof(height), height, 1, MaxSize);
        }

        private static void CheckLength(byte[] data, int length)
        {
            if ((data ?? throw new ArgumentNullException(nameof(data))).Length != length)
            {
                throw new ArgumentException("A bitmap of this size takes " + length + " bytes, not " + data.Length + ".");
            }
        }

        private static Bitmap FromRows(int width, int height, byte[] rows, int bitFlip)
        {
            byte[] pages = new byte[ByteCount(width, height)];
            int stride = (width + 7) >> 3;
            CheckLength(rows, stride * height);
            for (int y = 0; y < height; y++)
            {
                for (int x = 0; x < width; x++)
                {
                    if (((rows[(y * stride) + (x >> 3)] >> ((x & 7) ^ bitFlip)) & 1) != 0)
                    {
                        pages[((y >> 3) * width) + x] |= (byte)(1 << (y & 7));
                    }
                }
            }

            return new Bitmap(width, height, pages);
        }
    }
}
