using nanoDisplays.Widgets;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class WidgetTests
    {
        private const long Second = 10_000_000;

        [TestMethod]
        public void ConsoleWrapsWordsAndScrolls()
        {
            var rig = new LcdRig(8);
            var console = new TextConsole(rig.Lcd);
            console.WriteLine("a\tb");
            console.Write("one t");
            rig.Shows("a   b   ", "one t   ");
            console.WriteLine("hree");
            rig.Shows("one     ", "three   ");
            console.WriteLine();
            console.Write("12345678 é😀");
            rig.Shows("12345678", "é?      ");
            console.Clear();
            console.Write("x\r\n\r\ny");
            rig.Shows("        ", "y       ");
        }

        [TestMethod]
        public void FieldLeavesNothingStale()
        {
            var rig = new LcdRig(8);
            rig.Lcd.Write("[      ]");
            var field = new Field(rig.Lcd, 1, 0, 6, TextAlignment.Right);
            field.Show("much too long");
            rig.Shows("[much t]", "        ");
            field.Show(215, decimals: 1);
            rig.Shows("[  21.5]", "        ");
            field.Show(double.NaN);
            rig.Shows("[   NaN]", "        ");
            field.Show(3.0);
            rig.Lcd.Clear();
            field.Show(3.0);
            rig.Shows("      3 ", "        ");
        }

        [TestMethod]
        public void MarqueeGoesRoundOnlyIfItMust()
        {
            var rig = new LcdRig(8);
            var marquee = new Marquee(rig.Lcd, 1, 0, 6);
            marquee.Show("short");
            marquee.Step();
            rig.Shows(" short  ", "        ");
            marquee.Show("Déjà vu!");
            for (int i = 0; i < 7; i++)
            {
                marquee.Step();
            }

            rig.Shows(" !   Dé ", "        ");
        }

        [TestMethod]
        public void MenuScrollsAndWrapsAround()
        {
            var rig = new LcdRig(8);
            var menu = new Menu(rig.Lcd, new[] { "One", "Two", "Three and more" });
            rig.Shows(">One    ", " Two    ");
            menu.Down();
            Assert.AreEqual(10, rig.Shows(" One    ", ">Two    "));
            menu.Down();
            rig.Shows(" Two    ", ">Three a");
            Assert.AreEqual(2, menu.Select());
            menu.Down();
            menu.Up();
            Assert.AreEqual(2, menu.Index);
        }

        [TestMethod]
        public void BarGrowsOnePixelColumnAtATime()
        {
            var rig = new LcdRig(8);
            var oled = new OledRig(OledPanel.Size96x16);
            var lcdBar = new ProgressBar(rig.Lcd, 0, 0, 2, 0, 10);
            var oledBar = new ProgressBar(oled.Oled, 0, 0, 2, 0, 12);
            foreach (int value in new[] { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 50, 4, -1 })
            {
                lcdBar.Show(value);
                oledBar.Show(value);
                rig.Lcd.Flush();
                for (int x = 0; x < 15; x++)
                {
                    Assert.IsTrue(rig.Glass.GetPixel(x, 3) == (x < value && x < 10), "LCD " + value);
                    Assert.IsTrue(oled.Canvas.GetPixel(x, 3) == (x < value && x < 12), "OLED " + value);
                }
            }

            lcdBar.Show(double.NaN);
            rig.Shows("        ", "        ");
        }

        [TestMethod]
        public void BigDigitsShareSlotsWithLettersAndABar()
        {
            var rig = new LcdRig();
            var digits = new BigDigits(rig.Lcd, 0, 0, 13);
            digits.Show(-205, decimals: 1);
            rig.Lcd.Write(14, 0, "€é");
            new ProgressBar(rig.Lcd, 14, 1).Show(70);
            rig.Shows("▄ 〓〓█ █▀█ █〓〓 €é", "  █▄▄ █▄█.▄▄█ █▍");
            digits.Show(12345);
            rig.Shows("############# €é", "############# █▍");
            new BigDigits(rig.Lcd, 0, 0).ShowTime(17, 48);
            rig.Shows(" ▀█  ▀▀█.█▄█ █〓█", " ▄█▄   █.  █ █▄█");
        }

        [TestMethod]
        public void BigDigitsComeBackAfterAClear()
        {
            var rig = new LcdRig(8);
            var digits = new BigDigits(rig.Lcd, 0, 0);
            digits.Show(0);
            rig.Shows("     █▀█", "     █▄█");
            rig.Lcd.Clear();
            digits.Show(0);
            rig.Shows("     █▀█", "     █▄█");
            digits.Show(0, decimals: 1);
            rig.Shows(" █▀█ █▀█", " █▄█.█▄█");
        }

        [TestMethod]
        public void ChartRollsAndLeavesGaps()
        {
            var canvas = new Canvas(6, 4);
            var chart = new Chart(canvas, 1, 0, 5, 4, 0, 3);
            foreach (double value in new[] { 2, 0, 0, 9, double.NaN, 1 })
            {
                chart.Add(value);
            }

            string[] expected = { "...#..", "...#..", ".#.#.#", ".##..." };
            PictureAssert.Shows(canvas, expected);
            chart.Redraw();
            PictureAssert.Shows(canvas, expected);
        }

        [TestMethod]
        public void ChartScaleFollowsTheValuesInView()
        {
            var canvas = new Canvas(3, 3);
            var chart = new Chart(canvas, 0, 0, 3, 3);
            chart.Add(100);
            PictureAssert.Shows(canvas, "...", "..#", "...");
            chart.Add(30);
            chart.Add(20);
            chart.Add(10);
            Assert.IsTrue(chart.Min == 10 && chart.Max == 30);
            PictureAssert.Shows(canvas, "#..", ".#.", "..#");
        }

        [TestMethod]
        public void BurnInGuardShiftsDimsSleepsAndWakes()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            var guard = new BurnInGuard(rig.Oled, dimAfterSeconds: 10, sleepAfterSeconds: 20, shiftEverySeconds: 8);
            double bright = rig.Glass.Brightness;
            rig.Canvas.DrawPixel(0, 5);
            guard.Update(1000 * Second);
            guard.Update(1009 * Second);
            rig.Flush();
            Assert.IsTrue(rig.Glass.GetPixel(0, 6) && rig.Glass.Brightness == bright);
            guard.Update(0);
            guard.Update(Second);
            rig.Flush();
            Assert.IsTrue(rig.Glass.IsLit && rig.Glass.Brightness < bright / 4);
            guard.Update(11 * Second);
            rig.Flush();
            Assert.IsFalse(rig.Glass.IsLit);
            guard.Wake();
            guard.Update(12 * Second);
            rig.Flush();
            Assert.IsTrue(rig.Glass.Brightness == bright);
            rig.Oled.SetBrightness(0);
            guard.Update(23 * Second);
            Assert.AreEqual(1, rig.Oled.Contrast);
        }
    }
}
