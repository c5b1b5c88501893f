using System.Reflection.Metadata;
using NuGet.Frameworks;
using NuGet.Packaging;
using NuGet.Versioning;

namespace nanoDisplays.Tests;

public class PackageTests : Scratch
{
    [Theory]
    [InlineData("netnano1.0", "lib/netnano1.0", "nanoFramework.CoreLibrary nanoDisplays.Core nanoDisplays.Graphics")]
    [InlineData("net10.0", "lib/netstandard2.0", "nanoDisplays.Core nanoDisplays.Graphics")]
    [InlineData("net48", "lib/net461", "nanoDisplays.Core nanoDisplays.Graphics")]
    public void NuGetGivesEachKindOfProjectItsOwnAssembly(string framework, string folder, string dependencies)
    {
        using PackageArchiveReader reader = Package("nanoDisplays.Oled");
        Assert.Superset(new HashSet<string> { $"{folder}/nanoDisplays.Oled.dll", $"{folder}/nanoDisplays.Oled.pdb" }, reader.GetLibItems().GetNearest(NuGetFramework.Parse(framework)).Items.ToHashSet());
        Assert.Equal(dependencies.Split(' '), reader.GetPackageDependencies().GetNearest(NuGetFramework.Parse(framework)).Packages.Select(dependency => dependency.Id));
    }

    [Fact]
    public void ABoardPackageSuitsVsCodeAndStopsBelowNanoFramework2()
    {
        using PackageArchiveReader reader = Package("nanoDisplays.Boards.Esp32");
        Assert.Superset(new HashSet<string> { "lib/nanoDisplays.Boards.Esp32.dll", "lib/nanoDisplays.Boards.Esp32.pe" }, reader.GetFiles().ToHashSet());
        Assert.Equal("1.3.0", reader.GetIdentity().Version.ToString());
        Assert.All(Assert.Single(reader.GetPackageDependencies()).Packages, dependency => Assert.False(dependency.VersionRange.Satisfies(NuGetVersion.Parse("2.0.0-preview.1"))));
    }

    [Theory]
    [InlineData("Esp32", "Stm32", "Esp32Board.WithPins(21, 22)")]
    [InlineData("Stm32", "Esp32", "Stm32Board.DiscoveryF769")]
    public void ABundleHoldsNoCodeAndBringsAllThatItsFamilyCanUse(string family, string other, string board)
    {
        var bytes = new MemoryStream();
        Packer().Describe(new Bundle(family), "Test.").Save(bytes);
        using var reader = new PackageArchiveReader(bytes);
        Assert.Equal(["lib/netnano1.0/_._"], reader.GetFiles("lib"));
        string[] brought = [.. Assert.Single(reader.GetPackageDependencies()).Packages.Select(dependency => dependency.Id)];
        Assert.Equal([$"nanoDisplays.Boards.{other}", "nanoDisplays.Files", "nanoDisplays.Simulator"], Repository.Libraries.Select(library => library.Name).Except(brought));

        string program = File.ReadAllText(Repository.At("README.md")).Split("```csharp")[1].Split("```")[0].Replace("Esp32Board.WithPins(sda: 21, scl: 22)", board);
        string[] references = [.. brought.Append("mscorlib").Append(DeviceBuild.StandInPrefix + "System.Device.I2c").Select(name => Compiled.Files[name])];
        Assert.True(File.Exists(new DeviceBuild(Folder, _ => null).Compile("First", [DeviceBuild.Parse(program)], references, isProgram: true)));
    }

    [Fact]
    public void BoardAssembliesStayAtVersionOneAndCarryTheirSource() => Assert.All(Repository.Libraries, library =>
    {
        Assert.Equal(new Version(1, 0, 0, 0), System.Reflection.AssemblyName.GetAssemblyName(Compiled.Files[library.Name]).Version);
        using var symbols = MetadataReaderProvider.FromPortablePdbStream(File.OpenRead(Path.ChangeExtension(Compiled.Files[library.Name], "pdb")));
        MetadataReader reader = symbols.GetMetadataReader();
        Assert.Equal(library.Sources.Length, reader.Documents.Count(document => reader.GetCustomDebugInformation(document).Count > 0));
        Assert.All(reader.Documents, document => Assert.StartsWith("/_/", reader.GetString(reader.GetDocument(document).Name)));
    });

