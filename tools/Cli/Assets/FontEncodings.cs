using System.Text;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

/// <summary>Maps the codes of a font's character set to Unicode, through .NET's code pages.</summary>
internal static partial class FontEncodings
{
    // The parts of ISO 8859 that Latin-1 to Latin-10 are.
    private static readonly int[] s_latinParts = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];

    /// <summary>A font's glyphs by character. The encoding that the user gives must be known; the font's own need not be.</summary>
    internal static Dictionary<int, Func<Glyph>> Map(IEnumerable<(int Code, Func<Glyph> Glyph)> coded, string? given, string? own, List<string> warnings)
    {
        Func<int, int?>? toUnicode = given is not null ? Given(given) : Find(own ?? "");
        if (toUnicode is null && (own is not null || coded.Any(glyph => glyph.Code > 127)))
        {
            warnings.Add($"{(own is null ? "the font names no encoding" : $"the encoding {TextFile.Quote(own)} has no mapping to Unicode")}, so each glyph keeps its code; --encoding names one");
        }

        var glyphs = new Dictionary<int, Func<Glyph>>();
        foreach ((int code, Func<Glyph> glyph) in coded)
        {
            if (code >= 0 && (toUnicode is null ? code : toUnicode(code)) is int character)
            {
                glyphs.TryAdd(character, glyph);
            }
        }

        return glyphs;
    }

    internal static Func<int, int?> Given(string? name) => Find(name ?? "Unicode")
        ?? throw new UserError($"the encoding {TextFile.Quote(name!)} cannot be mapped to Unicode; give a known one with --encoding, such as Latin2, cp1251 or KOI8-R, or Unicode to keep the codes");

    private static Func<int, int?>? Find(string name)
    {
        string key = Punctuation().Replace(name.ToUpperInvariant(), "");
        bool Begins(params string[] starts) => starts.Any(start => key.StartsWith(start, StringComparison.Ordinal));
        Match latin = Latin().Match(key);
        key = latin.Success ? $"ISO8859{s_latinParts[CTokenizer.Number(latin.Groups[1].Value) - 1]}" : key;
        if (Begins("ISO10646", "UNICODE", "UTF", "UCS") || key == "ISO88591")
        {
            return code => code;
        }

        if (Begins("ASCII", "USASCII", "ISO646"))
        {
            return code => code < 128 ? code : null;
        }

        if (Begins("JISX0201"))
        {
            return code => code switch { 0x5C => '¥', 0x7E => '‾', < 0x80 => code, >= 0xA1 and <= 0xDF => code + 0xFEC0, _ => null };
        }

        // The 94x94 East Asian sets are their EUC encodings without the high bits.
        Match numbered = Numbered().Match(key);
        (string page, int highBits) = key switch
        {
            _ when Begins("JISX0208") => ("euc-jp", 0x8080),
            _ when Begins("GB2312") => ("gb2312", 0x8080),
            _ when Begins("KSC5601", "KSX1001") => ("euc-kr", 0x8080),
            _ when Begins("BIG5") => ("big5", 0),
            _ when Begins("KOI8") => ($"koi8-{key[4..]}", 0),
            _ when Begins("TIS620") => ("windows-874", 0),
            _ when Begins("ISO8859") => ($"iso-8859-{key[7..]}", 0),
            "MACROMAN" or "APPLEROMAN" => ("macintosh", 0),
            _ => (name, 0),
        };
        var dropped = new DecoderReplacementFallback("");
        Encoding? encoding = numbered.Success
            ? CodePagesEncodingProvider.Instance.GetEncoding(CTokenizer.Number(numbered.Groups[1].Value), EncoderFallback.ExceptionFallback, dropped)
            : CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ExceptionFallback, dropped);
        if (encoding is null)
        {
            return null;
        }

        byte[] Bytes(int code) => code < 256 ? [(byte)code] : [(byte)((code | highBits) >> 8), (byte)(code | highBits)];
        return code => code <= 0xFFFF && encoding.GetString(Bytes(code)) is [char character] ? character : null;
    }

    [GeneratedRegex("[^A-Z0-9]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"\A(?:ISO)?L(?:ATIN)?(10|[1-9])\z")]
    private static partial Regex Latin();

    [GeneratedRegex(@"\A(?:MICROSOFT|WINDOWS|WIN|MS|IBM|DOS|OEM)?(?:CP)?([1-9][0-9]{2,3})\z")]
    private static partial Regex Numbered();
}
