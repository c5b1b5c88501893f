using System.Reflection;

namespace nanoDisplays.Build;

internal static class Repository
{
    internal static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>From nuget/Version.cs, which this assembly's version is read from too.</summary>
    internal static string Version => typeof(Repository).Assembly.GetCustomAttribute<AssemblyFileVersionAttribute>()!.Version;

    internal static string NuGetCache => typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "NuGetPackageRoot").Value!;

    internal static IEnumerable<DeviceProject> Libraries => ProjectsIn("nf-src");

    internal static IEnumerable<DeviceProject> Projects => Libraries.Concat(ProjectsIn("nf-samples")).Concat(ProjectsIn("nf-tests"));

    internal static string At(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    internal static string FreshFolder(string name)
    {
        string folder = At($"artifacts/{name}");
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        return Directory.CreateDirectory(folder).FullName;
    }

    /// <summary>A project with its libraries as a commit has them, less those that it lacks.</summary>
    internal static DeviceProject OnLibrariesOf(string commit, DeviceProject project)
    {
        string folder = FreshFolder("earlier");
        string archive = Path.Combine(folder, "tree.zip");
        new ExternalTool("git").Run(["archive", "--output", archive, "--end-of-options", commit, "nf-src", "nuget"], Root);
        System.IO.Compression.ZipFile.ExtractToDirectory(archive, folder);
        return project with { Projects = [.. ProjectsIn(Path.Combine(folder, "nf-src")).Where(earlier => project.Projects.Any(library => library.Name == earlier.Name))] };
    }

    private static IEnumerable<DeviceProject> ProjectsIn(string folder) =>
        Directory.GetFiles(At(folder), "*.nfproj", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(DeviceProject.Load);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "nanoDisplays.sln")) ? folder.FullName : FindRoot(folder.Parent ?? throw new IOException("This runs from a checkout only."));
}
