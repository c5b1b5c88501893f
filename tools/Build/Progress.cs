namespace nanoDisplays.Build;

/// <summary>Says what a slow command is doing. It goes to the error stream, so that the output holds only results.</summary>
internal static class Progress
{
    private static readonly TimeSpan s_reminder = TimeSpan.FromSeconds(30);

    internal static T Of<T>(string work, Func<T> run)
    {
        Console.Error.WriteLine($"Running {work}...");
        using var reminder = new Timer(_ => Console.Error.WriteLine($"Still running {work}..."), null, s_reminder, s_reminder);
        return run();
    }
}
