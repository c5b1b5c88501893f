using System.Globalization;

namespace nanoDisplays.Cli.Run.Conversions;

/// <summary>
/// A real number as the firmware's printf writes it. That scales the number in floating point and peels off digits by multiplying,
/// so the last ones are not exact, and it rounds a half away from zero.
/// </summary>
internal sealed class FloatDigits
{
    private const int Generated = 19;
    private const int MostFixed = 29;
    private const int MostScientific = 25;

    private readonly string _sign;
    private readonly string _digits = "";

    // How many digits stand before the point: 0 for 0.5, and -1 for 0.05.
    private readonly int _point = 1;

    internal FloatDigits(double value)
    {
        _sign = value < 0 ? "-" : "";
        double rest = Math.Abs(value);
        if (rest == double.MaxValue)
        {
            (rest, _point) = (1.7976931348623157, 309);
        }

        for (int step = 256; rest is > 0 and < 1 && step > 0; step /= 2)
        {
            for (; rest < Ten(-(step / 2)); _point -= step)
            {
                rest /= Ten(-step);
            }
        }

        for (int step = 256; step > 0; step /= 2)
        {
            for (; rest >= Ten(step); _point += step)
            {
                rest /= Ten(step);
            }
        }

        for (; _digits.Length < Generated; rest = (rest - (int)rest) * 10)
        {
            _digits += (int)rest;
        }
    }

    /// <summary>Adds one to the last digit of a number's text.</summary>
    internal static string RoundUp(string text) => text switch
    {
        "" or "-" => text + "1",
        [.., '.'] => RoundUp(text[..^1]) + ".",
        [.., '9'] => RoundUp(text[..^1]) + "0",
        _ => text[..^1] + (char)(text[^1] + 1),
    };

    internal string Fixed(int decimals)
    {
        if (_point > MostFixed)
        {
            return Scientific(MostScientific, 'e');
        }

        int count = Math.Min(Math.Max(_point, 1) + decimals, MostFixed);
        string digits = Rounded(Zeros + _digits, count);
        return Pointed(digits, Math.Max(_point, 1) + digits.Length - count);
    }

    internal string Scientific(int count, char letter, bool trimmed = false)
    {
        count = Math.Min(count, MostScientific);
        string digits = Rounded(_digits, count);
        int exponent = _point - 1 + digits.Length - count;
        string mantissa = Pointed(digits[..count], 1);
        return string.Create(CultureInfo.InvariantCulture, $"{(trimmed ? Trim(mantissa) : mantissa)}{letter}{exponent:+00;-00}");
    }

    internal string General(int count, char letter)
    {
        if (_point <= -4 || _point > count)
        {
            return Scientific(count, letter, trimmed: true);
        }

        // A carry into a new digit moves the point, and pushes the last digit out.
        count = Math.Min(count + Zeros.Length, MostFixed);
        string digits = Rounded(Zeros + _digits, count);
        return Trim(Pointed(digits[..count], Math.Max(_point, 1) + digits.Length - count));
    }

    private string Zeros => new('0', Math.Max(1 - _point, 0));

    private static double Ten(int power) => double.Parse($"1e{power}", CultureInfo.InvariantCulture);

    private static string Rounded(string digits, int count)
    {
        digits = digits.PadRight(count + 1, '0');
        return digits[count] >= '5' ? RoundUp(digits[..count]) : digits[..count];
    }

    private static string Trim(string text) => text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text;

    private string Pointed(string digits, int whole) => _sign + (whole < digits.Length ? digits.Insert(whole, ".") : digits);
}
