using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace nanoDisplays.Tests;

/// <summary>Every .nfproj compiled once against the official CoreLibrary, and ways to compile more.</summary>
internal static class Compiled
{
    private static readonly Lazy<DeviceBuild> s_build = new(() =>
    {
        var build = new DeviceBuild(Repository.FreshFolder("device"), _ => null);
        Repository.Projects.ToList().ForEach(project => build.Compile(project));
        return build;
    });

    internal static IReadOnlyDictionary<string, string> Files => s_build.Value.Files;

    /// <summary>Compiles for nanoFramework against all the libraries, and returns the file.</summary>
    internal static string ForDevice(string folder, string code) => new DeviceBuild(folder, _ => null).Compile(
        Path.GetRandomFileName(), [DeviceBuild.Parse(code)], Files.Values.Where(file => !file.Contains("Samples", StringComparison.Ordinal) && !file.Contains("Benchmarks", StringComparison.Ordinal)));

    internal static Assembly ForDesktop(string code)
    {
        IEnumerable<string> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(file => Path.GetFileName(file) is "netstandard.dll" or "System.Runtime.dll" or "System.Private.CoreLib.dll" or "xunit.assert.dll" or "xunit.core.dll"
                or "nanoDisplays.Core.dll" or "nanoDisplays.Graphics.dll" or "nanoDisplays.CharacterLcd.dll" or "nanoDisplays.Simulator.dll");
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(
            Path.GetRandomFileName(), [CSharpSyntaxTree.ParseText(code)], references.Select(file => MetadataReference.CreateFromFile(file)), new(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return Assembly.Load(image.ToArray());
    }

    /// <summary>Checks that generated code compiles for nanoFramework, then builds it for the desktop and reads its one asset.</summary>
    internal static T Asset<T>(string folder, string code, params object[] index)
    {
        ForDevice(folder, code);
        Type holder = Assert.Single(ForDesktop(code).GetExportedTypes());
        return (T)Assert.Single(holder.GetMethods(BindingFlags.Public | BindingFlags.Static)).Invoke(null, index);
    }
}
