namespace nanoDisplays.Cli;

/// <summary>A mistake in the arguments or an input, reported as one line with no stack trace.</summary>
internal sealed class UserError(string message) : Exception(message)
{
    /// <summary>Runs work on a file, and puts the file's name before any error.</summary>
    internal static T In<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (UserError error)
        {
            throw new UserError($"{path}: {error.Message}");
        }
    }

    internal static int CheckRange(int value, int min, int max, string name) =>
        value >= min && value <= max ? value : throw new UserError($"{name} is {value}, but must be {min} to {max}");
}
