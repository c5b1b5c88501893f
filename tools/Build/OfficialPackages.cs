using System.Reflection;
using System.Xml.Linq;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>A folder of nanoFramework's own packages, in the layout of packages.config or of NuGet's cache.</summary>
internal sealed class OfficialPackages(string folder)
{
    private static readonly Lazy<ILookup<string, Version>> s_pinned = new(() =>
        Repository.Projects.SelectMany(project => project.Assemblies).ToLookup(assembly => assembly.Name, assembly => assembly.Version));

    /// <summary>The folder in NF_PACKAGES, or null.</summary>
    internal static OfficialPackages? Given => Environment.GetEnvironmentVariable("NF_PACKAGES") is { Length: > 0 } given ? new(given) : null;

    /// <summary>That, or else the folder that Visual Studio restores into.</summary>
    internal static OfficialPackages Installed => Given ?? new(Repository.At("packages"));

    internal string Folder => folder;

    /// <summary>An assembly in the version that the projects pin. One that no project names is taken in its newest version for nanoFramework 1.</summary>
    internal string? Find(string name)
    {
        IEnumerable<(string File, Version Version)> found = !Directory.Exists(folder) ? [] : Directory.EnumerateFiles(folder, name + ".*", SearchOption.AllDirectories)
            .Where(file => Path.GetFileNameWithoutExtension(file) == name && Path.GetExtension(file) is ".dll" or ".exe")
            .Select(file => (file, AssemblyName.GetAssemblyName(file).Version!));
        if (s_pinned.Value[name].FirstOrDefault() is not Version pinned)
        {
            return found.Where(entry => entry.Version.Major < 2).OrderBy(entry => entry.Version).LastOrDefault().File;
        }

        // The folder is asked too, since a package's assembly need not carry the package's version.
        bool InPinnedFolder(string file) => Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar).Any(part => ("." + part).EndsWith("." + pinned.ToString(3), StringComparison.Ordinal));
        return found.FirstOrDefault(entry => InPinnedFolder(entry.File) || entry.Version.ToString(3) == pinned.ToString(3)).File;
    }

    /// <summary>Downloads exact versions from the feeds that NuGet is configured with at <paramref name="place"/>. Returns why it could not, or null.</summary>
    internal string? Restore(IEnumerable<(string Id, string Version)> packages, string place)
    {
        string project = Path.Combine(place, "Restore.csproj");
        new XElement(
            "Project",
            new XAttribute("Sdk", "Microsoft.NET.Sdk"),
            new XElement("PropertyGroup", new XElement("TargetFramework", $"net{Environment.Version.ToString(2)}"), new XElement("NuGetAudit", false)),
            new XElement("ItemGroup", packages.Distinct().Select(package => new XElement("PackageDownload", new XAttribute("Include", package.Id), new XAttribute("Version", $"[{package.Version}]")))))
            .Save(project);
        try
        {
            ExternalTool.DotNet.Run(["restore", project, "--packages", folder, "-p:ImportDirectoryBuildProps=false"]);
            return null;
        }
        catch (UserError error)
        {
            string[] lines = error.Message.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            return (lines.FirstOrDefault(line => line.Contains(": error ", StringComparison.Ordinal)) ?? lines[^1]).Split(": error ")[^1];
        }
    }
}
