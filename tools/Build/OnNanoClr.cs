using System.Globalization;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Runs the device tests, the samples and the benchmark on the virtual device.</summary>
internal sealed class OnNanoClr
{
    // Version 1.2.0.
    private const string LastRelease = "a5b3bda";

    // The official I2cDevice throws on the virtual device; the stand-in accepts at once.
    private static readonly BenchmarkProgram s_benchmark = new("nanoclr/bench", "Timing", name => name == "System.Device.I2c" ? null : OfficialPackages.Installed.Find(name));

    private readonly ExternalTool[] _tools = ExternalTool.Require("NF_MDP", "NANOCLR");

    internal int Test()
    {
        var tests = new DeviceTestRun("nanoclr/test");
        return tests.Report([.. Run(tests.Build), .. SampleProgram.All.AsParallel().AsOrdered().SelectMany(Run), .. RunReleased(), .. RunApp()], SampleProgram.All.Count + 2);
    }

    internal int Bench()
    {
        Times(s_benchmark.WithPeer()).ForEach(words => Console.WriteLine(string.Join(' ', words)));
        return 0;
    }

    /// <summary>Runs today's benchmark on today's libraries and on a commit's, twice each in turn, with the commit in the peer's place.</summary>
    internal int BenchAgainst(string commit)
    {
        (DeviceBuild ours, DeviceBuild theirs) = (s_benchmark.Alone(), s_benchmark.OnCommit(commit));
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

    private string[] RunApp()
    {
        var build = new DeviceBuild(Repository.FreshFolder("nanoclr/AppOnDevice"), _ => null);
        Repository.Libraries.Where(library => library.Name is "nanoDisplays.App" or "nanoDisplays.Simulator").ToList().ForEach(library => build.Compile(library));
        build.CompileHost("static class Host { static void Main() => nanoDisplays.SampleTests.AppOnDevice.Run(); }", File.ReadAllText(Repository.At("nf-tests/Samples/AppOnDevice.cs")));
        return Run(build);
    }

    // A program as the last release compiled and converted it, deployed with today's libraries.
    private string[] RunReleased()
    {
        DeviceProject today = DeviceProject.Load(Repository.At("nf-tests/Device/nanoDisplays.DeviceTests.nfproj"));
        List<string> Convert(DeviceProject project, string folder)
        {
            var build = new DeviceBuild(Repository.FreshFolder(folder), _ => null);
            project.Projects.Where(library => library.Name is "nanoDisplays.Oled" or "nanoDisplays.Simulator").ToList().ForEach(library => build.Compile(library));
            build.CompileHost(File.ReadAllText(Repository.At("nf-tests/Samples/Released.cs")));
            return build.Convert(MetadataProcessor.Of(_tools[0]));
        }

        return Run("Released", () => [.. Convert(today, "nanoclr/today").SkipLast(1), Convert(Repository.OnLibrariesOf(LastRelease, today), "nanoclr/released")[^1]]);
    }

    private string[] Run(DeviceBuild build) => Run(Path.GetFileName(build.Folder), () => build.Convert(MetadataProcessor.Of(_tools[0])));

    // What the loader prints before the program starts is left out, unless it never does.
    private string[] Run(string name, Func<List<string>> assemblies)
    {
        string printed = Progress.Of(name, () => _tools[1].Run(["--assemblies", .. assemblies()]));
        string[] lines = [.. TextFile.Lines(printed).Select(line => line.Text)];
        return [.. lines.Skip(Array.IndexOf(lines, "Ready.") + 1).Where(line => line is not ("Done." or "Exiting."))];
    }
}
