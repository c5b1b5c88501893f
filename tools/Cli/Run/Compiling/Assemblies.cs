using Mono.Cecil;

namespace nanoDisplays.Cli.Run;

/// <summary>Reads and writes the assemblies of a board.</summary>
internal static class Assemblies
{
    internal const string Core = "mscorlib";

    private static readonly Lazy<AssemblyNameDefinition> s_core = new(() => Read(Libraries.CoreLibrary).Assembly.Name);

    internal static Version CoreVersion => s_core.Value.Version;

    internal static ModuleDefinition Read(byte[] image, bool withSymbols = false) =>
        ModuleDefinition.ReadModule(new MemoryStream(image), new ReaderParameters { ReadSymbols = withSymbols, MetadataResolver = new OwnTypesOnly() });

    internal static AssemblyNameReference Reference(ModuleDefinition module, string name)
    {
        if (module.AssemblyReferences.FirstOrDefault(reference => reference.Name == name) is not AssemblyNameReference found)
        {
            found = new AssemblyNameReference(name, new Version());
            module.AssemblyReferences.Add(found);
        }

        return found;
    }

    /// <summary>Writes an assembly that fits any version of the others, and a stand-in as well as the package that it stands for.</summary>
    internal static byte[] WithoutVersions(ModuleDefinition module)
    {
        foreach (AssemblyNameReference name in module.AssemblyReferences.Append(module.Assembly.Name))
        {
            Rename(name, name.Name);
            name.PublicKeyToken = name.Name == Core ? s_core.Value.PublicKeyToken : [];
        }

        return Write(module, new WriterParameters());
    }

    internal static void Rename(AssemblyNameReference name, string newName) => (name.Name, name.Version, name.PublicKey, name.PublicKeyToken) = (newName, new Version(0, 0, 0, 0), [], []);

    internal static byte[] Write(ModuleDefinition module, WriterParameters parameters)
    {
        module.Attributes &= ~ModuleAttributes.StrongNameSigned;
        using var image = new MemoryStream();
        module.Write(image, parameters);
        return image.ToArray();
    }

    // To write a constant, Cecil looks up its enum, whose assembly may not be at hand. Told of a type that is no enum, it goes by the value.
    private sealed class OwnTypesOnly : IMetadataResolver
    {
        public TypeDefinition Resolve(TypeReference type) => type as TypeDefinition ?? new TypeDefinition(type.Namespace, type.Name, default);

        public FieldDefinition? Resolve(FieldReference field) => field as FieldDefinition;

        public MethodDefinition? Resolve(MethodReference method) => method as MethodDefinition;
    }
}
