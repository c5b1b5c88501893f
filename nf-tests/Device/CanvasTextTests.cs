using System;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class CanvasTextTests
    {
        [TestMethod]
        public void TextCrossesAPageBoundary()
        {
            var canvas = new Canvas(12, 10);
            Assert.AreEqual(12, canvas.DrawText(0, 2, "Té"));
            PictureAssert.Shows(canvas,
                "............",
                "............",
                "#####....#..",
                "..#.....#...",
                "..#....###..",
                "..#...#...#.",
                "..#...#####.",
                "..#...#.....",
                "..#....###..",
                "............");
        }

        [TestMethod]
        public void NumbersLookLikeTheirText()
        {
            var number = new Canvas(48, 16);
            var text = new Canvas(48, 16);
            number.DrawNumber(0, 0, -215, decimals: 1);
            number.DrawNumber(48, 8, 2.999, decimals: 2, alignment: TextAlignment.Right, digits: 2);
            text.DrawText(0, 0, "-21.5\n   03.00");
            PictureAssert.Same(text, number);
        }

        [TestMethod]
        public void AnEmojiIsOneVisibleReplacement()
        {
            var emoji = new Canvas(24, 8);
            var unknown = new Canvas(24, 8);
            Assert.AreEqual(18, emoji.DrawText(0, 0, "a😀b"));
            unknown.DrawText(0, 0, "a中b");
            PictureAssert.Same(unknown, emoji);
            Assert.IsTrue(emoji.GetPixel(6, 0));
            Assert.IsFalse(Font.Default.Contains('中'));
        }

        [TestMethod]
        public void TypographyThatAFontLacksBecomesAsciiAsOnAnLcd()
        {
            var typographic = new Canvas(48, 8);
            var plain = new Canvas(48, 8);
            typographic.DrawText(0, 0, "“a’s”—\u03BC");
            plain.DrawText(0, 0, "\"a's\"-\u00B5");
            PictureAssert.Same(plain, typographic);
        }

        [TestMethod]
        public void BoxBreaksBetweenWordsAndSplitsOnlyWhatCannotFit()
        {
            var box = new Canvas(36, 32);
            var lines = new Canvas(36, 32);
            Assert.AreEqual(32, box.DrawTextBox(0, 0, 36, 32, "to be  wrapping\r\nok", alignment: TextAlignment.Right));
            lines.DrawText(0, 0, " to be\nwrappi\n    ng\n    ok");
            PictureAssert.Same(lines, box);
        }

        [TestMethod]
        public void MeasuringFollowsFontAndScale()
        {
            var canvas = new Canvas(8, 8);
            Assert.AreEqual(18, canvas.MeasureText("a\nabc\r\n"));
            canvas.TextScale = 2;
            Assert.AreEqual(24, canvas.MeasureText(new[] { 'a', 'b', 'c' }, 1, 2));
            canvas.TextScale = 1;
            canvas.Font = Fonts.Proportional8;
            Assert.AreEqual(10, canvas.MeasureText("iW"));
        }

        [TestMethod]
        public void ALongStringIsDrawnToItsEnd()
        {
            var canvas = new Canvas(12, 8);
            var expected = new Canvas(12, 8);
            canvas.DrawText(12, 0, new string('a', 1998) + "xé", alignment: TextAlignment.Right);
            expected.DrawText(0, 0, "xé");
            PictureAssert.Same(expected, canvas);
        }

        [TestMethod]
        public void ShippedFontsCoverWhatTheyPromise()
        {
            for (int c = ' '; c <= 0xFF; c = c == '~' ? 0xA0 : c + 1)
            {
                Assert.IsTrue(Font.Default.Contains((char)c) && Fonts.Tiny.Contains((char)c) && Fonts.Large16.Contains((char)c));
            }

            Assert.IsTrue(Fonts.European10.Contains('ł') && Fonts.European10.Contains('ω') && Fonts.European10.Contains('ї'));
            Assert.AreEqual(24, Fonts.Digits24.Height);
            Assert.AreEqual(16, Fonts.Large16.Height);
        }

        [TestMethod]
        public void DamagedOrNewerFontDataIsRefused()
        {
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new Font(new byte[] { 2, 8, 7, 1, 0, 1, 0, 1, 0, 32, 0, 32, 0, 0, 0, 0 }));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new Font(new byte[] { 1, 8, 7, 1, 0, 1, 0, 2, 0, 32, 0, 32, 0, 0, 0, 0 }));
        }
    }
}
