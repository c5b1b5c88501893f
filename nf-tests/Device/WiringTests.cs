using nanoDisplays.Simulator;
using nanoFramework.TestFramework;

namespace nanoDisplays.Tests
{
    [TestClass]
    public class WiringTests
    {
        [TestMethod]
        public void AnSh1107OnSpiShowsItsFarCorner()
        {
            var glass = new SimulatedOled(64, 128, OledChip.Sh1107);
            var oled = new Sh1107(SimulatedBus.Spi(glass), OledPanel.Size64x128) { Rotation = Rotation.Degrees90 };
            oled.Canvas.DrawPixel(127, 63);
            oled.Initialize();
            Assert.IsTrue(glass.GetPixel(0, 127) && !glass.GetPixel(0, 126) && !glass.GetPixel(1, 127));
        }

        [TestMethod]
        public void AnMcp23008BehindAMultiplexerComesBackAfterItsReset()
        {
            var glass = new SimulatedLcd(8, 2, LcdChip.Mcp23008);
            var chip = new SimulatedMultiplexer(null, glass);
            var lcd = new Mcp23008Lcd(new Tca9548a(chip.Connect(0x70)).Open(1, chip.Connect(0x20)), LcdPanel.Size8x2);
            lcd.Initialize();
            chip.PowerCycle();
            lcd.Write("Hi");
            Assert.IsFalse(lcd.Flush());
            Assert.IsTrue(lcd.Flush());
            Assert.AreEqual("Hi      ", glass.GetLines()[0]);
        }

        [TestMethod]
        public void AGroveBacklightTakesItsColour()
        {
            var glass = new SimulatedLcd(16, 2, LcdChip.Aip31068);
            var bus = new SimulatedBus(glass, 0x3E, 100_000);
            new GroveRgbLcd(bus, bus.ShareBacklight(0x30)) { BacklightColor = 0x102030 }.Initialize();
            Assert.AreEqual(0x102030, glass.BacklightColor);
        }
    }
}
