namespace nanoDisplays.Build;

/// <summary>Prints how much flash each library takes on a board.</summary>
internal static class FlashSizes
{
    internal static int Print()
    {
        ExternalTool processor = ExternalTool.Require("NF_MDP")[0];
        var build = new DeviceBuild(Repository.FreshFolder("nanoclr/size"), DeviceBuild.FindInstalled);
        string[] libraries = [.. Repository.Libraries.Select(library => build.Compile(library))];
        build.Convert(processor);
        foreach (string library in libraries)
        {
            Console.WriteLine($"{Path.GetFileNameWithoutExtension(library)} {new FileInfo(Path.ChangeExtension(library, "pe")).Length}");
        }

        return 0;
    }
}
