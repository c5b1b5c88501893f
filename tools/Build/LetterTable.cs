using System.Text;
using AnyAscii;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Makes the strings that nf-src/CharacterLcd/CharacterMap.cs reads: the letters that an LCD's ROM may lack.</summary>
internal static class LetterTable
{
    private const int FirstForeign = 0x386;
    private const int LastForeign = 0x491;

    // A string cannot hold 0, and a character above 127 takes two bytes.
    private const int Radix = 127;
    private const int DigitsPerLetter = 6;

    // Characters, each followed by what an LCD shows when no slot is free, where dropping an accent does not give that.
    private static readonly Dictionary<int, char> s_plain = (
        "\\/ ~- ¡! ¢c £L ¤* ¥Y ¦| §S ¨\" ©c ªa «< ¬- ®R ¯- °o ±+ ²2 ³3 ´' µu ¶P ·. ¸, ¹1 ºo »> ¼? ½? ¾? ¿? ÆA ÐD ×x ØO ÞP ßs æa ðd ÷/ øo þp "
        + "ĐD đd ĦH ħh ıi ĲI ĳi ĸk ĿL ŀl ŁL łl ŉn ŊN ŋn ŒO œo ŦT ŧt ſs ẞS €E …. •* →> ←< ↑^ ↓v █# ▎| ▍| ▋| ▊# ▀^ ▄_ 〓=")
        .Split(' ').ToDictionary(pair => (int)pair[0], pair => pair[1]);

    /// <summary>The Latin letters lie in their own order and need no keys. Greek and Cyrillic come last, since they have their plain forms apart.</summary>
    internal static string Members(int[] drawn, ICollection<char> lookAlikes, Func<int, Picture> shape)
    {
        int[] latin = [.. Enumerable.Range(0xA1, 0x180 - 0xA1)];
        int[] keyed = [.. drawn.Where(c => s_plain.ContainsKey(c) || (c is > 0x7F and < 0x250 && Plain(c) != c)).Except(latin)];
        int[] foreign = [.. drawn.Where(c => c is >= FirstForeign and <= LastForeign && !lookAlikes.Contains((char)c))];
        int[] native = [.. latin.Select(c => c == 0xAD ? '-' : c), .. keyed];
        return string.Join(
            '\n',
            FallbackTable.Constant("Keys", keyed.Concat(foreign).Select(c => (char)c)),
            FallbackTable.Constant("Dots", native.Concat(foreign).SelectMany(c => Digits(shape(c)))),
            FallbackTable.Constant("Plain", native.Select(Plain)),
            FallbackTable.Constant("Transliteration", Enumerable.Range(FirstForeign, LastForeign + 1 - FirstForeign).Select(Transliterate)));
    }

    // Eight rows of five bits from the lowest, as digits from 1, the highest first.
    private static char[] Digits(Picture shape)
    {
        long dots = shape.ToLcdRows().Select((row, y) => (long)row << (5 * y)).Sum();
        char[] digits = new char[DigitsPerLetter];
        for (int place = DigitsPerLetter - 1; place >= 0; place--, dots /= Radix)
        {
            digits[place] = (char)(1 + (dots % Radix));
        }

        return digits;
    }

    // A cell holds one letter, so where the usual transliteration has two, ISO 9's without its accent is taken.
    private static char Transliterate(int c) => "ЦХЮЯЄЇЁЙΧцхюяєїёйχ".IndexOf((char)c) is >= 0 and int at ? "CHUAEIEJHchuaeiejh"[at] : ($"{(char)c}".Transliterate() + "?")[0];

    private static char Plain(int c) => s_plain.GetValueOrDefault(c, char.ConvertFromUtf32(c).Normalize(NormalizationForm.FormD)[0]);
}
