using System.Text;

namespace nanoDisplays.Cli;

/// <summary>Collects a command's results and writes them only once all are ready, so that a failure leaves existing files as they were.</summary>
internal sealed class OutputFiles(params string?[] inputs)
{
    private readonly List<(string Path, byte[] Content)> _files = [];

    internal void Add(string? path, Func<string> text) => Add(path, () => Encoding.UTF8.GetBytes(text()));

    internal void Add(string? path, Func<byte[]> content)
    {
        if (path is null)
        {
            return;
        }

        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
        {
            throw new UserError($"cannot write '{path}': give the name of a file");
        }

        string full = Path.GetFullPath(path);
        if (inputs.Any(input => input is not null && Path.GetFullPath(input) == full) || _files.Exists(file => file.Path == full))
        {
            throw new UserError($"cannot write {path}: it is also the input, or another output");
        }

        _files.Add((full, content()));
    }

    internal void Write()
    {
        var staged = new List<(string Temporary, string Path)>();
        string current = "";
        try
        {
            foreach ((string path, byte[] content) in _files)
            {
                current = path;

                // A device, pipe or link such as /dev/stdout has no content to lose, and must not be replaced.
                if (new FileInfo(path) is { Exists: true } existing && (existing.Length == 0 || existing.LinkTarget is not null))
                {
                    continue;
                }

                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                staged.Add(($"{path}.{Path.GetRandomFileName()}", path));
                File.WriteAllBytes(staged[^1].Temporary, content);
            }

            foreach ((string path, byte[] content) in _files)
            {
                current = path;
                if (staged.Find(file => file.Path == path).Temporary is string temporary)
                {
                    File.Move(temporary, path, overwrite: true);
                }
                else
                {
                    File.WriteAllBytes(path, content);
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            staged.Where(file => File.Exists(file.Temporary)).ToList().ForEach(file => File.Delete(file.Temporary));
            throw new UserError($"cannot write {current}: {error.Message}");
        }
    }
}
