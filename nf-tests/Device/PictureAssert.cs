using nanoDisplays.Simulator;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    public static class PictureAssert
    {
        public static void Shows(Bitmap picture, params string[] rows)
        {
            Assert.AreEqual(rows.Length, picture.Height, "height");
            for (int y = 0; y < rows.Length; y++)
            {
                Assert.AreEqual(rows[y], Row(picture, y), "row " + y);
            }
        }

        /// <summary>The glass shows these lines, and the datasheet was kept.</summary>
        public static void Shows(SimulatedDisplay glass, params string[] rows)
        {
            string[] lines = glass.GetLines();
            Assert.AreEqual(rows.Length, lines.Length, "height");
            for (int y = 0; y < rows.Length; y++)
            {
                Assert.AreEqual(rows[y], lines[y], "row " + y);
            }

            NoBreaches(glass);
        }

        public static void Shows(SimulatedDisplay glass, Bitmap picture)
        {
            string[] lines = glass.GetLines();
            Shows(picture, lines);
            NoBreaches(glass);
        }

        public static void Same(Bitmap expected, Bitmap actual)
        {
            for (int y = 0; y < expected.Height; y++)
            {
                Assert.AreEqual(Row(expected, y), Row(actual, y), "row " + y);
            }
        }

        public static void NoBreaches(SimulatedDisplay glass)
        {
            Breach[] breaches = glass.GetBreaches();
            Assert.AreEqual(0, breaches.Length, breaches.Length == 0 ? "" : breaches[0].ToString());
        }

        private static string Row(Bitmap picture, int y)
        {
            char[] row = new char[picture.Width];
            for (int x = 0; x < row.Length; x++)
            {
                row[x] = picture.GetPixel(x, y) ? '#' : '.';
            }

            return new string(row);
        }
    }
}
