using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace nanoDisplays.Cli.Run;

/// <summary>A program that cannot run, with a line for each reason.</summary>
internal sealed class ProgramError(IEnumerable<string> lines) : Exception(string.Join('\n', lines.Take(20).Select(TextFile.OneLine)));

/// <summary>Compiles the user's projects as the nanoFramework project system does: C# 9 against CoreLibrary.</summary>
internal static class DeviceCompiler
{
    internal static SyntaxTree Parse(string text, string path = "", params IEnumerable<string> symbols) => CSharpSyntaxTree.ParseText(
        SourceText.From(text, Encoding.UTF8), new CSharpParseOptions(LanguageVersion.CSharp9, preprocessorSymbols: ["DEBUG", "TRACE", "NANOFRAMEWORK_1_0", "SIMULATED", .. symbols]), path);

    internal static CSharpCompilation Compilation(string name, IEnumerable<SyntaxTree> sources, IEnumerable<MetadataReference> references, bool isProgram) =>
        CSharpCompilation.Create(name, sources, references, new CSharpCompilationOptions(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, deterministic: true));

    /// <summary>The program's assembly, then those of its projects.</summary>
    internal static List<byte[]> Compile(UserProject program)
    {
        Dictionary<string, byte[]> done = [];
        Compile(program, done, isProgram: true);
        return [done[program.Path], .. done.Where(entry => entry.Key != program.Path).Select(entry => entry.Value)];
    }

    internal static string Where(Location location) =>
        location.IsInSource ? $"{location.GetLineSpan().Path}({location.GetLineSpan().StartLinePosition.Line + 1},{location.GetLineSpan().StartLinePosition.Character + 1}): " : "";

    private static byte[] Compile(UserProject project, Dictionary<string, byte[]> done, bool isProgram)
    {
        if (done.TryGetValue(project.Path, out byte[]? known))
        {
            return known;
        }

        MetadataReference[] own = [.. project.Projects.Select(other => MetadataReference.CreateFromImage(Compile(other, done, isProgram: false)))];
        SyntaxTree[] sources = [.. project.Sources.Select(file => Parse(ReadSource(file), file, project.Symbols))];

        // The project's own name might be that of one of the tool's assemblies.
        CSharpCompilation compilation = Compilation($"User{done.Count}", sources, [.. Libraries.References(project.Packages), .. own], isProgram);
        string[] traps = [.. DeviceTraps.Find(compilation)];
        using var image = new MemoryStream();
        EmitResult result = traps.Length > 0 ? throw new ProgramError(traps)
            : compilation.Emit(image, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded, runtimeMetadataVersion: "v4.0.30319"));
        return result.Success ? done[project.Path] = image.ToArray()
            : throw new ProgramError(Explain(project, compilation, [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)]));
    }

    private static string ReadSource(string file) => new FileInfo(file) is { Exists: true, Length: 0 } ? "" : UserError.In(file, () => TextFile.Decode(InputFile.Read(file)));

    // What compiles for the desktop and not for a board is no slip of the pen, so it gets a cure.
    private static IEnumerable<string> Explain(UserProject project, CSharpCompilation compilation, Diagnostic[] errors)
    {
        IEnumerable<string> desktop = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "*.dll")
            .Where(file => Path.GetFileName(file) is "netstandard.dll" || (Path.GetFileName(file).StartsWith("System.", StringComparison.Ordinal) && !file.Contains(".Native.")));
        HashSet<(string, int)> everywhere = [.. compilation.WithReferences(desktop.Concat(Libraries.Files).Select(file => MetadataReference.CreateFromFile(file)))
            .GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(LineOf)];
        foreach (string package in project.Packages.Where(package => !Libraries.StandsInFor(package) && errors.Any(error => error.Id is "CS0246" or "CS0234" or "CS0103")))
        {
            yield return $"{project.Path}: error: there is no stand-in for the package {package}. Put the code that uses it under #if !SIMULATED, with made-up values under #else.";
        }

        foreach (Diagnostic error in errors)
        {
            yield return $"{Where(error.Location)}error {error.Id}: {error.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}{Cure(project, error, !everywhere.Contains(LineOf(error)))}";
        }
    }

    private static (string, int) LineOf(Diagnostic diagnostic) => (diagnostic.Location.GetLineSpan().Path, diagnostic.Location.GetLineSpan().StartLinePosition.Line);

    private static string Cure(UserProject project, Diagnostic error, bool onlyOnBoard)
    {
        SyntaxNode? node = error.Location.SourceTree?.GetRoot().FindNode(error.Location.SourceSpan);
        if (error.Id is "CS8773" or "CS8652")
        {
            return " nanoFramework projects are C# 9: write it the older way.";
        }

        if (Libraries.PackageOf($"{node}".Split('.')[^1]) is string package && onlyOnBoard)
        {
            return $" CoreLibrary lacks this: add the {package} package{(project.IsLoneFile ? " to a project, and run the .nfproj" : "")}.";
        }

        if (onlyOnBoard)
        {
            return " CoreLibrary lacks this, though desktop .NET has it: use a member that it has, or write your own.";
        }

        return node?.FirstAncestorOrSelf<Microsoft.CodeAnalysis.CSharp.Syntax.UsingDirectiveSyntax>() is { } directive
            ? $" If {directive.Name} is from a package, there is no stand-in for it: put the code that uses it under #if !SIMULATED."
            : "";
    }
}
