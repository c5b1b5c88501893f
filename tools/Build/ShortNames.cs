using Mono.Cecil;

namespace nanoDisplays.Build;

/// <summary>
/// Numbers the libraries' private and internal members, since every name takes flash. Types, and all that a program can
/// call, keep their names, and the symbols are carried over. C# cannot write the new names, so none meets a program's own.
/// </summary>
internal sealed class ShortNames : DefaultAssemblyResolver
{
    private ShortNames()
    {
    }

    /// <summary>Rewrites libraries in place. They use each other's internal members, so all that are deployed together must be given.</summary>
    internal static void Apply(IEnumerable<string> libraries, IEnumerable<string> references)
    {
        using var resolver = new ShortNames();
        references.Select(Path.GetDirectoryName).Distinct().ToList().ForEach(resolver.AddSearchDirectory);
        Dictionary<string, ModuleDefinition> modules = libraries.ToDictionary(file => file, resolver.Load);
        Dictionary<IMemberDefinition, string> names = modules.Values.SelectMany(module => module.GetTypes()).SelectMany(NamesIn).ToDictionary();

        // References are resolved by name, so all are looked up before any changes.
        (MemberReference Reference, IMemberDefinition Member)[] uses = [.. modules.Values.SelectMany(module => module.GetMemberReferences()).Select(use => (use, use.Resolve()))];
        names.Keys.ToList().ForEach(member => member.Name = names[member]);
        Array.ForEach(uses, use => use.Reference.Name = use.Member.Name);

        foreach ((string file, ModuleDefinition module) in modules)
        {
            module.Types.Where(HoldsOnlyConstants).ToList().ForEach(type => module.Types.Remove(type));
            module.Write(file, new WriterParameters { WriteSymbols = true, DeterministicMvid = true });
        }
    }

    private static IEnumerable<(IMemberDefinition, string)> NamesIn(TypeDefinition type)
    {
        List<string> virtuals = HiddenVirtuals(type);
        IEnumerable<IMemberDefinition> fields = type.Fields.Where(field => !field.IsLiteral && (field.IsPrivate || field.IsAssembly));
        IEnumerable<IMemberDefinition> plain = type.Methods.Where(method => IsHidden(method) && !method.IsVirtual);
        return
        [
            .. fields.Select((field, index) => (field, $"{index}")),
            .. plain.Select((method, index) => (method, $"{index}")),
            .. type.Methods.Where(method => IsHidden(method) && method.IsVirtual).Select(method => (method, $"#{virtuals.IndexOf(method.Name)}")),
        ];
    }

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
