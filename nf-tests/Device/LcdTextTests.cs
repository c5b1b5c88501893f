using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class LcdTextTests
    {
        [TestMethod]
        public void RomCharactersNeedNoSlots()
        {
            var rig = new LcdRig();
            rig.Lcd.Write(0, 0, "°µΩäñ¥→←öü÷π√∞¢█\nｶﾀｶﾅ ﾊﾟﾝ \u03BC\u2126");
            Assert.IsTrue(rig.Shows("°µΩäñ¥→←öü÷π√∞¢█", "ｶﾀｶﾅ ﾊﾟﾝ µΩ     ") <= 40);
        }

        [TestMethod]
        public void EuropeanRomHasItsOwnMap()
        {
            var rig = new LcdRig(rom: LcdRom.A02);
            rig.Lcd.Write(0, 0, "\\~éÄßÿ°↑ЖЯΩ♥ωÅæö");
            Assert.IsTrue(rig.Shows("\\~éÄßÿ°↑ЖЯΩ♥ωÅæö", "                ") <= 20);
        }

        [TestMethod]
        public void MissingLettersTakeSlotsAndThenFallBack()
        {
            var rig = new LcdRig();
            rig.Lcd.Write(0, 0, "\\~€éÄłšçőŻ");
            rig.Shows("\\~€éÄłšçoZ      ", "                ");
            rig.Lcd.Write(0, 0, "  ");
            rig.Shows("  €éÄłšçőŻ      ", "                ");
        }

        [TestMethod]
        public void UserGlyphsAreNeverTaken()
        {
            var rig = new LcdRig(8);
            rig.Lcd.Write(0, 0, "àáâãåçèé");
            rig.Shows("àáâãåçèé", "        ");
            rig.Lcd.DefineGlyph(7, new byte[] { 1, 2, 4, 8, 16, 8, 4, 2 });
            rig.Lcd.Write(0, 1, "\u0007ê");
            rig.Shows("aáâãåçèé", "▒e      ");
            rig.Lcd.ReleaseGlyph(7);
            rig.Shows("àáâãåçèé", " e      ");
        }

        [TestMethod]
        public void VisibleLettersComeBeforeHiddenOnes()
        {
            var rig = new LcdRig(8);
            rig.Lcd.WholeLines = true;
            rig.Lcd.Write(0, 0, "àáâãåçèéêëìíîïòó");
            rig.Shows("àáâãåçèé", "        ");
            rig.Lcd.Shift = 8;
            rig.Shows("êëìíîïòó", "        ");
        }

        [TestMethod]
        public void TypographyBecomesAsciiAndTheRestOneCell()
        {
            var rig = new LcdRig();
            rig.Lcd.Write(0, 0, "“a” ‘b’ c–d—e\n1😀2中3❤️4👩‍💻5\u001B6");
            rig.Shows("\"a\" 'b' c-d-e   ", "1?2?3?4?5?6     ");
        }

        [TestMethod]
        public void FractionSlashAndNarrowSpaceBecomeAscii()
        {
            var rig = new LcdRig(8);
            rig.Lcd.Write(0, 0, "1\u20443\u202Fl");
            rig.Shows("1/3 l   ", "        ");
        }

        [TestMethod]
        public void RawCodesAreNotTranslated()
        {
            var rig = new LcdRig(8);
            rig.Lcd.WriteRaw(0, 0, 0xDF);
            rig.Lcd.WriteRaw(1, 0, 0x5C);
            rig.Shows("°¥      ", "        ");
        }

        [TestMethod]
        public void LineEndsAndTabsActAsExpected()
        {
            var rig = new LcdRig(8);
            rig.Lcd.Write(0, 0, "a\tb\r\nxxx\ry\nlost");
            rig.Shows("a   b   ", "yxx     ");
        }

        [TestMethod]
        public void ClippedTextStaysOutOfHiddenRam()
        {
            var rig = new LcdRig(8);
            rig.Lcd.Write(-2, 0, "0123456789abcdef");
            rig.Lcd.Write(int.MaxValue, int.MinValue, "far");
            rig.Lcd.Shift = 4;
            rig.Shows("6789    ", "        ");
        }

        [TestMethod]
        public void TextWrapsInVisualRowOrder()
        {
            var rig = new LcdRig(8, 4);
            rig.Lcd.Wrap = TextWrap.Character;
            rig.Lcd.Write(0, 0, "12345678\nabcdefghijklmnopqrstuvwxyz");
            rig.Shows("12345678", "abcdefgh", "ijklmnop", "qrstuvwx");
            rig.Lcd.Clear();
            rig.Lcd.Wrap = TextWrap.Word;
            rig.Lcd.Write("one café two three overlongword");
            rig.Shows("one café", "two     ", "three ov", "erlongwo");
        }

        [TestMethod]
        public void NumbersArePaddedAndAligned()
        {
            var rig = new LcdRig(20, 4);
            rig.Lcd.WriteNumber(0, 0, long.MinValue);
            rig.Lcd.WriteNumber(0, 1, -5, decimals: 2, width: 7);
            rig.Lcd.WriteNumber(8, 1, 7, digits: 3);
            rig.Lcd.WriteNumber(12, 1, 12345, width: 4);
            rig.Lcd.WriteNumber(17, 1, 1, width: 3, alignment: TextAlignment.Center);
            rig.Lcd.WriteNumber(0, 2, double.NaN, width: 4, alignment: TextAlignment.Left);
            rig.Lcd.WriteNumber(4, 2, double.NegativeInfinity);
            rig.Lcd.WriteNumber(9, 2, double.PositiveInfinity);
            rig.Lcd.WriteNumber(13, 2, -0.04, decimals: 1);
            rig.Lcd.WriteNumber(0, 3, 21.46f, decimals: 1);
            rig.Lcd.WriteNumber(5, 3, -9.999e30, decimals: 2);
            rig.Lcd.WriteNumber(15, 3, 2.5);
            rig.Shows("-9223372036854775808", "  -0.05 007 ####  1 ", "NaN -Inf Inf 0.0    ", "21.5 -1.00e31  3    ");
        }
    }
}
