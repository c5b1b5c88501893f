using System.Globalization;
using System.Text;
using AnyAscii;
using nanoDisplays.Cli.Assets;

namespace nanoDisplays.Build;

/// <summary>
/// Makes the tables that nf-src/Core/Fallbacks.cs reads: from Unicode's decompositions and categories, from AnyAscii for
/// what has no decomposition, and from a font for the Greek and Cyrillic letters that are drawn like Latin ones.
/// </summary>
internal static class FallbackTable
{
    private const int Blank = 0xFFFE;

    private static readonly (int First, int Last)[] s_letters = [(0xC0, 0x233), (0x386, 0x45F), (0x1E00, 0x1EF9)];

    // Fractions are left out: 1½ would read as 11/2.
    private static readonly (int First, int Last)[] s_symbols =
    [
        (0xA0, 0xA0), (0xAA, 0xAB), (0xB2, 0xB3), (0xB5, 0xB5), (0xB9, 0xBB), (0xC6, 0x17F), (0x18F, 0x18F), (0x1B7, 0x1B7), (0x1E4, 0x1E5), (0x259, 0x259), (0x292, 0x292),
        (0x2BB, 0x2BC), (0x1E9E, 0x1E9E), (0x2010, 0x2015), (0x2018, 0x201F), (0x2026, 0x2026), (0x202F, 0x202F), (0x2032, 0x2032), (0x2039, 0x203A),
        (0x2044, 0x2044), (0x2070, 0x209C), (0x2103, 0x2103), (0x2109, 0x2109), (0x2116, 0x2116), (0x2126, 0x2126), (0x212A, 0x212B), (0x2212, 0x2212), (0x3000, 0x3000),
    ];

    // Signs whose plain form neither source gives, or gives in more than three characters.
    private static readonly Dictionary<int, string> s_signs = new() { ['≤'] = "<=", ['≥'] = ">=", ['≠'] = "!=", ['≈'] = "~", ['‰'] = "%o", ['™'] = "TM" };

    // Look-alikes that neither source gives.
    private const string Twins = "μµ ∑Σ ″\" ΒB ВB уy ×x ʻ'";

    internal static string Members(SourceFont font)
    {
        int[] letters = [.. s_letters.SelectMany(Each)];
        Dictionary<int, (char Base, char Mark)> pairs = letters.Where(c => Split(c) is not null).ToDictionary(c => c, c => Split(c)!.Value);

        // The commonest come first, so that their entries take fewer bytes of UTF-8. No base has place 0.
        string bases = "?" + ByFrequency(pairs.Values.Select(pair => pair.Base));
        string marks = ByFrequency(pairs.Values.Select(pair => pair.Mark));
        char Entry(int c) => (char)(' ' + (pairs.TryGetValue(c, out var pair) ? bases.IndexOf(pair.Base) + (marks.IndexOf(pair.Mark) * bases.Length) : 0));

        Dictionary<int, string> plain = s_symbols.SelectMany(Each)
            .Where(c => !pairs.ContainsKey(c) && char.GetUnicodeCategory((char)c) != UnicodeCategory.OtherNotAssigned).ToDictionary(c => c, Plain).Concat(s_signs).ToDictionary();
        foreach ((char letter, char twin) in LookAlikes(font))
        {
            plain[letter] = $"{twin}";
        }

        KeyValuePair<int, string>[] symbols = [.. plain.OrderBy(entry => entry.Value.Length).ThenBy(entry => entry.Key)];
        return string.Join('\n', [
            Constant("Letters", letters.Select(Entry)),
            $"        internal const int Greek = {Array.IndexOf(letters, s_letters[1].First)};",
            $"        internal const int Additional = {Array.IndexOf(letters, s_letters[2].First)};",
            Constant("Bases", bases),
            $"        internal const int BaseCount = {bases.Length};",
            Constant("Marks", marks),
            Constant("Symbols", symbols.Select(entry => (char)entry.Key)),
            Constant("Plain", symbols.SelectMany(entry => entry.Value)),
            $"        internal const int Singles = {symbols.Count(entry => entry.Value.Length == 1)};",
            $"        internal const int Doubles = {symbols.Count(entry => entry.Value.Length == 2)};"]);
    }

    internal static Dictionary<char, char> LookAlikes(SourceFont font)
    {
        string Dots(int c) => font.Glyphs[c]().Dots.ToString();
        Dictionary<string, int> latin = font.Glyphs.Keys.Where(c => c <= 0xFF && char.IsLetter((char)c)).Order().DistinctBy(Dots).ToDictionary(Dots);
        return font.Glyphs.Keys.Where(c => c is >= 0x386 and < 0x500 && latin.ContainsKey(Dots(c))).Select(c => (Letter: (char)c, Twin: (char)latin[Dots(c)]))
            .Concat(Twins.Split(' ').Select(pair => (Letter: pair[0], Twin: pair[1]))).DistinctBy(pair => pair.Letter).ToDictionary();
    }

    internal static string Constant(string name, IEnumerable<char> text) =>
        $"        internal const string {name} = \"{string.Concat(text.Select(c => c is > '~' or < ' ' or '"' or '\\' ? $"\\u{(int)c:X4}" : $"{c}"))}\";";

    private static IEnumerable<int> Each((int First, int Last) range) => Enumerable.Range(range.First, range.Last - range.First + 1);

    private static string ByFrequency(IEnumerable<char> all) => string.Concat(all.CountBy(c => c).OrderByDescending(entry => entry.Value).ThenBy(entry => entry.Key).Select(entry => entry.Key));

    // A letter as one with a mark less, and that mark.
    private static (char Base, char Mark)? Split(int c)
    {
        string parts = $"{(char)c}".Normalize(NormalizationForm.FormD);
        return parts.Length > 1 && parts[..^1].Normalize(NormalizationForm.FormC) is [char letter] ? (letter, parts[^1]) : null;
    }

    private static string Plain(int c)
    {
        string text = $"{(char)c}";
        string compatible = text.Normalize(NormalizationForm.FormKC);
        return char.GetUnicodeCategory((char)c) switch
        {
            UnicodeCategory.SpaceSeparator => $"{(char)Blank}",
            UnicodeCategory.DashPunctuation => "-",
            _ when compatible != text && (compatible is ['°', _] or ['Ω'] or ['Å'] || Ascii.IsValid(compatible)) => compatible,
            UnicodeCategory.UppercaseLetter => text.Transliterate().ToUpperInvariant(),
            _ => text.Transliterate(),
        };
    }
}
