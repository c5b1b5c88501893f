namespace nanoDisplays.Build;

/// <summary>Prints how much flash each library takes on a board, and each bundle and program with all that it deploys.</summary>
internal static class FlashSizes
{
    private const int RoomToGrow = 1024;

    internal static int Print()
    {
        (DeviceProject Project, int Budget)[] programs =
            [.. SampleProgram.All.Select(sample => (sample.Project, sample.Budget)), (NucleoProgram.All[0].Project, SampleProgram.SmallestBoard - RoomToGrow)];
        var processor = MetadataProcessor.Of(ExternalTool.Require("NF_MDP")[0]);
        var build = new DeviceBuild(Repository.FreshFolder("nanoclr/size"), OfficialPackages.Installed.Find);
        Repository.Libraries.Concat(programs.Select(program => program.Project)).ToList().ForEach(project => build.Compile(project));
        Dictionary<string, long> sizes = Progress.Of("the metadata processor", () => build.Convert(processor)).ToDictionary(file => Path.GetFileNameWithoutExtension(file).Replace(DeviceBuild.StandInPrefix, ""), file => new FileInfo(file).Length);
        long Deployed(params IEnumerable<DeviceProject> projects) => projects
            .SelectMany(project => project.Projects.Select(other => other.Name).Concat(project.Assemblies.Select(assembly => assembly.Name)).Append(project.Name))
            .Distinct().Sum(sizes.GetValueOrDefault);

        foreach (DeviceProject library in Repository.Libraries)
        {
            Console.WriteLine($"{library.Name} {sizes[library.Name]}");
        }

        if (build.StandIns.Count > 0)
        {
            Console.Error.WriteLine($"The totals are too low: stand-ins were counted for {string.Join(", ", build.StandIns)}, which are not in {OfficialPackages.Installed.Folder} (NF_PACKAGES).");
        }

        foreach (Bundle bundle in Bundle.All)
        {
            Console.WriteLine($"{bundle.Name} {Deployed(bundle.Libraries)}");
        }

        foreach ((DeviceProject project, int budget) in programs)
        {
            Console.WriteLine($"{project.Name} {Deployed(project)} of {budget}{(Deployed(project) > budget ? ": over budget" : "")}");
        }

        return programs.Any(program => Deployed(program.Project) > program.Budget) ? 1 : 0;
    }
}
