using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

/// <summary>Picks numbers out of C and C# source. Its patterns run in linear time.</summary>
internal static partial class CSource
{
    internal const RegexOptions Linear = RegexOptions.NonBacktracking | RegexOptions.Singleline;

    private const int LongestSource = 4 << 20;

    /// <summary>Blanks the comments, keeping every position, and leaves character and string literals alone.</summary>
    internal static string WithoutComments(string text) => text.Length > LongestSource
        ? throw new UserError($"this is in no known format, or is source code beyond the limit of {LongestSource >> 20} MB")
        : CommentOrLiteral().Replace(text, match => match.Value[0] == '/' ? new string(' ', match.Length) : match.Value);

    internal static string WithoutDirectives(string code) => Directive().Replace(code, "");

    /// <summary>The innermost pairs of braces; group 1 is what they hold.</summary>
    internal static List<Match> Blocks(string code) => Block().Matches(code).ToList();

    internal static IEnumerable<int> Numbers(string list) => TextFile.Words(list.Replace(',', ' ')).Select(Number);

    internal static byte[] Bytes(string list) =>
        [.. Numbers(list).Select(value => value is >= 0 and <= 255 ? (byte)value : throw new UserError($"{value} does not fit a byte"))];

    /// <summary>Reads hex, binary (0b101 or Arduino's B101) and decimal.</summary>
    internal static int Number(string word)
    {
        string digits = word.Replace("_", "", StringComparison.Ordinal).TrimEnd('u', 'U', 'l', 'L');
        (int skip, NumberStyles style) = digits switch
        {
            ['0', 'x' or 'X', ..] => (2, NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', ..] => (2, NumberStyles.AllowBinarySpecifier),
            ['B', ..] => (1, NumberStyles.AllowBinarySpecifier),
            _ => (0, NumberStyles.AllowLeadingSign),
        };
        return int.TryParse(digits.AsSpan(skip), style, CultureInfo.InvariantCulture, out int value) && (value >= 0 || skip == 0)
            ? value
            : throw new UserError($"{TextFile.Quote(word)} is not a number");
    }

    [GeneratedRegex("""//[^\n]*|/\*([^*]|\*+[^*/])*(\*+/|\**\z)|'(\\.|[^\\'\n])'|"(\\.|[^\\"\n])*("|\n|\z)""", Linear)]
    private static partial Regex CommentOrLiteral();

    [GeneratedRegex(@"^[ \t]*#[^\n]*", RegexOptions.Multiline)]
    private static partial Regex Directive();

    [GeneratedRegex(@"\{([^{}]*)\}")]
    private static partial Regex Block();
}
