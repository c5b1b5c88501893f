using System.Globalization;
using Mono.Cecil;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Runs the device tests, the samples and the benchmark on the virtual device.</summary>
internal sealed class OnNanoClr
{
    private static readonly string[] s_peers = ["Iot.Device.Ssd13xx", "Iot.Device.CharacterLcd"];

    private readonly ExternalTool[] _tools = ExternalTool.Require("NF_MDP", "NANOCLR");

    private static DeviceProject Benchmarks => DeviceProject.Load(Repository.At("nf-tests/Benchmarks/nanoDisplays.Benchmarks.nfproj"));

    internal int Test()
    {
        var build = new DeviceBuild(Repository.FreshFolder("nanoclr/test"), OfficialPackages.Installed.Find);
        string tests = build.Compile(DeviceProject.Load(Repository.At("nf-tests/Device/nanoDisplays.DeviceTests.nfproj")));
        Console.WriteLine(build.StandIns.Count == 0
            ? "Using the official test framework and launcher."
            : $"Using stand-ins for {string.Join(", ", build.StandIns)}: they are not in {OfficialPackages.Installed.Folder} (NF_PACKAGES).");

        // The launcher's exit code says nothing, and a crash just ends its list, so every test must be accounted for.
        using ModuleDefinition module = ModuleDefinition.ReadModule(tests);
        int expected = module.Types.SelectMany(type => type.Methods).Count(method => method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "TestMethodAttribute"));
        expected += SampleProgram.All.Count;
        string[] lines = [.. Run(build), .. SampleProgram.All.AsParallel().AsOrdered().SelectMany(Run)];
        int Count(string result) => lines.Count(line => line.StartsWith($"Test {result},", StringComparison.Ordinal));
        int failed = expected - Count("passed") - Count("skipped");
        foreach (string line in lines.Where(line => (failed > 0 && !line.StartsWith("Test passed,", StringComparison.Ordinal)) || line.StartsWith("Test skipped,", StringComparison.Ordinal)))
        {
            Console.WriteLine(line);
        }

        Console.WriteLine($"{Count("passed")} passed, {failed} failed");
        return failed == 0 && expected > 0 ? 0 : 1;
    }

    internal int Bench()
    {
        DeviceBuild build = BenchBuild("bench");
        DeviceProject project = Benchmarks;
        if (s_peers.All(peer => OfficialPackages.Installed.Find(peer) is not null))
        {
            Array.ForEach(s_peers, peer => build.AddOfficial(peer));
            build.Compile(project with { Sources = [.. project.Sources.Append(Path.Combine(project.Folder, "Peer.cs")).Distinct()] }, [.. build.Files.Values]);
        }
        else
        {
            Console.Error.WriteLine($"Timing nanoDisplays alone: {string.Join(" and ", s_peers)} are not in {OfficialPackages.Installed.Folder} (NF_PACKAGES).");
            build.Compile(project);
        }

        Times(build).ForEach(words => Console.WriteLine(string.Join(' ', words)));
        return 0;
    }

    /// <summary>Runs today's benchmark on today's libraries and on a commit's, twice each in turn, with the commit in the peer's place.</summary>
    internal int BenchAgainst(string commit)
    {
        (DeviceBuild ours, DeviceBuild theirs) = (BenchBuild("bench"), BenchBuild("bench-earlier"));
        ours.Compile(Benchmarks);
        theirs.Compile(Repository.OnLibrariesOf(commit, Benchmarks with { Sources = [.. Benchmarks.Sources.Where(file => !file.EndsWith("Newer.cs", StringComparison.Ordinal))] }));
        ILookup<(string Name, DeviceBuild Build), double> times = new[] { ours, theirs, ours, theirs }
            .SelectMany(build => Times(build).Select(words => (Key: (words[0], build), Time: double.Parse(words[1], CultureInfo.InvariantCulture))))
            .ToLookup(entry => entry.Key, entry => entry.Time);
        foreach (string name in times.Select(group => group.Key).Where(key => key.Build == theirs).Select(key => key.Name))
        {
            (double now, double before) = (times[(name, ours)].Min(), times[(name, theirs)].Min());
            Console.WriteLine(FormattableString.Invariant($"{name} {now} {before} {before / now:F1}"));
        }

        return 0;
    }

    // The official I2cDevice throws on the virtual device; the stand-in accepts at once.
    private static DeviceBuild BenchBuild(string folder) => new(Repository.FreshFolder($"nanoclr/{folder}"), name => name == "System.Device.I2c" ? null : OfficialPackages.Installed.Find(name));

    private List<string[]> Times(DeviceBuild build)
    {
        string[] lines = Run(build);
        return lines.Contains("bench done")
            ? [.. lines.Where(line => line.StartsWith("bench ", StringComparison.Ordinal) && line != "bench done").Select(line => TextFile.Words(line)[1..])]
            : throw new UserError($"the benchmark did not finish:\n{string.Join('\n', lines)}");
    }

    // The official device packages throw on the virtual device, so a sample always gets the stand-ins.
    private string[] Run(SampleProgram sample)
    {
        var build = new DeviceBuild(Repository.FreshFolder($"nanoclr/{sample.Name}"), _ => null);
        sample.CompileOnBench(build);
        return Run(build);
    }

    // What the loader prints before the program starts is left out, unless it never does.
    private string[] Run(DeviceBuild build)
    {
        string[] lines = [.. TextFile.Lines(_tools[1].Run(["--assemblies", .. build.Convert(MetadataProcessor.Of(_tools[0]))])).Select(line => line.Text)];
        return [.. lines.Skip(Array.IndexOf(lines, "Ready.") + 1).Where(line => line is not ("Done." or "Exiting."))];
    }
}
