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
                Assert.IsTrue(rows[y] == lines[y], WithoutCommas("row " + y + " is <" + lines[y] + "> and not <" + rows[y] + ">"));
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
            Assert.AreEqual(0, breaches.Length, breaches.Length == 0 ? "" : WithoutCommas(breaches[0].ToString()));
        }

        // Test Explorer splits a result at commas, and drops a message that holds one.
        private static string WithoutCommas(string message)
        {
            char[] text = message.ToCharArray();
            for (int i = 0; i < text.Length; i++)
            {
                text[i] = text[i] == ',' ? ';' : text[i];
            }

            return new string(text);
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
