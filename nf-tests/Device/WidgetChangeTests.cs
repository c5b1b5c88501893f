using nanoDisplays.Widgets;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    // Widgets in programs that turn the display, change fonts and pages, and set the clock.
    [TestClass]
    public class WidgetChangeTests
    {
        private const long Second = 10_000_000;

        [TestMethod]
        public void WidgetsFollowARotation()
        {
            Ssd1306 oled = new OledRig(OledPanel.Size128x64).Oled;
            var field = new Field(oled, 0, 0, alignment: TextAlignment.Right);
            var bar = new ProgressBar(oled, 0, 1);
            var log = new TextConsole(oled, 0, 2);
            field.Show(1250);
            bar.Show(50);
            log.WriteLine("old");
            oled.Rotation = Rotation.Degrees90;
            oled.Clear();
            field.Show(1250);
            bar.Show(50);
            log.WriteLine("pump two has stopped");

            var expected = new Canvas(64, 128);
            expected.DrawText(0, 0, "      1250\n\nold\npump two\nhas\nstopped");
            expected.FillRectangle(0, 8, 30, 7);
            PictureAssert.Same(expected, oled.Canvas);
        }

        [TestMethod]
        public void AMenuFollowsAChangeOfFont()
        {
            Ssd1306 oled = new OledRig(OledPanel.Size128x32).Oled;
            var menu = new Menu(oled, new[] { "a", "b", "c", "d" });
            oled.GridFont = Fonts.Large16;
            menu.Index = 3;
            var expected = new Canvas(128, 32) { Font = Fonts.Large16 };
            expected.DrawText(0, 0, " c\n>d");
            PictureAssert.Same(expected, oled.Canvas);
        }

        [TestMethod]
        public void AMarqueeGoesOnWithEqualText()
        {
            var rig = new LcdRig(8, 2);
            var news = new Marquee(rig.Lcd, 0, 0);
            for (int i = 0; i < 5; i++)
            {
                news.Show(new string("Back door is open".ToCharArray()));
                news.Step();
            }

            rig.Shows("door is ", "        ");
        }

        [TestMethod]
        public void AMenuMayBeEmptyAndShowsALongItemInFull()
        {
            var rig = new LcdRig(8, 2);
            var empty = new Menu(rig.Lcd, new string[0]);
            empty.Down();
            empty.Step();
            Assert.AreEqual(-1, empty.Select());
            rig.Shows("        ", "        ");

            var menu = new Menu(rig.Lcd, new[] { "Night low", "Night high" });
            for (int i = 0; i < 5; i++)
            {
                menu.Step();
            }

            rig.Shows(">ght low", " Night h");
            menu.Down();
            rig.Shows(" Night l", ">Night h");
        }

        [TestMethod]
        public void AConsoleKnowsBackspaceAndDropsColours()
        {
            var rig = new LcdRig(8, 2);
            var log = new TextConsole(rig.Lcd);
            log.Write("PIN 129\b3\n\u001B[1;3");
            log.Write("2mOK\u001B[0m!");
            rig.Shows("PIN 123 ", "OK!     ");
        }

        [TestMethod]
        public void AChartKeepsNoiseFlatAndCollectsWhileHidden()
        {
            var canvas = new Canvas(6, 3);
            var chart = new Chart(canvas, 0, 0, 6, 3) { MinimumRange = 1, IsVisible = false };
            for (int i = 0; i < 5; i++)
            {
                chart.Add(i % 2 == 0 ? 21.50 : 21.51);
            }

            PictureAssert.Shows(canvas, "......", "......", "......");
            chart.IsVisible = true;
            PictureAssert.Shows(canvas, "......", ".#####", "......");
        }

        [TestMethod]
        public void TheGuardIgnoresAClockJumpAndKeepsANewBrightness()
        {
            Ssd1306 oled = new OledRig(OledPanel.Size96x16).Oled;
            var guard = new BurnInGuard(oled);
            guard.Update(0);
            guard.Update(1_000_000_000 * Second);
            Assert.IsTrue(oled.IsOn && oled.Contrast == 0xAF);
            guard.Update(1_000_000_061 * Second);
            oled.SetBrightness(30);
            guard.Update(1_000_000_062 * Second);
            Assert.AreEqual(3, oled.Contrast);
            guard.Wake();
            Assert.IsTrue(oled.Contrast == 23 && oled.Vcomh == VcomhLevel.Medium);
        }

        [TestMethod]
        public void TheGuardMovesSidewaysWhereDownWouldCutOrChangeColour()
        {
            for (int row = 1; row < 8; row += 6)
            {
                var rig = new OledRig(OledPanel.Size128x64);
                var guard = new BurnInGuard(rig.Oled, 0, 0);
                rig.Oled.Write(0, row, "21.5 g");
                for (int s = 0; s <= 240; s += 120)
                {
                    guard.Update(s * Second);
                }

                rig.Flush();
                var expected = new Canvas(128, 64);
                expected.DrawBitmap(2, 0, rig.Canvas);
                PictureAssert.Shows(rig.Glass, expected);

                rig.Canvas.DrawPixel(127, 0);
                guard.Update(241 * Second);
                rig.Flush();
                PictureAssert.Shows(rig.Glass, rig.Canvas);
            }
        }
    }
}
