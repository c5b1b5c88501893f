using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace nanoDisplays.Cli.Run;

/// <summary>
/// The packages that the tool has a source for, each under its assembly's name. A program is compiled against one where the
/// official package is not on disk, and its types run in place of the official ones either way.
/// </summary>
internal static class StandInPackages
{
    private const string Gpio = "System.Device.Gpio";

    private static readonly ILookup<string, string> s_resources = typeof(StandInPackages).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("stand-in/", StringComparison.Ordinal)).ToLookup(name => name.Split('/', '\\')[1]);

    private static readonly ConcurrentDictionary<string, byte[]> s_images = [];

    internal static bool Has(string package) => s_resources.Contains(package);

    /// <summary>Those that a project may use. What CoreLibrary seems to have and lacks must be referred to, as for a board.</summary>
    internal static IEnumerable<string> For(UserProject project) => s_resources.Select(package => package.Key).Where(package => package switch
    {
        _ when project.Packages.Any(reference => reference.Name == package) => true,
        "System.Math" or "nanoFramework.System.Text" or "nanoFramework.System.Collections" => project.IsLoneFile,
        _ => package is not ("System.Threading" or "System.Diagnostics.Stopwatch"),
    });

    internal static byte[] Image(string package) => s_images.GetOrAdd(package, Compile);

    private static byte[] Compile(string package)
    {
        IEnumerable<byte[]> references = package == "System.Device.Spi" ? [Libraries.CoreLibrary, Image(Gpio)] : [Libraries.CoreLibrary];
        CSharpCompilation compilation = DeviceCompiler.Compilation(package, s_resources[package].Select(Parse), references, isProgram: false);
        using var module = Assemblies.Read(DeviceCompiler.Emit(compilation, out Diagnostic[] errors) ?? throw new InvalidOperationException($"{package}: {errors[0]}"));
        return Assemblies.WithoutVersions(module);
    }

    private static SyntaxTree Parse(string resource)
    {
        using var text = new StreamReader(typeof(StandInPackages).Assembly.GetManifestResourceStream(resource)!);
        return DeviceCompiler.Parse(text.ReadToEnd());
    }
}
