using System.Reflection;
using Mono.Cecil;
using nanoDisplays.Cli.Run.Hosting;

namespace nanoDisplays.Cli.Run.Linking;

/// <summary>Finds the tool's own method for one of a board's. It is named after the type and the member, and takes the instance first.</summary>
internal static class Replacements
{
    private static readonly ILookup<string, MethodInfo> s_methods = new[] { typeof(Differences), typeof(Natives), typeof(BoardText) }
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static)).ToLookup(method => method.Name);

    internal static MethodInfo? Find(MethodReference called)
    {
        TypeReference type = called.DeclaringType;
        if (type.Namespace.Split('.')[0] is not ("System" or "nanoFramework"))
        {
            return null;
        }

        // One generic method serves all the kinds of number, and dates.
        bool converts = type.Name == nameof(Convert) && called.Name.StartsWith("To", StringComparison.Ordinal);
        Type? value = Type.GetType((converts ? called.ReturnType : type).FullName);
        IEnumerable<MethodInfo> candidates = value is not null && BoardText.IsValue(value)
            ? s_methods[$"Value{(converts ? "Parse" : called.Name)}"].Select(method => method.MakeGenericMethod(value))
            : [];

        string name = type.Name + called.Name.Replace("get_", "").Replace("set_", "Set").Replace(".ctor", "New");
        int instance = called.HasThis && called.Name != ".ctor" ? 1 : 0;
        return s_methods[name].Concat(candidates).FirstOrDefault(method => method.GetParameters().Length == called.Parameters.Count + instance
            && method.GetParameters().Skip(instance).Select(parameter => parameter.ParameterType.Name).SequenceEqual(called.Parameters.Select(parameter => parameter.ParameterType.Name)));
    }
}
