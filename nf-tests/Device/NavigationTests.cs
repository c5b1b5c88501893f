using nanoDisplays.Widgets;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class NavigationTests
    {
        [TestMethod]
        public void HiddenPagesKeepTheirValuesAndDrawNothing()
        {
            var rig = new LcdRig(8, 2);
            var first = new Field(rig.Lcd, 0, 0);
            var second = new Field(rig.Lcd, 0, 0);
            var pages = new Pages(rig.Lcd, new PageIndicator(rig.Lcd, 5, 1), new Widget[] { first }, new Widget[] { second });
            first.Show("one");
            rig.Shows("one     ", "     1/2");
            second.Show(42);
            Assert.AreEqual(0, rig.Shows("one     ", "     1/2"));
            pages.Next();
            first.Show("uno");
            rig.Shows("42      ", "     2/2");
            pages.Previous();
            rig.Shows("uno     ", "     1/2");
        }

        [TestMethod]
        public void ASettingsMenuEditsCancelsAndNests()
        {
            var rig = new LcdRig();
            Setting target = Setting.Number("Target", 215, 50, 220, step: 5, decimals: 1, unit: "°C");
            Setting beep = Setting.OnOff("Beep");
            var menu = new SettingsMenu(rig.Lcd, new[] { target, Setting.Submenu("More", beep, Setting.Choice("Mode", 0, "auto", "day")) });
            rig.Shows(">Target   21.5°C", " More          >");
            menu.Select();
            menu.Up();
            menu.Up();
            rig.Shows("*Target   22.0°C", " More          >");
            Assert.IsTrue(menu.Back() && target.Value == 215);
            menu.Select();
            menu.Down();
            Assert.IsTrue(menu.Select() == target && target.Value == 210);
            menu.Down();
            menu.Select();
            Assert.IsTrue(menu.Select() == beep && beep.Value == 1);
            menu.Down();
            menu.Select();
            menu.Down();
            menu.Select();
            rig.Shows(" Beep         on", ">Mode        day");
            Assert.IsTrue(menu.Back() && !menu.Back());
            rig.Shows(" Target   21.0°C", ">More          >");
        }

        [TestMethod]
        public void OnEightColumnsTheValueGoesBelow()
        {
            var rig = new LcdRig(8, 2);
            var menu = new SettingsMenu(rig.Lcd, new[] { Setting.OnOff("Heating"), Setting.Number("Target", 215, 50, 300, decimals: 1, unit: "°C") });
            rig.Shows(">Heating", "     off");
            menu.Down();
            rig.Shows(">Target ", "  21.5°C");
        }

        [TestMethod]
        public void PixelWidgetsDraw()
        {
            var canvas = new Canvas(12, 6);
            new Bar(canvas, 0, 0, 12, 6).Show(50);
            PictureAssert.Shows(canvas, ".##########.", "#..........#", "#.####.....#", "#.####.....#", "#..........#", ".##########.");
            var icon = new Canvas(8, 8);
            icon.DrawBitmap(0, 0, Icons.Small(Icon.ArrowUp), Turn.Clockwise);
            Assert.IsTrue(icon.GetPixel(7, 3) && !icon.GetPixel(7, 0));
        }

        // The desktop tests decode every length with another reader. This shows that nanoCLR makes the same code.
        [TestMethod]
        public void AQrCodeIsTheSameOnEveryRuntime()
        {
            var canvas = new Canvas(64, 64);
            new QrCode(canvas, 0, 0, 64).Show("é😀" + new string('x', 170));
            int sum = 0;
            for (int i = 0; i < 64 * 64; i++)
            {
                sum = ((sum * 31) + (canvas.GetPixel(i % 64, i / 64) ? 1 : 0)) % 1_000_003;
            }

            Assert.AreEqual(555_412, sum);
        }
    }
}
