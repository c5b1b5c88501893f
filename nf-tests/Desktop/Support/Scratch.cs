namespace nanoDisplays.Tests;

/// <summary>A test class with a temporary folder, in which it runs the command-line tool.</summary>
public abstract class Scratch : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("nanodisplays").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static (int Code, string Output, string Errors) Tool(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        return (Cli.Program.Run(arguments, output, errors), output.ToString(), errors.ToString());
    }

    /// <summary>Expects a failure, and returns its one line.</summary>
    protected static string Refusal(params string[] arguments)
    {
        (int code, _, string errors) = Tool(arguments);
        Assert.Equal(1, code);
        return Assert.Single(errors.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    protected static string Fixture(string name) => Repository.At($"nf-tests/Desktop/Fixtures/{name}");

    protected string At(string name) => Path.Combine(Folder, name);

    protected string Save(string name, string text) => Save(name, System.Text.Encoding.UTF8.GetBytes(text));

    protected string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(At(name), bytes);
        return At(name);
    }

    /// <summary>Expects success, and returns the file that an option wrote.</summary>
    protected string Written(string option, params string[] arguments)
    {
        (int code, _, string errors) = Tool([.. arguments, option, At("written")]);
        Assert.True(code == 0, errors);
        return File.ReadAllText(At("written"));
    }
}
