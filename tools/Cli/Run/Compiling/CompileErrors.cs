using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace nanoDisplays.Cli.Run;

/// <summary>Adds the cure to the compiler's errors, and leaves out those that only follow from a missing package.</summary>
internal static class CompileErrors
{
    // The types that desktop .NET has built in, and the NuGet package that gives them to a board.
    private static readonly Dictionary<string, string> s_packages = new Dictionary<string, string>
    {
        ["System.Math"] = "Math",
        ["System.Text"] = "Text StringBuilder Encoding UTF8Encoding",
        ["System.Text.RegularExpressions"] = "RegularExpressions Regex",
        ["System.Collections"] = "Hashtable Queue Stack DictionaryEntry IDictionary",
        ["System.Diagnostics.Stopwatch"] = "Stopwatch",
        ["System.Threading"] = "CancellationTokenSource CancellationToken SpinWait OperationCanceledException",
        ["System.IO.FileSystem"] = "File FileInfo FileStream FileMode FileAccess FileShare Directory DirectoryInfo DriveInfo Path",
        ["System.IO.Streams"] = "Stream MemoryStream StreamReader StreamWriter TextReader TextWriter",
        ["System.IO.Ports"] = "Ports SerialPort",
        ["System.Net"] = "Net Sockets Socket IPAddress Dns NetworkInterface",
        ["System.Net.Http"] = "Http HttpClient HttpListener",
        ["System.Buffers.Binary.BinaryPrimitives"] = "Buffers BinaryPrimitives",
    }.SelectMany(package => package.Value.Split(' ').Select(type => (type, $"nanoFramework.{package.Key}"))).ToDictionary();

    internal static IEnumerable<string> Explain(UserProject project, CSharpCompilation compilation, Diagnostic[] errors)
    {
        string[] needed = [.. project.Packages.Where(package => package is { File: null, IsCarried: false }).Select(package => package.Name)
            .Where(package => errors.Any(error => (NamespaceOf(error) is string name && Family(name) == Family(package)) || PackageOf(error) == $"nanoFramework.{package}"))];
        if (needed.Length > 0)
        {
            string more = needed.Length > 3 ? $" and {needed.Length - 3} more" : "";
            yield return $"{project.Path}: error: the packages are not restored, and the program needs {string.Join(", ", needed.Take(3))}{more}. Restore them in Visual Studio, or with nuget restore.";
            errors = [.. errors.Where(error => error.Id is not ("CS0246" or "CS0234" or "CS0103" or "CS0012" or "CS0115"))];
        }

        HashSet<(string, int)> everywhere = [.. OnDesktop(compilation).GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(LineOf)];
        foreach (Diagnostic error in errors)
        {
            string cure = Cure(project, error, onlyOnBoard: !everywhere.Contains(LineOf(error)));
            yield return $"{DeviceCompiler.Where(error.Location)}error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}{cure}";
        }
    }

    private static CSharpCompilation OnDesktop(CSharpCompilation compilation) => compilation.WithReferences(
        Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "*.dll")
            .Where(file => Path.GetFileName(file) is "netstandard.dll" || (Path.GetFileName(file).StartsWith("System.", StringComparison.Ordinal) && !file.Contains(".Native.")))
            .Concat(Libraries.Files).Append(typeof(SpanByte).Assembly.Location).Select(file => MetadataReference.CreateFromFile(file)));

    private static (string, int) LineOf(Diagnostic diagnostic) => (diagnostic.Location.GetLineSpan().Path, diagnostic.Location.GetLineSpan().StartLinePosition.Line);

    private static SyntaxNode? NodeOf(Diagnostic error) => error.Location.SourceTree?.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);

    // The whole dotted name in which a namespace was not found.
    private static string? NamespaceOf(Diagnostic error) => error.Id is "CS0246" or "CS0234" or "CS0103"
        ? NodeOf(error)?.AncestorsAndSelf().TakeWhile(node => node is NameSyntax or MemberAccessExpressionSyntax).LastOrDefault()?.ToString()
        : null;

    private static string? PackageOf(Diagnostic error) => NamespaceOf(error) is null ? null : s_packages.GetValueOrDefault($"{NodeOf(error)}".Split('.')[^1]);

    // A package's namespaces mostly begin as its name does.
    private static string Family(string name) => name.Replace("nanoFramework.System.", "System.").Split('.') switch
    {
        ["UnitsNet", ..] => "UnitsNet",
        ["System", "Device", string device, ..] => device,
        [string first, string second, ..] => $"{first}.{second}",
        _ => name,
    };

    // What compiles for the desktop and not for a board is no slip of the pen.
    private static string Cure(UserProject project, Diagnostic error, bool onlyOnBoard)
    {
        SyntaxNode? node = NodeOf(error);
        if (error.Id is "CS8773" or "CS8652")
        {
            return " nanoFramework projects are C# 9: write it the older way.";
        }

        if (PackageOf(error) is string package)
        {
            return $" CoreLibrary lacks this: add the {package} package{(project.IsLoneFile ? " to a project, and run the .nfproj" : "")}.";
        }

        if (onlyOnBoard)
        {
            return " CoreLibrary lacks this, though desktop .NET has it: use a member that it has, or write your own.";
        }

        return node?.FirstAncestorOrSelf<UsingDirectiveSyntax>() is { } directive
            ? $" If {directive.Name} is from a package, {(project.IsLoneFile ? "run the .nfproj that has it" : "add that and restore the packages")}."
            : "";
    }
}
