using System.Xml.Linq;

namespace nanoDisplays.Build;

/// <summary>Turns .NET assemblies into nanoFramework's .pe files. Each is given with every assembly that it may refer to, and the result is what was printed.</summary>
internal sealed record MetadataProcessor(Func<IReadOnlyDictionary<string, string>, (string Assembly, string Result)[], string> Convert)
{
    internal const string PackageId = "nanoFramework.Tools.MetadataProcessor.MsBuildTask";

    // Version 4 writes the format of nanoFramework 2.
    internal const string PackageVersion = "3.0.100";

    /// <summary>The command-line processor.</summary>
    internal static MetadataProcessor Of(ExternalTool command) => new((known, jobs) => string.Concat(jobs.Select(job =>
        command.Run([.. known.SelectMany(file => new[] { "-loadhints", file.Key, file.Value }), "-parse", job.Assembly, "-compile", job.Result, "false"]))));

    /// <summary>The official build task, from a restored package. Its net6.0 build runs in the SDK's MSBuild on any system.</summary>
    internal static MetadataProcessor InPackage(OfficialPackages packages) => new((known, jobs) =>
    {
        string task = Path.Combine(packages.Folder, PackageId.ToLowerInvariant(), PackageVersion, "lib", "net6.0", PackageId + ".dll");
        string project = Path.Combine(Path.GetDirectoryName(jobs[0].Result)!, "Convert.proj");
        new XElement(
            "Project",
            new XElement("UsingTask", new XAttribute("TaskName", "MetaDataProcessorTask"), new XAttribute("AssemblyFile", Escape(task))),
            new XElement("Target", new XAttribute("Name", "Convert"), jobs.Select(job => new XElement(
                "MetaDataProcessorTask",
                new XAttribute("LoadHints", string.Join(';', known.Values.Select(Escape))),
                new XAttribute("Parse", Escape(job.Assembly)),
                new XAttribute("Compile", Escape(job.Result))))))
            .Save(project);
        return ExternalTool.DotNet.Run(["msbuild", project, "-nologo"]);
    });

    private static string Escape(string path) => string.Concat(path.Select(c => "%;$@'*?".Contains(c) ? $"%{(int)c:X2}" : $"{c}"));
}
