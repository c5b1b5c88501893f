namespace nanoDisplays.Cli;

internal static class InputFile
{
    internal const int MostBytes = 64 << 20;

    /// <summary>Reads a file or pipe of at most <see cref="MostBytes"/>.</summary>
    internal static byte[] Read(string path)
    {
        using Stream file = Open(path);
        return Read(file);
    }

    /// <summary>Opens the same as a stream that can be rewound, for which a pipe has to be kept in memory.</summary>
    internal static Stream Open(string path, string whyEmpty = "")
    {
        try
        {
            FileStream file = Directory.Exists(path) ? throw new UserError("this is a folder, not a file") : File.OpenRead(path);
            if (file is { CanSeek: true, Length: > 0 and <= MostBytes })
            {
                return file;
            }

            using (file)
            {
                return new MemoryStream(Read(file, whyEmpty));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UserError(error is FileNotFoundException or DirectoryNotFoundException ? "no such file" : error.Message);
        }
    }

    internal static byte[] Read(Stream file, string whyEmpty = "")
    {
        using var content = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int count; (count = file.Read(block)) > 0;)
        {
            content.Write(block, 0, content.Length + count <= MostBytes ? count : throw new UserError($"the file is larger than the limit of {MostBytes >> 20} MB"));
        }

        return content.Length > 0 ? content.ToArray() : throw new UserError($"the file is empty{whyEmpty}");
    }
}
