using System.Globalization;
using System.Text;
using CsCheck;

namespace nanoDisplays.Tests;

public class TextProperties
{
    private static readonly Font[] s_textFonts =
        [Font.Default, Fonts.Tiny, Fonts.Proportional8, Fonts.Square8, Fonts.European10, Fonts.Large16, MoreFonts.Text12, MoreFonts.Bold12, MoreFonts.Heading18];

    // Europe, Turkey and Vietnam, with Sami, Welsh, Irish and Azeri.
    private static readonly string s_latin = Letters(0xC0, 0x17F) + Letters(0x1EA0, 0x1EF9) + "ƠơƯưȘșȚțẞǦǧǤǥǨǩƷʒǮǯẀẁẂẃẄẅḂḃḊḋṀṁƏə";

    private static readonly string s_foreign = Letters(0x391, 0x3CE) + Letters(0x410, 0x44F) + "ΆΈΉΊΌΎΏΐЁёЄєІіЇїҐґ";

    private static readonly Gen<string> s_text = Gen.OneOf(
        Gen.Char["ab 1.\t"].Select(c => $"{c}"), Gen.Char[s_latin + s_foreign].Select(c => $"{c}"), Gen.Char["₂℃…Ａ—“\u00A0\u00AD\u200B中"].Select(c => $"{c}"), Gen.Const("👍🏽"))
        .Array[0, 14].Select(string.Concat);

    [Fact]
    public void EveryLatinLetterIsReadableInEveryTextFont() => Assert.All(s_textFonts, font =>
    {
        string missing = Drawn(font, "中").Dots;
        Assert.DoesNotContain(s_latin, letter => Drawn(font, $"{letter}").Dots == missing);
    });

    [Theory]
    [InlineData(LcdRom.A00)]
    [InlineData(LcdRom.A02)]
    [InlineData(LcdRom.Ascii)]
    public void EveryLetterIsReadableOnAnLcdWithAndWithoutSlots(LcdRom rom)
    {
        var glass = new SimulatedLcd(8, 2) { HasEuropeanRom = rom == LcdRom.A02 };
        var lcd = new Rw1063(new SimulatedBus(glass), LcdPanel.Amc0802, rom);
        lcd.Initialize();
        for (int pass = 0; pass < 2; pass++)
        {
            Assert.All(s_latin + s_foreign, letter =>
            {
                lcd.WriteField(0, 0, 8, $"{letter}");
                lcd.Flush();
                Assert.Matches("^[^?▒ ][^?▒]*$", glass.GetLines()[0]);
            });
            Enumerable.Range(0, 8).ToList().ForEach(slot => lcd.DefineGlyph(slot, new byte[8]));
        }
    }

    [Fact]
    public void DigitFontsHaveAllThatNumbersNeed()
    {
        Assert.All([Fonts.Digits24, MoreFonts.Digits20, MoreFonts.Digits32], font => Assert.All("0123456789ABCDEF#-.,: NaNInfe%°VAWkm/hPa", c => Assert.True(font.Contains(c))));
        Assert.Equal((29, 24), (Fonts.Digits24.Width, Fonts.Digits24.Height));
        Assert.InRange(Drawn(MoreFonts.Digits20, "09:05:48").Width, 100, 128);
    }

    [Fact]
    public void TextMeasuresAsItDrawsComposedOrNot() => Property.Holds(Gen.Select(s_text, Gen.Int[0, 8].Select(i => s_textFonts[i])), 1500, given =>
    {
        (string text, Font font) = given;
        (int width, string dots) = Drawn(font, text);
        Assert.Equal((width, dots), Drawn(font, text.Normalize(NormalizationForm.FormD)));
        Assert.Equal(width, new Canvas(1, 1) { Font = font }.MeasureText(text));
    });

    [Fact]
    public void TheGridShowsComposedAndDecomposedTextAlike() => Property.Holds(Gen.Select(s_text, Gen.Bool.Select(lcd => lcd ? "amc0802" : "ssd1306-64x32"), Gen.Int[0, 2]), 1500, given =>
    {
        string View(string text)
        {
            var rig = new Rig(given.Item2);
            rig.Display.Wrap = (TextWrap)given.Item3;
            rig.Display.Write(text);
            rig.Display.WriteField(1, 1, 6, text, (TextAlignment)given.Item3);
            rig.Display.Flush();
            return rig.View;
        }

        Assert.Equal(View(given.Item1), View(given.Item1.Normalize(NormalizationForm.FormD)));
    });

    [Fact]
    public void ANumberOnTheGridReadsAsItselfOrAsMarks() => Property.Holds(
        Gen.Select(Gen.Double[-1, 1], Gen.Int[0, 9], Gen.Int[0, 3], Gen.Int[-8, 18], Gen.Int[0, 12], Gen.Enum<TextAlignment>()), 3000, given =>
    {
        (double fraction, int size, int decimals, int column, int width, TextAlignment alignment) = given;
        double value = fraction * Math.Pow(10, size);
        var rig = new Rig("amc1602");
        rig.Display.WriteNumber(column, 0, value, decimals, width, alignment);
        rig.Display.Flush();
        string shown = rig.Glass.GetLines()[0].Trim();
        Assert.True(shown.All(c => c == '#') || Math.Abs(double.Parse(shown, CultureInfo.InvariantCulture) - value) <= 0.5001 / Math.Pow(10, decimals), shown);
    });

    [Fact]
    public void ANumberOnTheCanvasKeepsAllItsDotsOrIsMarks() => Property.Holds(
        Gen.Select(Gen.Long[-99_999, 99_999], Gen.Int[-40, 110], Gen.Enum<TextAlignment>(), Gen.Int[0, 2].Select(i => new[] { Font.Default, Fonts.Proportional8, Fonts.Digits24 }[i])), 2000, given =>
    {
        (long value, int x, TextAlignment alignment, Font font) = given;
        Canvas Fresh(int width) => new(width, font.Height) { Font = font };
        (Canvas number, Canvas text, Canvas whole, Canvas marks) = (Fresh(72), Fresh(72), Fresh(200), Fresh(72));
        number.DrawNumber(x, 0, value, alignment: alignment);
        int end = text.DrawText(x, 0, $"{value}", alignment: alignment);
        whole.DrawText(0, 0, $"{value}");
        int start = Math.Max(0, end - number.MeasureNumber(value));
        marks.SetClip(0, 0, end, 99);
        marks.DrawText(start, 0, new string('#', 20));
        Assert.Equal(Rig.Dots(Rig.Dots(text).Count('#') == Rig.Dots(whole).Count('#') ? text : marks), Rig.Dots(number));
    });

    private static string Letters(int first, int last) => string.Concat(Enumerable.Range(first, last - first + 1).Select(c => (char)c).Where(char.IsLetter));

    private static (int Width, string Dots) Drawn(Font font, string text)
    {
        var canvas = new Canvas(150, font.Height) { Font = font };
        return (canvas.DrawText(0, 0, text), Rig.Dots(canvas));
    }
}
