using Mono.Cecil;

namespace nanoDisplays.Build;

/// <summary>The device tests, compiled with their launcher, and the count of their results.</summary>
internal sealed class DeviceTestRun
{
    private readonly int _count;

    internal DeviceTestRun(string folder)
    {
        Build = new DeviceBuild(Repository.FreshFolder(folder), OfficialPackages.Installed.Find);
        using ModuleDefinition module = ModuleDefinition.ReadModule(Build.Compile(DeviceProject.Load(Repository.At("nf-tests/Device/nanoDisplays.DeviceTests.nfproj"))));
        _count = module.Types.SelectMany(type => type.Methods).Count(method => method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "TestMethodAttribute"));
        Console.WriteLine(Build.StandIns.Count == 0
            ? "Using the official test framework and launcher."
            : $"Using stand-ins for {string.Join(", ", Build.StandIns)}: they are not in {OfficialPackages.Installed.Folder} (NF_PACKAGES).");
    }

    internal DeviceBuild Build { get; }

    /// <summary>Prints the outcome of these tests and of so many whole programs, and returns the exit code.</summary>
    internal int Report(string[] lines, int programs)
    {
        // The launcher's exit code says nothing, and a crash just ends its list, so every test must be accounted for.
        static bool Is(string line, string result) => line.StartsWith($"Test {result},", StringComparison.Ordinal);
        int passed = lines.Count(line => Is(line, "passed"));
        int failed = _count + programs - passed - lines.Count(line => Is(line, "skipped"));
        foreach (string line in lines.Where(line => (failed > 0 && !Is(line, "passed")) || Is(line, "skipped")))
        {
            Console.WriteLine(line);
        }

        Console.WriteLine($"{passed} passed, {failed} failed");
        return failed == 0 && passed > 0 ? 0 : 1;
    }
}
