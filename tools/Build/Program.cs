using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>The maintainers' commands, behind tools/on-nanoclr and nuget/pack.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        try
        {
            return arguments switch
            {
                ["test"] => new OnNanoClr().Test(),
                ["bench"] => new OnNanoClr().Bench(),
                ["bench", string commit] => new OnNanoClr().BenchAgainst(commit),
                ["size"] => FlashSizes.Print(),
                ["pack", string folder] => new Packer(Console.Out, ExternalTool.Find("NF_MDP")).Pack(folder),
                ["fonts"] => ShippedFonts.Write(Repository.Root),
                ["pictures"] => DocPictures.Write(Repository.Root),
                _ => throw new UserError("the commands are test, bench [COMMIT], size, pack OUTDIR, fonts and pictures"),
            };
        }
        catch (Exception error) when (error is UserError or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"error: {error.Message}");
            return 1;
        }
    }
}
