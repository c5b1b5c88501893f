using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class TextPipelineTests
    {
        [TestMethod]
        public void AMissingLetterShowsAsItsPlainOne()
        {
            Draws("Lódz Plzen Mus Hue", "Łódź Plzeň Muş Huế");
            Draws("CO2 21°C A1", "CO₂ 21℃ Ａ１");
            Draws("Hacoc", "Насос");
            var rig = new LcdRig();
            rig.Lcd.Write("Plzeň Huế\nCO₂ 21℃");
            rig.Shows("Plzeň Hue       ", "CO2 21°C        ");
        }

        [TestMethod]
        public void DecomposedLettersLookComposed()
        {
            Draws("Küche Café Viet", "Ku\u0308che Cafe\u0301 Vie\u0323\u0302t");
            var rig = new LcdRig(8, 2);
            rig.Lcd.Write("Ku\u0308che \u0438\u0306\nLe cafe\u0301e\u0301");
            rig.Shows("Küche й ", "Le caféé");
        }

        [TestMethod]
        public void AnEmojiSequenceIsOneReplacement()
        {
            var rig = new LcdRig();
            rig.Lcd.Write("a\U0001F44D\U0001F3FDb\U0001F1E9\U0001F1EA\U0001F1EB\U0001F1F7c1\uFE0F\u20E3d\U0001F600\U0001F600e\n");
            rig.Lcd.Write("\U0001F469\U0001F3FD\u200D\U0001F4BBf\U0001F3F4\U000E0067\U000E0062\U000E007Fg\u2764\uFE0F\u200D\U0001F525h");
            rig.Shows("a?b??c?d??e     ", "?f?g?h          ");
        }

        [TestMethod]
        public void ForeignWordsUseTheRomThenSlotsThenTransliteration()
        {
            var rig = new LcdRig();
            rig.Lcd.Write("Насос ВКЛ\nΝΕΡΟ Ζεστό");
            rig.Shows("Hacoc BKЛ       ", "NEPO Zεστó      ");
            rig.Lcd.Clear();
            rig.Lcd.Write("Датчик\nвыключен да");
            rig.Shows("Дaтчик          ", "vyklucen дa     ");
            rig.Lcd.WriteField(0, 0, 16, null);
            rig.Shows("                ", "выключeн дa     ");
        }

        [TestMethod]
        public void NumbersHaveEveryForm()
        {
            var rig = new LcdRig(20, 4);
            rig.Lcd.DecimalSeparator = ',';
            rig.Lcd.WriteNumber(0, 0, ulong.MaxValue);
            rig.Lcd.WriteNumber(0, 1, long.MinValue);
            rig.Lcd.WriteNumber(0, 2, 215, " ℃", decimals: 1, width: 8);
            rig.Lcd.WriteNumber(17, 2, 12500);
            rig.Lcd.WriteHex(0, 3, 0x2F, 4);
            rig.Lcd.WriteTime(5, 3, 9, 5);
            rig.Lcd.WriteTime(11, 3, 9, 5, 48);
            rig.Shows("18446744073709551615", "-9223372036854775808", " 21,5 °C         ###", "002F 09:05 09:05:48 ");
        }

        [TestMethod]
        public void AShorterNumberLeavesNothingInItsField()
        {
            var expected = new Canvas(128, 8);
            expected.DrawText(0, 0, " 99.5V 2F 09:05");
            var canvas = new Canvas(128, 8);
            canvas.DrawNumberField(0, 0, 36, 1005, "V", decimals: 1);
            canvas.DrawNumberField(0, 0, 36, 995, "V", decimals: 1);
            canvas.DrawTime(canvas.DrawHex(42, 0, 0x2F) + 6, 0, 9, 5);
            PictureAssert.Same(expected, canvas);
            Assert.AreEqual(24, canvas.MeasureNumber(995, 1));
        }

        [TestMethod]
        public void CutTextCanEndInAnEllipsis()
        {
            var rig = new LcdRig();
            rig.Lcd.Ellipsis = true;
            rig.Lcd.WriteField(0, 0, 10, "Greenhouse north");
            rig.Lcd.WriteField(0, 1, 10, "Greenhouse");
            rig.Shows("Greenhous…      ", "Greenhouse      ");

            var expected = new Canvas(64, 24);
            expected.DrawText(0, 0, "Old\nGreenhous…");
            var canvas = new Canvas(64, 24) { Ellipsis = true };
            Assert.AreEqual(24, canvas.DrawTextBox(0, 0, 60, 20, "Old Greenhouse north"));
            PictureAssert.Same(expected, canvas);
        }

        private static void Draws(string plain, string text)
        {
            var expected = new Canvas(128, 8);
            var canvas = new Canvas(128, 8);
            Assert.AreEqual(expected.DrawText(0, 0, plain), canvas.DrawText(0, 0, text));
            PictureAssert.Same(expected, canvas);
        }
    }
}
