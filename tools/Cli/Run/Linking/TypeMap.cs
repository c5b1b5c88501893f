using System.Reflection;
using Mono.Cecil;
using nanoDisplays.Cli.Run.Hosting;

namespace nanoDisplays.Cli.Run.Linking;

/// <summary>
/// Says what plays each type's part: one of the desktop's, a stand-in's, or the package's own. Packages are loaded under other
/// names, so that a program's System.Net is never taken for the host's.
/// </summary>
internal sealed class TypeMap
{
    internal const string PackagePrefix = "Package.";

    private const string StandInPrefix = "StandIn.";

    private static readonly Dictionary<string, Type> s_replaced = new Type[]
    {
        typeof(Hosting.Thread), typeof(Hosting.Timer), typeof(Hosting.Monitor), typeof(Hosting.WaitHandle), typeof(Hosting.AutoResetEvent), typeof(Hosting.ManualResetEvent),
    }.Select(type => ($"System.Threading.{type.Name}", type))
        .Append(("System.Threading.EventWaitHandle", typeof(Hosting.WaitHandle))) // Where the libraries' desktop builds find Set
        .Concat([("System.IO.File", typeof(DriveFile)), ("System.IO.Directory", typeof(DriveDirectory))])
        .Concat([("System.Console", typeof(Output)), ("System.Diagnostics.Debug", typeof(Output)), ("System.SpanByte", typeof(SpanByte))]).ToDictionary();

    // Those of the stand-in packages that are only signatures.
    private static readonly Type[] s_builtIn =
    [
        typeof(Math), typeof(System.Text.StringBuilder), typeof(System.Text.Encoding), typeof(System.Text.UTF8Encoding), typeof(System.Text.Decoder),
        typeof(System.Collections.Queue), typeof(System.Collections.Stack),
    ];

    private readonly Dictionary<string, ModuleDefinition> _packages = [];
    private readonly Dictionary<string, ModuleDefinition> _standIns = [];

    /// <summary>Reads the packages that the projects use, and those that these use.</summary>
    internal TypeMap(IReadOnlyDictionary<string, byte[]> restored, IEnumerable<ModuleDefinition> projects)
    {
        var unread = new Queue<ModuleDefinition>(projects);
        while (unread.TryDequeue(out ModuleDefinition? module))
        {
            foreach (string name in module.AssemblyReferences.Select(reference => reference.Name).Where(IsPackage))
            {
                if (restored.TryGetValue(name, out byte[]? image) && _packages.TryAdd(name, Assemblies.Read(image)))
                {
                    unread.Enqueue(_packages[name]);
                }

                if (StandInPackages.Has(name) && !_standIns.ContainsKey(name))
                {
                    _standIns[name] = Assemblies.Read(StandInPackages.Image(name));
                }
            }
        }
    }

    internal ICollection<ModuleDefinition> Packages => _packages.Values;

    internal ICollection<ModuleDefinition> StandIns => _standIns.Values;

    /// <summary>The desktop type that plays a CoreLibrary type's part, or null.</summary>
    internal static Type? Counterpart(string name) => s_replaced.GetValueOrDefault(name)
        ?? Type.GetType(name) ?? Type.GetType($"{name}, netstandard") ?? Type.GetType($"{name}, mscorlib");

    /// <summary>Whether a member of another assembly will be there when the program runs.</summary>
    internal bool Has(MemberReference member)
    {
        TypeReference type = member.DeclaringType;
        if (member.IsDefinition || type is TypeSpecification || !(IsPackage(type.Scope.Name) || type.Scope.Name == Assemblies.Core))
        {
            return true;
        }

        if (Desktop(type) is Type desktop)
        {
            const BindingFlags All = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy;
            return desktop.GetMember(member.Name, All).Any(other => other is FieldInfo ? member is FieldReference : Signature(other) == Signature(member));
        }

        return ModuleOf(type)?.GetType(type.FullName) is TypeDefinition own && own.Methods.Concat<MemberReference>(own.Fields).Any(other => Signature(other) == Signature(member));
    }

    /// <summary>Points a module's types at those that play their parts.</summary>
    internal void Redirect(ModuleDefinition module)
    {
        foreach (TypeReference reference in module.GetTypeReferences().Where(reference => !reference.IsNested))
        {
            if (Desktop(reference) is Type type)
            {
                (reference.Scope, reference.Namespace, reference.Name) = (module.ImportReference(type).Scope, type.Namespace, type.Name);
            }
            else if (IsPackage(reference.Scope.Name))
            {
                reference.Scope = Assemblies.Reference(module, Prefix(ModuleOf(reference)) + reference.Scope.Name);
            }
        }

        if (IsPackage(module.Assembly.Name.Name))
        {
            Assemblies.Rename(module.Assembly.Name, Prefix(module) + module.Assembly.Name.Name);
        }
    }

    private static bool IsPackage(string assembly) =>
        assembly is not (Assemblies.Core or "netstandard" or Libraries.StandIns) && !Libraries.Contains(assembly) && !assembly.StartsWith(DeviceCompiler.UserPrefix, StringComparison.Ordinal);

    private static Type? Desktop(TypeReference type)
    {
        string name = type.FullName.Replace('/', '+');
        return type.Scope.Name switch
        {
            Assemblies.Core => Counterpart(name),
            "netstandard" => s_replaced.GetValueOrDefault(name),
            string package when StandInPackages.Has(package) => s_replaced.GetValueOrDefault(name) ?? typeof(SpanByte).Assembly.GetType(name) ?? Array.Find(s_builtIn, known => known.FullName == name),
            _ => null,
        };
    }

    private static string Signature(MemberReference member) =>
        member is MethodReference method ? $"{method.ReturnType.Name} {method.Name} {string.Join(' ', method.Parameters.Select(parameter => parameter.ParameterType.Name))}" : member.Name;

    private static string? Signature(MemberInfo member) => member is MethodBase method && (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly)
        ? $"{(method as MethodInfo)?.ReturnType.Name ?? "Void"} {method.Name} {string.Join(' ', method.GetParameters().Select(parameter => parameter.ParameterType.Name))}"
        : null;

    private string Prefix(ModuleDefinition? module) => module is not null && StandIns.Contains(module) ? StandInPrefix : PackagePrefix;

    private ModuleDefinition? ModuleOf(TypeReference type) =>
        _standIns.TryGetValue(type.Scope.Name, out ModuleDefinition? standIn) && standIn.GetType((type.DeclaringType ?? type).FullName) is not null ? standIn : _packages.GetValueOrDefault(type.Scope.Name);
}
