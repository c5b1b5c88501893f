using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Run.Conversions;

/// <summary>A number's ToString as the firmware does it, oddities and all. nf-tests/Conversions holds it to a Pico's results.</summary>
internal static partial class NumberText
{
    private const int MostPadding = 32;

    internal static string Format(object value, string? format)
    {
        bool isReal = value is float or double;
        double real = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        if (!double.IsFinite(real))
        {
            // A negative infinity loses its sign.
            return Math.Abs(real).ToString(CultureInfo.InvariantCulture);
        }

        format = string.IsNullOrEmpty(format) ? "G" : format;
        if (!format.Skip(1).All(char.IsAsciiDigit) || (isReal && "DdXx".Contains(format[0])))
        {
            return format;
        }

        int? precision = format.Length == 1 ? null : (int)Math.Min(double.Parse(format[1..], CultureInfo.InvariantCulture), 99);
        string Whole(string letter) => ((IFormattable)value).ToString($"{letter}{Math.Min(precision ?? 0, MostPadding)}", CultureInfo.InvariantCulture);
        string Fixed() => isReal ? new FloatDigits(real).Fixed(precision ?? 2) switch { "-0" => "0", string text => text } : ((IFormattable)value).ToString($"F{precision ?? 2}", CultureInfo.InvariantCulture);
        return format[0] switch
        {
            'D' or 'd' => Whole("D"),
            'X' or 'x' => string.Concat(Whole(format[..1]).TakeLast(2 * System.Runtime.InteropServices.Marshal.SizeOf(value))),
            'F' or 'f' => Fixed(),
            'N' or 'n' => Thousands().Replace(Fixed(), ","),
            'E' or 'e' => Scientific(real, precision ?? 6, format[0]),
            'G' or 'g' => General(value, precision, format[0] == 'G' ? 'E' : 'e'),
            _ => throw Outcome.Native<NotImplementedException>(),
        };
    }

    internal static string Cure(object value, string? format)
    {
        bool isReal = value is float or double;
        string better = format?.Split('.') switch
        {
            [_, string decimals] => $"F{decimals.Count(c => c is '0' or '#')}",
            [[_, ..] whole] when !isReal && whole.All(c => c is '0' or '#') => $"D{Math.Max(whole.Count('0'), 1)}",
            [[_, ..] whole] when whole.All(c => c is '0' or '#') => "F0",
            _ => isReal ? "F1" : "D",
        };
        return format switch
        {
            ['F' or 'f' or 'N' or 'n' or 'E' or 'e', ..] => "It rounds in its own way: WriteNumber gives the same everywhere.",
            ['X' or 'x', ..] when !isReal => "Hex is never wider than its type there: cast to int first.",
            _ => $"Use \"{better}\", or WriteNumber.",
        };
    }

    [GeneratedRegex(@"(?<=^-?\d+)(?=(\d{3})+(\.|$))")]
    private static partial Regex Thousands();

    // Written with a digit more, and rounded again.
    private static string Scientific(double value, int decimals, char letter)
    {
        string text = new FloatDigits(value).Scientific(decimals + 2, letter);
        (string kept, char lost) = Cut(text, decimals + 1);
        return string.Create(CultureInfo.InvariantCulture, $"{(lost >= '5' ? FloatDigits.RoundUp(kept) : kept)}{letter}{ExponentOf(text):+000;-000}");
    }

    // Written with two digits more, and then cut as text: so leading zeros, and even an exponent's digits, count towards the precision.
    private static string General(object value, int? asked, char letter)
    {
        int usual = UsualPrecision(value);
        int precision = asked is 0 ? throw Outcome.Native<Exception>() : asked ?? usual;
        bool isReal = value is float or double;
        string text = isReal ? new FloatDigits(Convert.ToDouble(value, CultureInfo.InvariantCulture)).General(precision + 2, letter) : Convert.ToString(value, CultureInfo.InvariantCulture)!;
        int sign = text[0] == '-' ? 1 : 0;
        if (text.Length <= precision + sign)
        {
            return text;
        }

        int point = text.IndexOf('.');
        (string kept, char lost) = precision <= usual ? Cut(text, precision) : (text, '0');
        if (lost == letter)
        {
            (kept, lost) = (kept[..^1], kept[^1]);
        }

        if (isReal && precision == usual && text.Count(char.IsAsciiDigit) >= precision && kept[^2] == '0')
        {
            kept = kept[..^1];
        }
        else if (lost >= '5')
        {
            string rounded = FloatDigits.RoundUp(kept);
            (kept, point) = (rounded, point + rounded.Length - kept.Length);
        }

        kept = point >= 0 && point < kept.Length ? kept[..point] + kept[point..].TrimEnd('0') : kept;
        kept = point >= 0 && kept.Length == point + 1 ? kept[..^1] : kept;
        int exponent = ExponentOf(text);
        if (point >= 0 && exponent == 0 && point <= precision + sign)
        {
            return kept != "" ? kept : throw Outcome.Native<Exception>();
        }

        kept = asked is not null && kept.Length > sign + 1 ? kept.Insert(sign + 1, ".") : kept;
        exponent = exponent != 0 ? exponent : (point < 0 ? text.Length : point) - 1 - sign;
        return string.Create(CultureInfo.InvariantCulture, $"{kept}{letter}{exponent:+00;-00}");
    }

    private static int UsualPrecision(object value) => value switch
    {
        byte or sbyte => 3,
        short or ushort => 5,
        float => 9,
        int or uint => 10,
        double real => real == (long)real ? 15 : 17,
        long => 19,
        _ => 20,
    };

    private static int ExponentOf(string text) => text.Split('E', 'e') is [_, string exponent] ? int.Parse(exponent, CultureInfo.InvariantCulture) : 0;

    // The text up to so many digits, and the next character but for a point.
    private static (string Kept, char Lost) Cut(string text, int digits)
    {
        int end = Enumerable.Range(1, text.Length).Where(length => char.IsAsciiDigit(text[length - 1])).Skip(digits - 1).FirstOrDefault(text.Length);
        return (text[..end], text[end..].TrimStart('.').FirstOrDefault());
    }
}
