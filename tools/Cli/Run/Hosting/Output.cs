namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>CoreLibrary's Console and Debug.</summary>
public static class Output
{
    public static void Write(string? text) => ProgramHost.Current.Print(text ?? "");

    public static void WriteLine(string? text) => Write(text + "\n");

    public static void WriteLine() => Write("\n");

    public static void Assert(bool condition) => Assert(condition, null, null);

    public static void Assert(bool condition, string? message) => Assert(condition, message, null);

    public static void Assert(bool condition, string? message, string? detailedMessage)
    {
        if (!condition)
        {
            WriteLine($"Assertion failed. {message} {detailedMessage}".TrimEnd());
        }
    }
}
