using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace nanoDisplays.Cli.Run;

/// <summary>A program that cannot run, with a line for each reason.</summary>
internal sealed class ProgramError(IEnumerable<string> lines) : Exception(string.Join('\n', lines.Take(20).Select(TextFile.OneLine)));

/// <summary>The assemblies of a program and then of its projects, and those of its restored packages by name.</summary>
internal sealed record CompiledProgram(byte[][] Projects, IReadOnlyDictionary<string, byte[]> Packages);

/// <summary>Compiles the user's projects as the nanoFramework project system does: C# 9 against CoreLibrary and their packages.</summary>
internal sealed class DeviceCompiler
{
    /// <summary>How the names of the user's assemblies begin. A project's own might be that of one of the tool's.</summary>
    internal const string UserPrefix = "User.";

    private readonly Dictionary<string, byte[]> _projects = [];
    private readonly Dictionary<string, byte[]> _packages = [];

    internal static SyntaxTree Parse(string text, string path = "", params IEnumerable<string> symbols) => CSharpSyntaxTree.ParseText(
        SourceText.From(text, Encoding.UTF8), new CSharpParseOptions(LanguageVersion.CSharp9, preprocessorSymbols: ["DEBUG", "TRACE", "NANOFRAMEWORK_1_0", "SIMULATED", .. symbols]), path);

    internal static CSharpCompilation Compilation(string name, IEnumerable<SyntaxTree> sources, IEnumerable<byte[]> references, bool isProgram) => CSharpCompilation.Create(
        name,
        sources,
        references.Select(image => MetadataReference.CreateFromImage(image)),
        new CSharpCompilationOptions(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, deterministic: true));

    internal static byte[]? Emit(CSharpCompilation compilation, out Diagnostic[] errors)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded, runtimeMetadataVersion: "v4.0.30319"));
        errors = [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];
        return result.Success ? image.ToArray() : null;
    }

    internal static CompiledProgram Compile(UserProject program)
    {
        var compiler = new DeviceCompiler();
        byte[] main = compiler.Compile(program, isProgram: true);
        return new CompiledProgram([main, .. compiler._projects.Values.Where(image => image != main)], compiler._packages);
    }

    internal static string Where(Location location) =>
        location.IsInSource ? $"{location.GetLineSpan().Path}({location.GetLineSpan().StartLinePosition.Line + 1},{location.GetLineSpan().StartLinePosition.Character + 1}): " : "";

    private static string ReadSource(string file) => new FileInfo(file) is { Exists: true, Length: 0 } ? "" : UserError.In(file, () => TextFile.Decode(InputFile.Read(file)));

    private byte[] Compile(UserProject project, bool isProgram)
    {
        if (_projects.TryGetValue(project.Path, out byte[]? known))
        {
            return known;
        }

        byte[][] own = [.. project.Projects.Select(other => Compile(other, isProgram: false))];
        SyntaxTree[] sources = [.. project.Sources.Select(file => Parse(ReadSource(file), file, project.Symbols))];
        CSharpCompilation compilation = Compilation($"{UserPrefix}{_projects.Count}", sources, [.. References(project), .. Libraries.ForBoard, .. own], isProgram);
        if (DeviceTraps.Find(compilation).ToArray() is [_, ..] traps)
        {
            throw new ProgramError(traps);
        }

        return _projects[project.Path] = Emit(compilation, out Diagnostic[] errors) ?? throw new ProgramError(CompileErrors.Explain(project, compilation, errors));
    }

    private IEnumerable<byte[]> References(UserProject project)
    {
        foreach (PackageReference package in project.Packages)
        {
            if (!_packages.ContainsKey(package.Name) && package.Read() is byte[] image)
            {
                _packages[package.Name] = image;
            }
        }

        return project.Packages.Select(package => package.Name).Union(StandInPackages.For(project)).Union([Assemblies.Core]).Select(Find).OfType<byte[]>();
    }

    private byte[]? Find(string package) => package switch
    {
        _ when _packages.TryGetValue(package, out byte[]? restored) => restored,
        Assemblies.Core => Libraries.CoreLibrary,
        _ => StandInPackages.Has(package) ? StandInPackages.Image(package) : null,
    };
}
