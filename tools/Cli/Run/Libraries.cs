using System.Reflection;
using Microsoft.CodeAnalysis;
using Mono.Cecil;

namespace nanoDisplays.Cli.Run;

/// <summary>What a program is compiled against: the official CoreLibrary, our libraries and stand-ins, and the packages that desktop .NET has built in.</summary>
internal static class Libraries
{
    internal const string StandIns = "nanoDisplays.StandIns";

    private static readonly Dictionary<string, string> s_files = Directory.GetFiles(AppContext.BaseDirectory, "nanoDisplays.*.dll")
        .Where(file => Path.GetFileNameWithoutExtension(file)[(nameof(nanoDisplays).Length + 1)..] is not ("dll" or "Screens" or "Programs" or "Tests" or "DeviceTests" or "Extensions"))
        .ToDictionary(file => Path.GetFileNameWithoutExtension(file));

    private static readonly Dictionary<string, Type[]> s_builtIn = new()
    {
        ["System.Math"] = [typeof(Math)],
        ["nanoFramework.System.Text"] = [typeof(System.Text.StringBuilder), typeof(System.Text.Encoding)],
        ["nanoFramework.System.Collections"] = [typeof(System.Collections.Hashtable), typeof(System.Collections.Queue), typeof(System.Collections.Stack), typeof(System.Collections.DictionaryEntry)],
    };

    private static readonly Lazy<byte[]> s_coreLibrary = new(() =>
    {
        using var bytes = new MemoryStream();
        typeof(Libraries).Assembly.GetManifestResourceStream("mscorlib.dll")!.CopyTo(bytes);
        return bytes.ToArray();
    });

    private static readonly Lazy<MetadataReference[]> s_references = new(() => [MetadataReference.CreateFromImage(s_coreLibrary.Value), .. s_files.Values.Select(OnCoreLibrary)]);

    internal static IEnumerable<string> Files => s_files.Values;

    internal static byte[] CoreLibrary => s_coreLibrary.Value;

    internal static bool Contains(string name) => s_files.ContainsKey(name);

    internal static bool IsBuiltIn(string package) => s_builtIn.ContainsKey(package);

    internal static bool StandsInFor(string package) => Contains(package) || IsBuiltIn(package)
        || package is "mscorlib" or "System.Device.I2c" or "System.Device.Gpio" or "System.Device.Spi" or "nanoFramework.Hardware.Esp32" or "nanoFramework.Runtime.Events";

    /// <summary>The package that has a type which CoreLibrary lacks, or null.</summary>
    internal static string? PackageOf(string type) => s_builtIn.FirstOrDefault(package => package.Value.Any(known => known.Name == type)).Key;

    internal static IEnumerable<MetadataReference> References(IEnumerable<string> packages) => [.. s_references.Value, .. packages.Where(IsBuiltIn).Distinct().Select(Outline)];

    private static AssemblyNameReference CoreLibraryName()
    {
        using var module = ModuleDefinition.ReadModule(new MemoryStream(CoreLibrary));
        return AssemblyNameReference.Parse(module.Assembly.Name.FullName);
    }

    // The desktop builds use nothing that CoreLibrary lacks, so pointing them at it makes them the board's.
    private static MetadataReference OnCoreLibrary(string file)
    {
        using ModuleDefinition module = DesktopLinker.Read(File.ReadAllBytes(file));
        AssemblyNameReference core = CoreLibraryName();
        AssemblyNameReference desktop = module.AssemblyReferences.Single(reference => reference.Name == "netstandard");
        (desktop.Name, desktop.Version, desktop.PublicKeyToken) = (core.Name, core.Version, core.PublicKeyToken);
        UseOfficialSpanByte(module, desktop);
        module.CustomAttributes.Clear();
        module.Assembly.CustomAttributes.Where(attribute => attribute.AttributeType.Name != "ExtensionAttribute").ToList().ForEach(attribute => module.Assembly.CustomAttributes.Remove(attribute));
        using var image = new MemoryStream();
        module.Write(image);
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    // The stand-ins bring a SpanByte for the desktop, which would clash with CoreLibrary's. The compiler needs only their signatures.
    private static void UseOfficialSpanByte(ModuleDefinition module, AssemblyNameReference core)
    {
        if (module.GetType("System.SpanByte") is not TypeDefinition own)
        {
            return;
        }

        var official = new TypeReference(own.Namespace, own.Name, module, core, valueType: true);
        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            method.Body = new Mono.Cecil.Cil.MethodBody(method);
            method.Parameters.Where(parameter => parameter.ParameterType == own).ToList().ForEach(parameter => parameter.ParameterType = official);
        }

        module.Types.Remove(own);
    }

    // The desktop types' members whose signatures CoreLibrary can express. The official package may have fewer.
    private static MetadataReference Outline(string package)
    {
        using var core = ModuleDefinition.ReadModule(new MemoryStream(CoreLibrary));
        Type[] types = s_builtIn[package];
        bool Known(Type type) => type.IsSZArray ? Known(type.GetElementType()!) : types.Contains(type) || core.GetType(type.FullName ?? "?") is not null;
        static string Name(Type type) => type == typeof(void) ? "void" : $"global::{type.FullName}";
        static string Parameters(ParameterInfo[] all) => string.Join(", ", all.Select(parameter => $"{Name(parameter.ParameterType)} @{parameter.Name}"));
        bool Usable(MethodBase method) => !method.IsGenericMethod && method.GetParameters().All(parameter => Known(parameter.ParameterType));
        string Member(MemberInfo member) => member switch
        {
            FieldInfo { IsLiteral: true } field => FormattableString.Invariant($"public const double {field.Name} = {field.GetRawConstantValue()};"),
            ConstructorInfo made when Usable(made) => $"public extern {made.DeclaringType!.Name}({Parameters(made.GetParameters())});",
            PropertyInfo property when Known(property.PropertyType) =>
                (property.GetIndexParameters() is [_, ..] index
                    ? $"[System.Runtime.CompilerServices.IndexerName(\"{property.Name}\")] public extern {Name(property.PropertyType)} this[{Parameters(index)}]"
                    : $"public extern {(property.GetMethod!.IsStatic ? "static " : "")}{Name(property.PropertyType)} {property.Name}")
                + (property.SetMethod is { IsPublic: true } ? " { get; set; }" : " { get; }"),
            MethodInfo { IsSpecialName: false } method when Usable(method) && Known(method.ReturnType) =>
                $"public extern {(method.IsStatic ? "static " : "")}{Name(method.ReturnType)} {method.Name}({Parameters(method.GetParameters())});",
            MethodInfo { Name: "GetEnumerator" } when member.DeclaringType == typeof(System.Collections.Hashtable) => "System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => null;",
            _ => "",
        };
        string source = string.Concat(types.Select(type =>
            $"namespace {type.Namespace} {{ public {(type.IsValueType ? "struct" : "class")} {type.Name}{(type == typeof(System.Collections.Hashtable) ? " : System.Collections.IEnumerable" : "")} {{ "
            + string.Concat(type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly).Select(Member)) + " } }"));
        return DeviceCompiler.Compilation(package, [DeviceCompiler.Parse(source)], [s_references.Value[0]], isProgram: false).ToMetadataReference();
    }
}