    [Fact]
    public void ShortNamesLeaveWhatAProgramCallsAndTheSymbols()
    {
        string[] libraries = [.. Repository.Libraries.Select(library => At(library.Name + ".dll"))];
        foreach (string file in libraries.SelectMany(library => new[] { library, Path.ChangeExtension(library, "pdb") }))
        {
            File.Copy(Path.ChangeExtension(Compiled.Files[Path.GetFileNameWithoutExtension(file)], Path.GetExtension(file)), file);
        }

        // A method as what a stack trace names of it if it is public, and the lines that a debugger steps through.
        static IEnumerable<string> Methods(string file) => Mono.Cecil.ModuleDefinition.ReadModule(file, new() { InMemory = true, ReadSymbols = true, SymbolStream = new MemoryStream(File.ReadAllBytes(Path.ChangeExtension(file, "pdb"))) })
            .GetTypes().SelectMany(type => type.Methods)
            .Select(method => ((method.IsPublic || method.IsFamily) && method.DeclaringType.IsPublic ? method.FullName : "") + string.Concat(method.DebugInformation.SequencePoints.Select(point =>
                $" {point.Offset}:{point.Document.Url}:{point.StartLine}:{point.Document.CustomDebugInformations.Count}")));
        string[] before = [.. libraries.SelectMany(Methods)];
        ShortNames.Apply(libraries, [.. libraries, .. Compiled.Files.Values]);
        Assert.Equal(before, libraries.SelectMany(Methods));
        Assert.DoesNotContain("Reconcile", File.ReadAllText(At("nanoDisplays.Core.dll")));
    }

    [Fact]
    public void ThePinnedVersionsAreRestoredFromTheConfiguredFeed()
    {
        UseFeed();
        Publish(MetadataProcessor.PackageId, MetadataProcessor.PackageVersion, "Task");
        foreach ((string id, string version) in Repository.Libraries.SelectMany(library => library.Packages).Distinct())
        {
            Publish(id, version, id == "nanoFramework.System.Text" ? id : id.Replace("nanoFramework.System.", "System."));
        }

        Publish("nanoFramework.System.Device.I2c", "1.1.99", "System.Device.I2c");
        var restored = new OfficialPackages(At("restored"));
        Assert.Null(restored.Restore([("nanoFramework.System.Device.I2c", "1.1.99")], Folder));
        Assert.Null(restored.Find("System.Device.I2c"));

        BoardTools tools = BoardTools.Get(null, null, restored, Folder);
        Assert.NotNull(tools.Processor);
        Assert.Contains("1.1.29", tools.Packages.Find("System.Device.I2c"));
        Assert.All(Repository.Libraries.SelectMany(library => library.Assemblies).Where(assembly => assembly.Name != "mscorlib"), assembly => Assert.NotNull(tools.Packages.Find(assembly.Name)));
    }

    [Fact]
    public void WithNoFeedTheReasonIsGivenAndVariablesStillWork()
    {
        UseFeed();
        var restored = new OfficialPackages(At("restored"));
        BoardTools none = BoardTools.Get(null, null, restored, Folder);
        Assert.Null(none.Processor);
        Assert.Matches("NF_MDP is not set.*NU1101", none.WhyMissing);

        BoardTools given = BoardTools.Get(new ExternalTool("processor"), new OfficialPackages(At("given")), restored, Folder);
        Assert.Equal((true, At("given")), (given.Processor is not null, given.Packages.Folder));
    }

    private static Packer Packer() => new(TextWriter.Null, BoardTools.None with { Processor = MetadataProcessor.Of(new ExternalTool("unused")) });

    private PackageArchiveReader Package(string name)
    {
        PackageBuilder package = Packer().Describe(Repository.Libraries.Single(library => library.Name == name), "Test.", At(name + ".dll"));
        package.Files.OfType<PhysicalPackageFile>().ToList().ForEach(file => file.SourcePath = Repository.At("LICENSE"));
        var bytes = new MemoryStream();
        package.Save(bytes);
        return new PackageArchiveReader(bytes);
    }

    private void UseFeed() => Save(
        "NuGet.Config", $"""<configuration><packageSources><clear /><add key="local" value="{Directory.CreateDirectory(At("feed")).FullName}" /></packageSources></configuration>""");

    // Any assembly will do for one that is only looked for.
    private void Publish(string id, string version, string assembly)
    {
        var package = new PackageBuilder { Id = id, Version = NuGetVersion.Parse(version), Description = "A test's." };
        package.Authors.Add("Test");
        package.Files.Add(new PhysicalPackageFile { SourcePath = typeof(Display).Assembly.Location, TargetPath = $"lib/{assembly}.dll" });
        using FileStream file = File.Create(At($"feed/{id}.{version}.nupkg"));
        package.Save(file);
    }
}
