using System.Text;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

/// <summary>Maps the codes of an X11 character set to Unicode, through .NET's code pages.</summary>
internal static partial class BdfEncodings
{
    internal static Func<int, int?> Find(string name)
    {
        string key = name.ToUpperInvariant();
        if (key.StartsWith("ISO10646", StringComparison.Ordinal) || key.StartsWith("UNICODE", StringComparison.Ordinal) || key == "ISO8859-1")
        {
            return code => code;
        }

        if (key.StartsWith("ASCII", StringComparison.Ordinal) || key == "ISO646.1991-IRV")
        {
            return code => code < 128 ? code : null;
        }

        if (key.StartsWith("JISX0201", StringComparison.Ordinal))
        {
            return code => code switch { 0x5C => '¥', 0x7E => '‾', < 0x80 => code, >= 0xA1 and <= 0xDF => code + 0xFEC0, _ => null };
        }

        // The 94x94 East Asian sets are their EUC encodings without the high bits.
        Match numbered = Numbered().Match(key);
        (string? page, int highBits) = key.Split('.', '-')[0] switch
        {
            "JISX0208" => ("euc-jp", 0x8080),
            "GB2312" => ("gb2312", 0x8080),
            "KSC5601" => ("euc-kr", 0x8080),
            "BIG5" => ("big5", 0),
            "KOI8" => (key, 0),
            "TIS620" => ("windows-874", 0),
            "ISO8859" => ("iso-8859-" + key.Split('-')[^1], 0),
            _ => (numbered.Success ? (numbered.Groups[1].Length == 4 ? "windows-" : "ibm") + numbered.Groups[1].Value : null, 0),
        };
        Encoding encoding = (page is null ? null : CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ExceptionFallback, new DecoderReplacementFallback("")))
            ?? throw new UserError($"the encoding {TextFile.Quote(name)} cannot be mapped to Unicode; if its codes are those of a known one, name that with --encoding");
        return code => code <= 0xFFFF && encoding.GetString(code < 256 ? [(byte)code] : [(byte)((code | highBits) >> 8), (byte)(code | highBits)]) is [char character] ? character : null;
    }

    [GeneratedRegex(@"\A(?:MICROSOFT|WINDOWS|IBM|DOS)-(?:CP)?([0-9]{3,4})\z")]
    private static partial Regex Numbered();
}
