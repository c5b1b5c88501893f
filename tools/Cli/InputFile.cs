namespace nanoDisplays.Cli;

internal static class InputFile
{
    internal const int MostBytes = 64 << 20;

    /// <summary>Reads a file or pipe of at most <see cref="MostBytes"/>.</summary>
    internal static byte[] Read(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new UserError("this is a folder, not a file");
            }

            using FileStream file = File.OpenRead(path);
            return Read(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UserError(error is FileNotFoundException or DirectoryNotFoundException ? "no such file" : error.Message);
        }
    }

    internal static byte[] Read(Stream file)
    {
        using var content = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int count; (count = file.Read(block)) > 0;)
        {
            content.Write(block, 0, content.Length + count <= MostBytes ? count : throw new UserError($"the file is larger than the limit of {MostBytes >> 20} MB"));
        }

        return content.Length > 0 ? content.ToArray() : throw new UserError("the file is empty");
    }
}
