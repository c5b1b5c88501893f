using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Run.Conversions;

/// <summary>Parsing as the firmware does it. An ESP32's uses the C library, and that of a Pico or an F091 has a smaller parser with faults of its own.</summary>
internal static partial class BoardParsing
{
    internal static object Parse(string? text, Type type, int radix, bool isEsp32)
    {
        text = text ?? throw Outcome.Native<ArgumentNullException>();
        return Type.GetTypeCode(type) switch
        {
            TypeCode.DateTime => DateText.Parse(text),
            TypeCode.Double => Real(text.TrimStart(' '), isEsp32),
            TypeCode.Single => (object)(float)Real(text.TrimStart(' '), isEsp32),
            _ => Convert.ChangeType((decimal)Whole(text.Trim(' '), type, radix, isEsp32), type, CultureInfo.InvariantCulture),
        };
    }

    /// <summary>What TryParse leaves in its result: the least whole number, where a PC has 0.</summary>
    internal static object AfterFailure(Type type) => Type.GetTypeCode(type) <= TypeCode.UInt64 ? type.GetField("MinValue")!.GetValue(null)! : Activator.CreateInstance(type)!;

    internal static string Cure(Type type, int radix) => Type.GetTypeCode(type) switch
    {
        TypeCode.DateTime => "Give it as 2026-01-31T12:00:00, with all seven digits of any fraction.",
        TypeCode.Double or TypeCode.Single => "Give it digits on both sides of a point, and nothing but a sign besides.",
        _ => radix is 10 or 16 ? "Check first that it has digits, and nothing but a sign besides." : "Use base 10 or 16.",
    };

    private static BigInteger Whole(string text, Type type, int radix, bool isEsp32)
    {
        BigInteger Limit(string name) => (BigInteger)Convert.ToDecimal(type.GetField(name)!.GetValue(null), CultureInfo.InvariantCulture);
        (BigInteger least, BigInteger most) = (Limit("MinValue"), Limit("MaxValue"));
        BigInteger span = most - least + 1;
        if (!isEsp32 && radix != 10)
        {
            // It stops at the first character that is no digit, and keeps the bits that fit.
            string hex = radix == 16 ? SmallHex().Match(text).Groups["digits"].Value : throw Outcome.Native<NotImplementedException>();
            return ((Digits(hex, 16) - least) % span) + least;
        }

        Match match = Signed().Match(isEsp32 ? text.TrimStart() : text);
        string digits = match.Groups["digits"].Value;
        digits = radix == 16 && digits is ['0', 'x' or 'X', _, ..] ? digits[2..] : digits;
        BigInteger value = (match.Success && (digits != "" || !isEsp32) ? Digits(digits, radix) : throw Outcome.Native<FormatException>()) * (match.Groups["minus"].Success ? -1 : 1);
        value -= radix != 10 && value > most && value < span && type != typeof(long) ? span : 0;
        return value >= least && value <= most ? value : throw Outcome.Native<ArgumentOutOfRangeException>();
    }

    private static BigInteger Digits(string digits, int radix) => digits.Select(digit => char.IsAsciiDigit(digit) ? digit - '0' : char.ToUpperInvariant(digit) - 'A' + 10)
        .Aggregate(BigInteger.Zero, (value, digit) => digit < radix ? (value * radix) + digit : throw Outcome.Native<FormatException>());

    private static double Real(string text, bool isEsp32)
    {
        if (isEsp32)
        {
            const NumberStyles Style = NumberStyles.Float & ~NumberStyles.AllowTrailingWhite;
            return double.TryParse(text.TrimEnd(' '), Style, CultureInfo.InvariantCulture, out double exact) ? exact : throw Outcome.Native<FormatException>();
        }

        Match match = SmallReal().Match(text) is { Success: true } found ? found : throw Outcome.Native<FormatException>();
        long Whole(string name) => match.Groups[name].Value.Aggregate(0L, (value, digit) => unchecked((value * 10) + digit - '0'));
        (double fraction, double place) = (0, 1);
        foreach (char digit in match.Groups["fraction"].Value)
        {
            place /= 10;
            fraction += (digit - '0') * place;
        }

        // The sign is lost unless there are digits and then a point.
        double value = (Whole("whole") + fraction) * (text.StartsWith('-') && match.Groups["whole"].Length > 0 && match.Groups["fraction"].Success ? -1 : 1);
        return match.Groups["minus"].Success ? value / Math.Pow(10, Whole("exponent")) : value * Math.Pow(10, Whole("exponent"));
    }

    [GeneratedRegex(@"^(\+|(?<minus>-))?(?<digits>[0-9A-Za-z]*)\z")]
    private static partial Regex Signed();

    [GeneratedRegex("^(0x)?(?<digits>[0-9A-Fa-f]*)")]
    private static partial Regex SmallHex();

    [GeneratedRegex(@"^[+-]?(?<whole>[0-9]*)(\.(?<fraction>[0-9]*))?([Ee](\+|(?<minus>-))?(?<exponent>[0-9]*))?\z")]
    private static partial Regex SmallReal();
}
