namespace nanoDisplays.Build;

/// <summary>Compiles the benchmark, for whichever runtime is to time it.</summary>
/// <param name="Folder">Where under artifacts it is built.</param>
/// <param name="Timing">The one of its files that holds the clock.</param>
/// <param name="FindOfficial">As for <see cref="DeviceBuild"/>.</param>
internal sealed record BenchmarkProgram(string Folder, string Timing, Func<string, string?> FindOfficial)
{
    private static readonly string[] s_peers = ["Iot.Device.Ssd13xx", "Iot.Device.CharacterLcd"];

    private DeviceProject Project
    {
        get
        {
            DeviceProject project = DeviceProject.Load(Repository.At("nf-tests/Benchmarks/nanoDisplays.Benchmarks.nfproj"));
            return project with { Sources = [.. project.Sources.Select(file => Path.GetFileName(file) == "Timing.cs" ? Path.Combine(project.Folder, Timing) : file)] };
        }
    }

    /// <summary>Today's libraries, beside Iot.Device if that is installed.</summary>
    internal DeviceBuild WithPeer()
    {
        if (!s_peers.All(peer => FindOfficial(peer) is not null))
        {
            Console.Error.WriteLine($"Timing nanoDisplays alone: {string.Join(" and ", s_peers)} are not in {OfficialPackages.Installed.Folder} (NF_PACKAGES).");
            return Alone();
        }

        var build = new DeviceBuild(Repository.FreshFolder(Folder), FindOfficial);
        Array.ForEach(s_peers, peer => build.AddOfficial(peer));
        DeviceProject project = Project;
        build.Compile(project with { Sources = [.. project.Sources.Append(Path.Combine(project.Folder, "Peer.cs")).Distinct()] }, [.. build.Files.Values]);
        return build;
    }

    internal DeviceBuild Alone() => Compile(Folder, Project);

    /// <summary>Today's workloads on a commit's libraries, less those that it has no packages for.</summary>
    internal DeviceBuild OnCommit(string commit)
    {
        DeviceProject project = Repository.OnLibrariesOf(commit, Project);
        bool hasAll = project.Projects.Length == Project.Projects.Length;
        return Compile(Folder + "-earlier", project with { Sources = Array.FindAll(project.Sources, file => hasAll || Path.GetFileName(file) != "Newer.cs") });
    }

    private DeviceBuild Compile(string folder, DeviceProject project)
    {
        var build = new DeviceBuild(Repository.FreshFolder(folder), FindOfficial);
        build.Compile(project);
        return build;
    }
}
