using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using Mono.Cecil;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>
/// Compiles .nfproj projects as the project system's Release configuration does: C# 9, optimised, against the official
/// CoreLibrary. Any other package comes from <paramref name="findOfficial"/>, or failing that from its stand-in.
/// </summary>
internal sealed class DeviceBuild(string folder, Func<string, string?> findOfficial)
{
    // nanoCLR refuses an assembly that has the name of one in its firmware but not its checksum.
    internal const string StandInPrefix = "StandIn.";

    private static readonly CSharpParseOptions s_language = new(LanguageVersion.CSharp9, DocumentationMode.Diagnose);

    private readonly Dictionary<string, string> _files = [];
    private readonly List<string> _withLongNames = [];

    /// <summary>Every assembly so far, by name.</summary>
    internal IReadOnlyDictionary<string, string> Files => _files;

    internal string Folder => folder;

    internal List<string> StandIns { get; } = [];

    internal static SyntaxTree Parse(string text, string path = "") => CSharpSyntaxTree.ParseText(SourceText.From(text, System.Text.Encoding.UTF8), s_language, path);

    internal string Compile(DeviceProject project, params string[] extraReferences)
    {
        if (_files.TryGetValue(project.Name, out string? done))
        {
            return done;
        }

        string[] references = [.. project.Assemblies.Select(Resolve).OfType<string>(), .. project.Projects.Select(other => Compile(other)), .. extraReferences];
        bool isLibrary = project.Folder.StartsWith(Repository.At("nf-src"), StringComparison.Ordinal);
        string file = Compile(project.Name, project.Sources.Select(ParseFile), references, project.IsProgram, documented: isLibrary);
        _withLongNames.AddRange(isLibrary ? [file] : []);
        return file;
    }

    internal string Compile(string name, IEnumerable<SyntaxTree> sources, IEnumerable<string> references, bool isProgram = false, bool documented = false)
    {
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            deterministic: true,
            sourceReferenceResolver: new SourceFileResolver([], null, [new(Repository.Root + Path.DirectorySeparatorChar, "/_/")]),
            specificDiagnosticOptions: [new("CS1591", documented ? ReportDiagnostic.Error : ReportDiagnostic.Suppress)]);

        // A library's symbols hold its source, so that a debugger can step in without a clone.
        SyntaxTree[] trees = [.. sources];
        using MemoryStream code = new(), symbols = new(), documentation = new();
        EmitResult result = CSharpCompilation.Create(name, trees, references.Select(file => MetadataReference.CreateFromFile(file)), options).Emit(
            code,
            symbols,
            documentation,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb, pdbFilePath: name + ".pdb", runtimeMetadataVersion: "v4.0.30319"),
            embeddedTexts: documented ? trees.Select(tree => EmbeddedText.FromSource(tree.FilePath, tree.GetText())) : null);
        Diagnostic[] problems = [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
        if (problems.Length > 0)
        {
            throw new UserError($"{name} does not compile for nanoFramework:\n{string.Join<Diagnostic>('\n', problems.Take(20))}");
        }

        string path = Path.Combine(folder, name + ".dll");
        File.WriteAllBytes(path, code.ToArray());
        File.WriteAllBytes(Path.ChangeExtension(path, "pdb"), symbols.ToArray());
        File.WriteAllBytes(Path.ChangeExtension(path, "xml"), documentation.ToArray());
        return _files[name] = path;
    }

    /// <summary>For a build whose device packages must reach the firmware.</summary>
    internal void RefuseStandIns()
    {
        if (StandIns.Count > 0)
        {
            throw new UserError($"the firmware needs the official {string.Join(", ", StandIns)} in {OfficialPackages.Installed.Folder} (NF_PACKAGES)");
        }
    }

    /// <summary>Compiles a program on top of everything so far.</summary>
    internal void CompileHost(params string[] sources) => Compile("Host", sources.Select(source => Parse(source)), [.. _files.Values], isProgram: true);

    /// <summary>Adds an official assembly and all that it refers to. One that must use a stand-in is copied, with the reference renamed.</summary>
    internal string? AddOfficial(string name)
    {
        if (!_files.ContainsKey(name) && findOfficial(name) is string file)
        {
            _files[name] = file;
            using var resolver = new DefaultAssemblyResolver();
            using var module = ModuleDefinition.ReadModule(file, new ReaderParameters { AssemblyResolver = resolver });
            AssemblyNameReference[] replaced = [.. module.AssemblyReferences.Where(reference => reference.Name != "mscorlib" && AddOfficial(reference.Name) is null)];
            foreach (AssemblyNameReference reference in replaced)
            {
                reference.Name = StandInPrefix + reference.Name;
                reference.PublicKeyToken = [];
            }

            if (replaced.Length > 0)
            {
                _files.Values.ToList().ForEach(other => resolver.AddSearchDirectory(Path.GetDirectoryName(other)));
                module.Write(_files[name] = Path.Combine(folder, name + ".dll"));
            }
        }

        return _files.GetValueOrDefault(name);
    }

    /// <summary>Shortens the libraries' names, converts every assembly that has no .pe beside it, and lists the .pe files.</summary>
    internal List<string> Convert(MetadataProcessor processor)
    {
        ShortNames.Apply(_withLongNames, _files.Values);
        _withLongNames.Clear();

        string Result(KeyValuePair<string, string> file) => Path.ChangeExtension(file.Value, "pe") is var shipped && File.Exists(shipped) ? shipped : Path.Combine(folder, file.Key + ".pe");
        (string Assembly, string Result)[] all = [.. _files.Select(file => (file.Value, Result(file)))];
        string output = processor.Convert(_files, Array.FindAll(all, job => !File.Exists(job.Result)));

        // The processor reports some failures only by writing no file.
        return [.. all.Select(job => File.Exists(job.Result) ? job.Result : throw new UserError($"the metadata processor did not convert {Path.GetFileName(job.Assembly)}:\n{output}"))];
    }

    private static SyntaxTree ParseFile(string path) => Parse(File.ReadAllText(path), path);

    // A package with no stand-in is one that only other packages need.
    private string? Resolve(PackageAssembly assembly)
    {
        if (assembly.Name == "mscorlib")
        {
            return _files[assembly.Name] = Path.Combine(Repository.NuGetCache, "nanoframework.corelibrary", assembly.Version.ToString(3), "lib", "mscorlib.dll");
        }

        string sources = Repository.At($"nf-tests/StandIns/{assembly.Name}");
        string standIn = StandInPrefix + assembly.Name;
        if (AddOfficial(assembly.Name) is null && Directory.Exists(sources) && !_files.ContainsKey(standIn))
        {
            bool launcher = assembly.Name.EndsWith("Launcher", StringComparison.Ordinal);
            SyntaxTree version = Parse($"[assembly: System.Reflection.AssemblyVersion(\"{assembly.Version}\")]");
            IEnumerable<string> references = _files.Where(file => file.Key == "mscorlib" || file.Key.EndsWith("TestFramework", StringComparison.Ordinal) || file.Key.EndsWith("Gpio", StringComparison.Ordinal)).Select(file => file.Value);
            Compile(standIn, [version, .. Directory.GetFiles(sources, "*.cs").Select(ParseFile)], [.. references], launcher);
            StandIns.Add(assembly.Name);
        }

        return _files.GetValueOrDefault(assembly.Name) ?? _files.GetValueOrDefault(standIn);
    }
}
