using Mono.Cecil;

namespace nanoDisplays.Cli.Run;

/// <summary>The official CoreLibrary and our own libraries, as the tool carries them.</summary>
internal static class Libraries
{
    internal const string StandIns = "nanoDisplays.StandIns";

    private static readonly Dictionary<string, string> s_files = Directory.GetFiles(AppContext.BaseDirectory, "nanoDisplays.*.dll")
        .Where(file => Path.GetFileNameWithoutExtension(file)[(nameof(nanoDisplays).Length + 1)..] is not ("dll" or "Screens" or "Programs" or "Tests" or "DeviceTests" or "Extensions" or "StandIns"))
        .ToDictionary(file => Path.GetFileNameWithoutExtension(file));

    private static readonly Lazy<byte[]> s_coreLibrary = new(() =>
    {
        using var bytes = new MemoryStream();
        typeof(Libraries).Assembly.GetManifestResourceStream("mscorlib.dll")!.CopyTo(bytes);
        return bytes.ToArray();
    });

    private static readonly Lazy<byte[][]> s_forBoard = new(() => [.. s_files.Values.Select(OnCoreLibrary)]);

    internal static IEnumerable<string> Files => s_files.Values;

    internal static byte[] CoreLibrary => s_coreLibrary.Value;

    /// <summary>What a program is compiled against.</summary>
    internal static IEnumerable<byte[]> ForBoard => s_forBoard.Value;

    internal static bool Contains(string name) => s_files.ContainsKey(name);

    // The desktop builds use nothing that a board lacks, so pointing them at its packages makes them the board's.
    private static byte[] OnCoreLibrary(string file)
    {
        using ModuleDefinition module = Assemblies.Read(File.ReadAllBytes(file));
        foreach (TypeReference type in module.GetTypeReferences().Where(type => !type.IsNested && type.Scope.Name == StandIns))
        {
            // A package has the name of its namespace.
            string package = type.Namespace == nameof(System) ? "netstandard" : type.Namespace;
            type.Scope = Assemblies.Reference(module, package);
        }

        module.AssemblyReferences.Where(reference => reference.Name == StandIns).ToList().ForEach(reference => module.AssemblyReferences.Remove(reference));
        module.CustomAttributes.Clear();

        // Without its friends, the compiler does not see that one library overrides the internal members of another.
        module.Assembly.CustomAttributes.Where(attribute => attribute.AttributeType.Name is not ("ExtensionAttribute" or "InternalsVisibleToAttribute"))
            .ToList().ForEach(attribute => module.Assembly.CustomAttributes.Remove(attribute));
        module.AssemblyReferences.Single(reference => reference.Name == "netstandard").Name = Assemblies.Core;
        return Assemblies.WithoutVersions(module);
    }
}
