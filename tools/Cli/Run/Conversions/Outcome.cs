using System.Globalization;

namespace nanoDisplays.Cli.Run.Conversions;

/// <summary>What a conversion gives, or what it throws.</summary>
internal sealed record Outcome(object? Value, Exception? Error)
{
    /// <summary>An exception as the firmware throws it, with no words of its own.</summary>
    internal static T Native<T>()
        where T : Exception => (T)typeof(T).GetConstructor([typeof(string), typeof(Exception)])!.Invoke([$"Exception was thrown: {typeof(T)}", null]);

    internal static Outcome Of(Func<object> convert)
    {
        try
        {
            return new Outcome(convert(), null);
        }
        catch (Exception error)
        {
            return new Outcome(null, error);
        }
    }

    public override string ToString() => Value switch
    {
        null => $"throws {Error!.GetType().Name}",
        DateTime time => $"gives '{time:o}'",
        _ => string.Create(CultureInfo.InvariantCulture, $"gives '{Value}'"),
    };

    /// <summary>Whether both fail, or give the same but for the last bits.</summary>
    internal bool IsAbout(Outcome other) => (Value, other.Value) switch
    {
        (double one, double two) => one.Equals(two) || Math.Abs(one - two) <= Math.Abs(one) * 1e-14,
        _ => Equals(Value, other.Value),
    };

    internal object Take() => Value ?? throw Error!;
}
