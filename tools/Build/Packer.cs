using System.Text.Json;
using nanoDisplays.Cli;
using NuGet.Frameworks;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Packaging.Licenses;
using NuGet.Versioning;

namespace nanoDisplays.Build;

/// <summary>Makes a package per library, the bundles, and the tool. Without a metadata processor the libraries are for the desktop only, and say so.</summary>
internal sealed class Packer(TextWriter log, BoardTools tools)
{
    private const string Board = "netnano1.0";

    // nanoFramework 2 is another ABI.
    private static readonly NuGetVersion s_nextAbi = NuGetVersion.Parse("2.0.0-0");

    private static readonly string[] s_boardFiles = ["dll", "pdb", "pe", "pdbx", "xml"];
    private static readonly string[] s_desktopFiles = ["dll", "pdb", "xml"];

    // The VS Code extension looks in lib itself. NuGet would give that to .NET Framework too, so it gets a nearer folder.
    private static readonly string[] s_boardFolders = [Board, ""];
    private static readonly string[] s_desktopFolders = ["netstandard2.0", "net461"];

    private readonly NuGetVersion _version = NuGetVersion.Parse(Repository.Version + (tools.Processor is null ? "-desktop-only" : ""));

    internal int Pack(string folder)
    {
        folder = Directory.CreateDirectory(folder).FullName;

        // Packing the tool also builds the desktop form of every library.
        ExternalTool.DotNet.Run(["pack", Repository.At("tools/Cli/Cli.csproj"), "-c", "Release", "-o", folder]);
        log.WriteLine($"made nanodisplays.{Repository.Version}.nupkg");

        var build = new DeviceBuild(Repository.FreshFolder("pack"), tools.Packages.Find);
        List<DeviceProject> packable = [.. Repository.Libraries.Where(IsPackable)];
        if (tools.Processor is null)
        {
            log.WriteLine($"left out every board assembly: {tools.WhyMissing}. The libraries are versioned {_version}.");
        }
        else
        {
            packable.ForEach(library => build.Compile(library));
            build.Convert(build.StandIns.Count == 0 ? tools.Processor : throw new UserError($"refusing to pack against the stand-in for {build.StandIns[0]}"));
        }

        var descriptions = JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(Repository.At("nuget/descriptions.json")))!;
        foreach (DeviceProject library in packable)
        {
            Save(Describe(library, descriptions[library.Name], build.Files.GetValueOrDefault(library.Name)), folder);
        }

        foreach (Bundle bundle in Bundle.All)
        {
            if (bundle.Libraries.FirstOrDefault(library => !build.Files.ContainsKey(library.Name)) is DeviceProject missing)
            {
                log.WriteLine($"left out {bundle.Name}: it needs {missing.Name} for boards");
            }
            else
            {
                Save(Describe(bundle, descriptions[bundle.Name]), folder);
            }
        }

        return 0;
    }

    /// <summary>The package of a library, with its board assembly if one is given.</summary>
    internal PackageBuilder Describe(DeviceProject library, string description, string? boardAssembly)
    {
        PackageBuilder package = Begin(library.Name, (boardAssembly is null ? "DESKTOP ONLY: this build cannot be deployed to a board. " : "") + description);
        void AddAssembly(string file, string[] folders, string[] extensions) =>
            Array.ForEach(folders, framework => Array.ForEach(extensions, extension => Add(package, Path.ChangeExtension(file, extension), Path.Combine("lib", framework))));

        PackageDependency[] siblings = [.. library.Projects.Select(Exactly)];
        if (boardAssembly is not null)
        {
            AddAssembly(boardAssembly, s_boardFolders, s_boardFiles);
            IEnumerable<PackageDependency> official = library.Packages.Select(used => new PackageDependency(used.Id, new VersionRange(NuGetVersion.Parse(used.Version), true, s_nextAbi, false)));
            package.DependencyGroups.Add(new PackageDependencyGroup(NuGetFramework.Parse(Board), [.. official, .. siblings]));
        }

        if (library.NeedsOnlyCoreLibrary)
        {
            AddAssembly(Repository.At($"artifacts/bin/{library.Name}/release/{library.Name}.dll"), s_desktopFolders, s_desktopFiles);
            Array.ForEach(s_desktopFolders, framework => package.DependencyGroups.Add(new PackageDependencyGroup(NuGetFramework.Parse(framework), siblings)));
        }

        return package;
    }

    internal PackageBuilder Describe(Bundle bundle, string description)
    {
        PackageBuilder package = Begin(bundle.Name, description);
        package.DependencyGroups.Add(new PackageDependencyGroup(NuGetFramework.Parse(Board), [.. bundle.Libraries.Select(Exactly)]));

        // NuGet's mark for a framework that is supported without an assembly. Other kinds of project then refuse the package.
        package.Files.Add(new PhysicalPackageFile(new MemoryStream()) { TargetPath = Path.Combine("lib", Board, "_._") });
        return package;
    }

    private static void Add(PackageBuilder package, string source, string folder = "") =>
        package.Files.Add(new PhysicalPackageFile { SourcePath = source, TargetPath = Path.Combine(folder, Path.GetFileName(source)) });

    // The libraries share internals, so they must all be of one version.
    private PackageDependency Exactly(DeviceProject library) => new(library.Name, new VersionRange(_version, true, _version, true));

    private PackageBuilder Begin(string id, string description)
    {
        string licence = id.EndsWith("Fonts", StringComparison.Ordinal) ? "MIT AND Bitstream-Vera" : "MIT";
        var package = new PackageBuilder
        {
            Id = id,
            Version = _version,
            Description = description,
            Readme = "README.md",
            LicenseMetadata = new LicenseMetadata(LicenseType.Expression, licence, NuGetLicenseExpression.Parse(licence), null, LicenseMetadata.EmptyVersion),
        };
        package.Authors.Add("The nanoDisplays contributors");
        package.Tags.UnionWith(["nanoFramework", "display", "OLED", "LCD", "I2C", "SSD1306", "HD44780"]);
        Add(package, Repository.At("nuget/README.md"));
        Add(package, Repository.At("LICENSE"));
        Add(package, Repository.At("nf-src/Fonts/LICENSE-FONTS.md"));
        return package;
    }

    private void Save(PackageBuilder package, string folder)
    {
        using var bytes = new MemoryStream();
        package.Save(bytes);
        string name = $"{package.Id}.{_version}.nupkg";
        File.WriteAllBytes(Path.Combine(folder, name), bytes.ToArray());
        log.WriteLine($"made {name}");
    }

    private bool IsPackable(DeviceProject library)
    {
        if (library.NeedsOnlyCoreLibrary)
        {
            return true;
        }

        if (tools.Processor is null)
        {
            log.WriteLine($"left out {library.Name}: it is for boards only");
            return false;
        }

        PackageAssembly? missing = Array.Find(library.Assemblies, assembly => assembly.Name != "mscorlib" && tools.Packages.Find(assembly.Name) is null);
        if (missing is not null)
        {
            log.WriteLine($"left out {library.Name}: it needs the official {missing.Name} {missing.Version.ToString(3)}, but {tools.WhyMissing}");
        }

        return missing is null;
    }
}
