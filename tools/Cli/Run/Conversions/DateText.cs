using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Run.Conversions;

/// <summary>Dates and spans of time as a board writes and reads them.</summary>
internal static partial class DateText
{
    internal static readonly DateTime First = new(1601, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    internal static string Format(DateTime time, string? format)
    {
        time = time < First ? First.AddTicks(time.Ticks) : new DateTime(time.Ticks, DateTimeKind.Utc);
        try
        {
            return format is { Length: > 1 }
                ? Token().Replace(format, token => Expand(time, token.Value))
                : time.ToString(format, CultureInfo.InvariantCulture);
        }
        catch (FormatException)
        {
            throw new ArgumentException("Format_InvalidString");
        }
    }

    // Days are split off only from a second past the first.
    internal static string Format(TimeSpan span) =>
        Math.Abs(span.Ticks / TimeSpan.TicksPerSecond) == 86_400 ? span.ToString().Replace("1.00:", "24:", StringComparison.Ordinal) : span.ToString();

    internal static DateTime Parse(string text)
    {
        if (Date().Match(text) is not { Success: true } match)
        {
            throw Outcome.Native<FormatException>();
        }

        int Part(string name, int least, int most) => int.Parse("0" + match.Groups[name].Value, CultureInfo.InvariantCulture) is int value && value >= least && value <= most ? value : throw Outcome.Native<FormatException>();
        int month = match.Groups["month"].Success ? DateTime.ParseExact(match.Groups["month"].Value, "MMM", CultureInfo.InvariantCulture).Month : Part("M", 1, 12);

        // The digits after the point are taken as ticks, however few they are.
        return new DateTime(Part("y", 1, 9999), month, 1, Part("H", 0, 23), Part("m", 0, 59), Part("s", 0, 59), DateTimeKind.Utc).AddDays(Part("d", 1, 31) - 1).AddTicks(Part("f", 0, 9_999_999));
    }

    private static string Expand(DateTime time, string token) => token switch
    {
        ['%', char letter] when letter != '%' => Expand(time, $"{letter}"),
        ['\\' or '\'' or '"' or '%', ..] => time.ToString(token + "''", CultureInfo.InvariantCulture),
        ['h' or 'H' or 'm' or 's', _, _, ..] => Expand(time, token[..2]).PadLeft(token.Length, '0'),
        ['y', _, _, ..] => $"{time.Year}".PadLeft(token.Length, '0'),
        [char letter, ..] when "yMdHhmsft".Contains(letter) => time.ToString(token + "''", CultureInfo.InvariantCulture),
        _ => token,
    };

    [GeneratedRegex("""'(\\.|[^'])*'|"(\\.|[^"])*"|[\\%].|(.)\3*""", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex("""
        ^( (?<y>\d{1,4})-(?<M>\d\d?)-(?<d>\d\d?) ( \s*(?<H>\d\d?):(?<m>\d\d?):(?<s>\d\d?)Z | T(?<H>\d\d?):(?<m>\d\d?):(?<s>\d\d?)(\.(?<f>\d{1,7}))? )
         | (?i:Sun|Mon|Tue|Wed|Thu|Fri|Sat),\s*(?<d>\d\d?)\s*(?<month>[A-Za-z]{3})\s*(?<y>\d{1,4})\s*(?<H>\d\d?):(?<m>\d\d?):(?<s>\d\d?) )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Date();
}
