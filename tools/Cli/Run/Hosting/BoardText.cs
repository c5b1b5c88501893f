using System.Diagnostics;
using System.Globalization;
using System.Text;
using nanoDisplays.Cli.Run.Conversions;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The CoreLibrary members that turn values into text and back. Each gives what a board gives, and warns where a PC would not.</summary>
public static class BoardText
{
    private static readonly HashSet<string> s_warned = [];

    public static string ValueToString<T>(ref T value) => Format(value!, null);

    public static string ValueToString<T>(ref T value, string? format) => Format(value!, format);

    public static T ValueParse<T>(string? text) => ValueParse<T>(text, 10);

    public static T ValueParse<T>(string? text, int radix)
    {
        Outcome Parse(bool isEsp32) => Outcome.Of(() => BoardParsing.Parse(text, typeof(T), radix, isEsp32));
        (Outcome here, Outcome other) = (Parse(ProgramHost.Current.IsEsp32), Parse(!ProgramHost.Current.IsEsp32));
        Outcome desktop = radix == 10 ? Outcome.Of(() => Convert.ChangeType(text ?? "", typeof(T), CultureInfo.InvariantCulture)) : Parse(isEsp32: true);
        if (!here.IsAbout(desktop))
        {
            string where = here.IsAbout(other) ? "a board" : ProgramHost.Current.IsEsp32 ? "an ESP32" : "a Pico or a Nucleo F091";
            Warn($"parse {typeof(T)}", $"parsing {TextFile.Quote(text ?? "")} as {typeof(T).Name} {here} on {where}. {BoardParsing.Cure(typeof(T), radix)}");
        }

        return (T)here.Take();
    }

    public static bool ValueTryParse<T>(string? text, out T result)
    {
        try
        {
            result = ValueParse<T>(text);
            return true;
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            result = (T)BoardParsing.AfterFailure(typeof(T));
            return false;
        }
    }

    public static string ObjectToString(object value) => Format(value, null);

    public static string EnumToString(Enum value) => Format(value, null);

    public static string StringConcat(object? first) => StringConcat([first]);

    public static string StringConcat(object? first, object? second) => StringConcat([first, second]);

    public static string StringConcat(object? first, object? second, object? third) => StringConcat([first, second, third]);

    public static string StringConcat(object?[] values) => string.Concat(values.Select(value => value is null ? "" : Format(value, null)));

    public static string StringFormat(string format, object?[] values) => CompositeText.Format(format, values, Format);

    public static StringBuilder StringBuilderAppend(StringBuilder text, double value) => text.Append(Format(value, null));

    public static StringBuilder StringBuilderAppend(StringBuilder text, float value) => text.Append(Format(value, null));

    public static StringBuilder StringBuilderAppend(StringBuilder text, object? value) => text.Append(StringConcat(value));

    internal static bool IsValue(Type type) => Type.GetTypeCode(type) is (>= TypeCode.SByte and <= TypeCode.Double) or TypeCode.DateTime || type == typeof(TimeSpan);

    private static string Format(object value, string? format)
    {
        if (value is not Enum && !IsValue(value.GetType()))
        {
            // A format goes to a ToString(string) that the type has on a board, and is otherwise ignored.
            bool takesFormat = format is not null && value.GetType().Assembly != typeof(object).Assembly;
            return (takesFormat ? value.GetType().GetMethod(nameof(ToString), [typeof(string)])?.Invoke(value, [format]) : null) as string ?? value.ToString()!;
        }

        Outcome here = Outcome.Of(() => value switch
        {
            Enum named => named.ToString("D"),
            DateTime time => DateText.Format(time, format),
            TimeSpan span => DateText.Format(span),
            _ => NumberText.Format(value, format),
        });
        Outcome desktop = Outcome.Of(() => ((IFormattable)value).ToString(format, CultureInfo.InvariantCulture));
        if (!Equals(here.Value, desktop.Value))
        {
            string what = string.IsNullOrEmpty(format) ? $"{value.GetType().Name}.ToString()" : $"the format {TextFile.Quote(format)}";
            Warn(what, $"{what} {here} on a board{(desktop.Value is null || here.Error is not null ? "" : $", not '{desktop.Value}'")}. {Cure(value, format)}");
        }

        return (string)here.Take();
    }

    private static string Cure(object value, string? format) => value switch
    {
        Enum => "An enum has no names there: keep them in an array of strings.",
        DateTime => "Dates there begin in 1601, and their formats have only y, M, d, H, h, m, s, f and t.",
        TimeSpan => "A TimeSpan takes no format there: use its Hours, Minutes and Seconds, or WriteTime.",
        _ => NumberText.Cure(value, format),
    };

    // Once for each cause, and not for what a package does inside.
    private static void Warn(string cause, string text)
    {
        if (!s_warned.Contains(cause) && !new StackTrace().GetFrames().TakeWhile(frame => !Caller.IsUsers(frame)).Any(Caller.IsPackages))
        {
            s_warned.Add(cause);
            ProgramHost.Current.Warn(text);
        }
    }
}
