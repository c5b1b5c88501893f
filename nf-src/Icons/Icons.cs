using System;

namespace nanoDisplays
{
    /// <summary>Everyday icons as bitmaps. Each is made on its first use and then kept.</summary>
    public static class Icons
    {
        // In the table an icon has 32 bytes for 16x16, then 8 for 8x8.
        private const int EntryLength = 40;

        private static Bitmap[] s_made;

        /// <summary>An icon of 8x8 pixels.</summary>
        public static Bitmap Small(Icon icon) => Get(icon, 8);

        /// <summary>An icon of 16x16 pixels.</summary>
        public static Bitmap Large(Icon icon) => Get(icon, 16);

        private static Bitmap Get(Icon icon, int size)
        {
            byte[] table = IconTable.Data;
            s_made ??= new Bitmap[2 * table.Length / EntryLength];
            int index = icon >= 0 && (int)icon < s_made.Length / 2 ? (2 * (int)icon) + (size / 16) : throw new ArgumentException("Use a named Icon value.");
            if (s_made[index] == null)
            {
                byte[] pages = new byte[size * size / 8];
                Array.Copy(table, ((int)icon * EntryLength) + (size == 8 ? 32 : 0), pages, 0, pages.Length);
                s_made[index] = new Bitmap(size, size, pages);
            }

            return s_made[index];
        }
    }
}
