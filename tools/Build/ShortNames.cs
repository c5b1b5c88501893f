using Mono.Cecil;

namespace nanoDisplays.Build;

/// <summary>
/// Numbers the libraries' private and internal types and members, since every name takes flash. All that a program can
/// call keeps its name, and the symbols are carried over. C# cannot write the new names, so none meets a program's own.
/// </summary>
internal sealed class ShortNames : DefaultAssemblyResolver
{
    // Digits, and then other characters with which no name in C# begins and which mean nothing in a type's name.
    private const string Signs = "0123456789!$%()-;=?@^{|}~";

    private ShortNames()
    {
    }

    /// <summary>Rewrites libraries in place. They use each other's internal members, so all that are deployed together must be given.</summary>
    internal static void Apply(IEnumerable<string> libraries, IEnumerable<string> references)
    {
        using var resolver = new ShortNames();
        references.Select(Path.GetDirectoryName).Distinct().ToList().ForEach(resolver.AddSearchDirectory);
        Dictionary<string, ModuleDefinition> modules = libraries.ToDictionary(file => file, resolver.Load);
        Dictionary<IMemberDefinition, string> names = modules.Values.SelectMany(module => module.GetTypes()).SelectMany(NamesIn).Concat(NamesOfTypes(modules.Values)).ToDictionary();

        // References are resolved by name, so all are looked up before any changes.
        (MemberReference Reference, IMemberDefinition? Member)[] uses = [.. modules.Values.SelectMany(module => module.GetMemberReferences().Concat(module.GetTypeReferences())).Select(use => (use, use.Resolve()))];
        names.Keys.ToList().ForEach(member => member.Name = names[member]);
        Array.ForEach(uses, use => use.Reference.Name = use.Member?.Name ?? use.Reference.Name);

        HiddenEnums.Erase(modules.Values);
        foreach ((string file, ModuleDefinition module) in modules)
        {
            module.Types.Where(HoldsOnlyConstants).ToList().ForEach(type => module.Types.Remove(type));
            module.Write(file, new WriterParameters { WriteSymbols = true, DeterministicMvid = true });
        }
    }

    // The metadata processor tells types apart by name alone, so the numbers run through all libraries. An explicit
    // implementation carries its interface's name, and a module's first type is its own.
    private static IEnumerable<(IMemberDefinition, string)> NamesOfTypes(IEnumerable<ModuleDefinition> modules) =>
        modules.SelectMany(module => module.GetTypes().Skip(1)).Where(type => !type.IsInterface && (type.IsNotPublic || type.IsNestedPrivate || type.IsNestedAssembly))
            .Select((type, index) => ((IMemberDefinition)type, Name(index)));

    private static IEnumerable<(IMemberDefinition, string)> NamesIn(TypeDefinition type)
    {
        List<string> virtuals = HiddenVirtuals(type);
        IEnumerable<IMemberDefinition> fields = type.Fields.Where(field => !field.IsLiteral && (field.IsPrivate || field.IsAssembly));
        IEnumerable<IMemberDefinition> plain = type.Methods.Where(method => IsHidden(method) && !method.IsVirtual);
        return
        [
            .. fields.Select((field, index) => (field, Name(index))),
            .. plain.Select((method, index) => (method, Name(index))),
            .. type.Methods.Where(method => IsHidden(method) && method.IsVirtual).Select(method => (method, "#" + Name(virtuals.IndexOf(method.Name)))),
        ];
    }

    private static string Name(int index) => index < Signs.Length ? $"{Signs[index]}" : $"{index}";

    // nanoCLR finds an override by its name, so a type goes on with the list of its base.
    private static List<string> HiddenVirtuals(TypeDefinition? type) =>
        type is null ? [] : [.. HiddenVirtuals(type.BaseType?.Resolve()).Union(type.Methods.Where(method => IsHidden(method) && method.IsVirtual).Select(method => method.Name))];

    // An explicit implementation is found by its name too.
    private static bool IsHidden(MethodDefinition method) => (method.IsPrivate || method.IsAssembly || method.IsFamilyAndAssembly) && !method.IsConstructor && !method.HasOverrides;

    private static bool HoldsOnlyConstants(TypeDefinition type) => type is { IsNotPublic: true, IsEnum: false, HasMethods: false, HasFields: true } && type.Fields.All(field => field.IsLiteral);

    private ModuleDefinition Load(string file)
    {
        var module = ModuleDefinition.ReadModule(file, new ReaderParameters(ReadingMode.Immediate)
        {
            AssemblyResolver = this,
            InMemory = true,
            SymbolStream = new MemoryStream(File.ReadAllBytes(Path.ChangeExtension(file, "pdb"))),
            ReadSymbols = true,
        });
        RegisterAssembly(module.Assembly);
        return module;
    }
}
