using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    // These talk to a real display, and skip until Connect returns one.
    [TestClass]
    public class HardwareTests
    {
        [TestMethod]
        public void DisplayAcknowledgesAFullScreen()
        {
            using Display display = Open();
            display.Wrap = TextWrap.Character;
            display.Write(new string('8', display.Columns * display.Rows));
            Assert.IsTrue(display.Flush(), "status " + (int)display.LastFault);
        }

        [TestMethod]
        public void DisplayRunsWithoutAFault()
        {
            using Display display = Open();
            display.RefreshInterval = 50;
            for (int i = 0; i < 200; i++)
            {
                display.WriteNumber(0, 0, i, width: 4);
                Assert.IsTrue(display.Flush(), "frame " + i + " status " + (int)display.LastFault);
            }
        }

        // For example, after adding a reference to nanoDisplays.Boards.Esp32 and its packages:
        // new Ssd1306(Esp32Board.WithPins(sda: 21, scl: 22).Open(0x3C), OledPanel.Gme12864)
        private static Display Connect() => null;

        private static Display Open()
        {
            Display display = Connect();
            if (display == null)
            {
                Assert.SkipTest("No display is configured in HardwareTests.Connect.");
            }

            display.Initialize();
            return display;
        }
    }
}
