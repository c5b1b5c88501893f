using System.Text;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>Plays System.IO.File on drive I:, whose files the tool keeps in memory. No path reaches the computer's own.</summary>
public static class DriveFile
{
    public static bool Exists(string path) => Drive.IsOnDrive(path) && Drive.Get(Drive.FileName(path)) is not null;

    public static byte[] ReadAllBytes(string path) => Drive.Get(Drive.FileName(path)) ?? throw new IOException($"{path} does not exist.");

    public static string ReadAllText(string path) => Encoding.UTF8.GetString(ReadAllBytes(path));

    public static void WriteAllBytes(string path, byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        string name = Drive.FileName(path);
        if (!DriveDirectory.Exists(name[..(name.LastIndexOf('\\') + 1)]) || DriveDirectory.Exists(name))
        {
            throw new IOException($"{path} is a folder, or is in one that does not exist.");
        }

        Drive.Put(name, bytes);
    }

    public static void WriteAllText(string path, string contents) => WriteAllBytes(path, Encoding.UTF8.GetBytes(contents ?? ""));

    public static void Delete(string path) => Drive.Put(Drive.FileName(path), null);

    public static void Move(string sourceFileName, string destFileName)
    {
        if (Exists(destFileName))
        {
            throw new IOException($"{destFileName} exists, and a board does not replace it.");
        }

        WriteAllBytes(destFileName, ReadAllBytes(sourceFileName));
        Delete(sourceFileName);
    }
}

/// <summary>Plays System.IO.Directory. A folder is an entry whose name ends in a backslash.</summary>
public static class DriveDirectory
{
    public static bool Exists(string path) => Drive.IsOnDrive(path) && (FolderName(path) == Drive.Root || Drive.Get(FolderName(path)) is not null);

    public static void CreateDirectory(string path)
    {
        string name = FolderName(path);
        for (int end = name.Length; end > Drive.Root.Length; end = name.LastIndexOf('\\', end - 2) + 1)
        {
            Drive.Put(name[..end], []);
        }
    }

    private static string FolderName(string path) => Drive.FileName(path) + '\\';
}

internal static class Drive
{
    internal const string Root = @"I:\";

    internal static bool IsOnDrive(string? path) => path?.StartsWith("I:", StringComparison.OrdinalIgnoreCase) == true;

    internal static string FileName(string path)
    {
        if (!IsOnDrive(path))
        {
            string message = $"{path} is not on drive I:, which is the board's own flash and the only drive that is simulated. Write a path such as I:\\settings.";
            ProgramHost.Current.Warn(message);
            throw new IOException(message);
        }

        return string.Join('\\', path[2..].Split(['\\', '/'], StringSplitOptions.RemoveEmptyEntries).Prepend("I:"));
    }

    internal static byte[]? Get(string name) => ProgramHost.Current.Tool.Ask(Message.ReadFile, question => question.Write(name), Contents.Read);

    internal static void Put(string name, byte[]? bytes) => ProgramHost.Current.Tool.Tell(Message.WriteFile, output =>
    {
        output.Write(name);
        Contents.Write(output, bytes);
    });
}
