using System.Reflection;
using System.Xml.Linq;

namespace nanoDisplays.Build;

/// <summary>An assembly from a NuGet package, as an .nfproj refers to it.</summary>
internal sealed record PackageAssembly(string Name, Version Version, string HintPath);

/// <summary>What an .nfproj says. The device build compiles exactly this, so the two cannot drift apart.</summary>
internal sealed record DeviceProject(string Folder, string Name, bool IsProgram, string[] Sources, PackageAssembly[] Assemblies, DeviceProject[] Projects)
{
    internal IEnumerable<(string Id, string Version)> Packages =>
        XDocument.Load(Path.Combine(Folder, "packages.config")).Descendants("package").Select(package => (package.Attribute("id")!.Value, package.Attribute("version")!.Value));

    internal bool NeedsOnlyCoreLibrary => Assemblies.Length == 1;

    internal static DeviceProject Load(string path)
    {
        string folder = Path.GetDirectoryName(path)!;
        XElement project = XElement.Load(path);
        XNamespace ns = project.Name.Namespace;
        string Resolve(string relative) => Path.GetFullPath(Path.Combine(folder, relative.Replace('\\', '/')));
        string Include(XElement item) => item.Attribute("Include")!.Value;
        return new DeviceProject(
            folder,
            project.Descendants(ns + "AssemblyName").Single().Value,
            project.Descendants(ns + "OutputType").Single().Value == "Exe",
            [.. project.Descendants(ns + "Compile").Select(item => Resolve(Include(item)))],
            [.. project.Descendants(ns + "Reference").Select(item => (Name: new AssemblyName(Include(item)), Hint: item.Element(ns + "HintPath")!.Value))
                .Select(item => new PackageAssembly(item.Name.Name!, item.Name.Version!, Resolve(item.Hint)))],
            [.. project.Descendants(ns + "ProjectReference").Select(item => Load(Resolve(Include(item))))]);
    }
}
