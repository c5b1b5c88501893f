using Mono.Cecil;

namespace nanoDisplays.Build;

/// <summary>Turns the libraries' internal enums into the ints that they are to nanoCLR, since each type takes flash in every assembly that uses it.</summary>
internal static class HiddenEnums
{
    internal static void Erase(ICollection<ModuleDefinition> modules)
    {
        TypeDefinition[] enums = [.. modules.SelectMany(module => module.Types).Where(type => type is { IsNotPublic: true, IsEnum: true })];
        HashSet<string> names = [.. enums.Select(type => type.FullName)];
        foreach (ModuleDefinition module in modules)
        {
            TypeReference Plain(TypeReference type) => names.Contains(type.FullName) ? module.TypeSystem.Int32 : type;
            IEnumerable<TypeDefinition> types = module.GetTypes().Except(enums);
            IEnumerable<MemberReference> members = types.SelectMany(type => type.Fields.Concat<MemberReference>(type.Methods).Concat(type.Properties));
            foreach (MemberReference member in members.Concat(module.GetMemberReferences()))
            {
                Retype(member, Plain);
            }
        }

        Array.ForEach(enums, type => type.Module.Types.Remove(type));
    }

    private static void Retype(MemberReference member, Func<TypeReference, TypeReference> plain)
    {
        switch (member)
        {
            case FieldReference field:
                field.FieldType = plain(field.FieldType);
                break;
            case PropertyReference property:
                property.PropertyType = plain(property.PropertyType);
                break;
            case MethodReference method:
                method.ReturnType = plain(method.ReturnType);
                method.Parameters.ToList().ForEach(parameter => parameter.ParameterType = plain(parameter.ParameterType));
                (method as MethodDefinition)?.Body?.Variables.ToList().ForEach(local => local.VariableType = plain(local.VariableType));
                break;
        }
    }
}
