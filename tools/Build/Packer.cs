using System.Text.Json;
using nanoDisplays.Cli;
using NuGet.Frameworks;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Packaging.Licenses;
using NuGet.Versioning;

namespace nanoDisplays.Build;

/// <summary>Makes a package per library, and the tool. Without a metadata processor the libraries are for the desktop only, and say so.</summary>
internal sealed class Packer(TextWriter log, ExternalTool? processor)
{
    private const string Board = "netnano1.0";
    private const string Desktop = "netstandard2.0";

    private static readonly string[] s_boardFiles = ["dll", "pe", "pdbx", "xml"];
    private static readonly string[] s_desktopFiles = ["dll", "xml"];

    private readonly NuGetVersion _version = NuGetVersion.Parse(Repository.Version + (processor is null ? "-desktop-only" : ""));

    internal int Pack(string folder)
    {
        folder = Directory.CreateDirectory(folder).FullName;

        // Packing the tool also builds the desktop form of every library.
        ExternalTool.DotNet.Run(["pack", Repository.At("tools/Cli/Cli.csproj"), "-c", "Release", "-o", folder]);
        log.WriteLine($"made nanodisplays.{Repository.Version}.nupkg");

        var build = new DeviceBuild(Repository.FreshFolder("pack"), DeviceBuild.FindInstalled);
        List<DeviceProject> packable = [];
        foreach (DeviceProject library in Repository.Libraries)
        {
            string[] missing = [.. library.Assemblies.Select(assembly => assembly.Name).Where(name => name != "mscorlib" && DeviceBuild.FindInstalled(name) is null)];
            if (library.NeedsOnlyCoreLibrary || (processor is not null && missing.Length == 0))
            {
                packable.Add(library);
            }
            else
            {
                log.WriteLine($"left out {library.Name}: " + (processor is null
                    ? "it is for boards only, and NF_MDP is not set"
                    : $"the official {string.Join(", ", missing)} is not in {Repository.OfficialPackages} (NF_PACKAGES)"));
            }
        }

        if (processor is null)
        {
            log.WriteLine($"left out every board assembly: NF_MDP is not set. The libraries are versioned {_version}.");
        }
        else
        {
            packable.ForEach(library => build.Compile(library));
            build.Convert(build.StandIns.Count == 0 ? processor : throw new UserError($"refusing to pack against the stand-in for {build.StandIns[0]}"));
        }

        var descriptions = JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(Repository.At("nuget/descriptions.json")))!;
        foreach (DeviceProject library in packable)
        {
            using var package = new MemoryStream();
            Describe(library, descriptions[library.Name], build.Files.GetValueOrDefault(library.Name)).Save(package);
            string name = $"{library.Name}.{_version}.nupkg";
            File.WriteAllBytes(Path.Combine(folder, name), package.ToArray());
            log.WriteLine($"made {name}");
        }

        return 0;
    }

    /// <summary>The package of a library, with its board assembly if one is given.</summary>
    internal PackageBuilder Describe(DeviceProject library, string description, string? boardAssembly)
    {
        bool fonts = library.Name.EndsWith("Fonts", StringComparison.Ordinal);
        string licence = fonts ? "MIT AND Bitstream-Vera" : "MIT";
        var package = new PackageBuilder
        {
            Id = library.Name,
            Version = _version,
            Description = (boardAssembly is null ? "DESKTOP ONLY: this build cannot be deployed to a board. " : "") + description,
            Readme = "README.md",
            LicenseMetadata = new LicenseMetadata(LicenseType.Expression, licence, NuGetLicenseExpression.Parse(licence), null, LicenseMetadata.EmptyVersion),
        };
        package.Authors.Add("The nanoDisplays contributors");
        package.Tags.UnionWith(["nanoFramework", "display", "OLED", "LCD", "I2C", "SSD1306", "HD44780"]);
        void Add(string source, string folder = "") => package.Files.Add(new PhysicalPackageFile { SourcePath = source, TargetPath = Path.Combine(folder, Path.GetFileName(source)) });
        Add(Repository.At("nuget/README.md"));
        Add(Repository.At("LICENSE"));
        Add(Repository.At("nf-src/Fonts/LICENSE-FONTS.md"));

        // The libraries share internals, so they must all be of one version.
        PackageDependency[] siblings = [.. library.Projects.Select(other => new PackageDependency(other.Name, new VersionRange(_version, true, _version, true)))];
        if (boardAssembly is not null)
        {
            Array.ForEach(s_boardFiles, extension => Add(Path.ChangeExtension(boardAssembly, extension), Path.Combine("lib", Board)));
            package.DependencyGroups.Add(new PackageDependencyGroup(
                NuGetFramework.Parse(Board), [.. library.Packages.Select(official => new PackageDependency(official.Id, VersionRange.Parse(official.Version))), .. siblings]));
        }

        if (library.NeedsOnlyCoreLibrary)
        {
            Array.ForEach(s_desktopFiles, extension => Add(Repository.At($"artifacts/bin/{library.Name}/release/{library.Name}.{extension}"), Path.Combine("lib", Desktop)));
            package.DependencyGroups.Add(new PackageDependencyGroup(NuGetFramework.Parse(Desktop), siblings));
        }

        return package;
    }
}
