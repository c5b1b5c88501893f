namespace nanoDisplays.Build;

/// <summary>Prints how much flash each library takes on a board, and each sample with all that it deploys.</summary>
internal static class FlashSizes
{
    internal static int Print()
    {
        var processor = MetadataProcessor.Of(ExternalTool.Require("NF_MDP")[0]);
        var build = new DeviceBuild(Repository.FreshFolder("nanoclr/size"), OfficialPackages.Installed.Find);
        Repository.Libraries.Concat(SampleProgram.All.Select(sample => sample.Project)).ToList().ForEach(project => build.Compile(project));
        Dictionary<string, long> sizes = build.Convert(processor).ToDictionary(file => Path.GetFileNameWithoutExtension(file).Replace(DeviceBuild.StandInPrefix, ""), file => new FileInfo(file).Length);
        foreach (DeviceProject library in Repository.Libraries)
        {
            Console.WriteLine($"{library.Name} {sizes[library.Name]}");
        }

        if (build.StandIns.Count > 0)
        {
            Console.Error.WriteLine($"The totals are too low: stand-ins were counted for {string.Join(", ", build.StandIns)}, which are not in {OfficialPackages.Installed.Folder} (NF_PACKAGES).");
        }

        int over = 0;
        foreach (SampleProgram sample in SampleProgram.All)
        {
            DeviceProject project = sample.Project;
            long total = sizes[project.Name] + project.Projects.Sum(other => sizes[other.Name]) + project.Assemblies.Sum(assembly => sizes.GetValueOrDefault(assembly.Name));
            over += total > sample.Budget ? 1 : 0;
            Console.WriteLine($"{project.Name} {total} of {sample.Budget}{(total > sample.Budget ? ": over budget" : "")}");
        }

        return over == 0 ? 0 : 1;
    }
}
