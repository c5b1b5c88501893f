namespace nanoDisplays.Build;

/// <summary>Compiles the benchmark, for whichever runtime is to time it.</summary>
/// <param name="Folder">Where under artifacts it is built.</param>
/// <param name="Timing">The class that times a workload.</param>
/// <param name="FindOfficial">As for <see cref="DeviceBuild"/>.</param>
internal sealed record BenchmarkProgram(string Folder, string Timing, Func<string, string?> FindOfficial)
{
    private static readonly string[] s_peers = ["Iot.Device.Ssd13xx", "Iot.Device.CharacterLcd"];

    // The workloads named in NF_BENCH, as C#.
    private static string Only => Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(Environment.GetEnvironmentVariable("NF_BENCH") ?? "", quote: true);

    private static DeviceProject Project => DeviceProject.Load(Repository.At("nf-tests/Benchmarks/nanoDisplays.Benchmarks.nfproj"));

    /// <summary>Today's libraries, beside Iot.Device if that is installed.</summary>
    internal DeviceBuild WithPeer() => Compile(NewBuild(Folder), Project, s_peers);

    /// <summary>The workloads that only firmware can run, likewise.</summary>
    internal DeviceBuild OnFirmware()
    {
        DeviceBuild build = NewBuild(Folder + "-firmware");
        CompileWith(build, DeviceProject.Load(Repository.At("nf-tests/PicoBenchmarks/nanoDisplays.PicoBenchmarks.nfproj")), ["Iot.Device.CharacterLcd", "Iot.Device.Pcd8544"]);
        build.CompileHost($"static class Host {{ static void Main() => nanoDisplays.PicoBenchmarks.Program.Run({Only}); }}");
        return build;
    }

    internal DeviceBuild Alone() => Compile(NewBuild(Folder), Project, []);

    /// <summary>Today's workloads on a commit's libraries, less those that it has no packages for.</summary>
    internal DeviceBuild OnCommit(string commit)
    {
        DeviceProject project = Repository.OnLibrariesOf(commit, Project);
        bool hasAll = project.Projects.Length == Project.Projects.Length;
        return Compile(NewBuild(Folder + "-earlier"), project with { Sources = Array.FindAll(project.Sources, file => hasAll || Path.GetFileName(file) != "Newer.cs") }, []);
    }

    private DeviceBuild NewBuild(string folder) => new(Repository.FreshFolder(folder), FindOfficial);

    // The project becomes a library under a Main of our own, which chooses the clock.
    private DeviceBuild Compile(DeviceBuild build, DeviceProject project, string[] peers)
    {
        CompileWith(build, project, peers);
        build.CompileHost($"using nanoDisplays.Benchmarks; static class Host {{ static void Main() => Program.Run({Timing}.Measure, {Timing}.LcdBus, {Only}); }}");
        return build;
    }

    private void CompileWith(DeviceBuild build, DeviceProject project, string[] peers)
    {
        if (!peers.All(peer => FindOfficial(peer) is not null))
        {
            Console.Error.WriteLine($"Timing nanoDisplays alone: {string.Join(" and ", peers)} are not in {OfficialPackages.Installed.Folder} (NF_PACKAGES).");
        }
        else if (peers.Length > 0)
        {
            Array.ForEach(peers, peer => build.AddOfficial(peer));
            project = project with { Sources = [.. project.Sources.Append(Path.Combine(project.Folder, "Peer.cs")).Distinct()] };
        }

        build.Compile(project with { IsProgram = false }, [.. build.Files.Values]);
    }
}
