using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>The maintainers' commands, behind tools/on-nanoclr, tools/on-pico, tools/on-stm32 and nuget/pack.</summary>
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
                ["pico", "test"] => new OnPico().Test(),
                ["pico", "bench"] => new OnPico().Bench(null),
                ["pico", "bench", string commit] => new OnPico().Bench(commit),
                ["stm32", "test"] => OnStm32.Test(),
                ["size"] => FlashSizes.Print(),
                ["pack", [not '-', ..] folder] => new Packer(Console.Out, RestoreBoardTools()).Pack(folder),
                ["pack", "--desktop-only", _] or ["pack", _, "--desktop-only"] => new Packer(Console.Out, BoardTools.None).Pack(arguments.Last(word => word != "--desktop-only")),
                ["fonts"] => ShippedFonts.Write(Repository.Root),
                ["api"] => ApiReference.Write(),
                ["api", "--check"] => ApiReference.Check(),
                ["pictures"] => DocPictures.Write(Repository.Root),
                _ => throw new UserError("the commands are test, bench [COMMIT], size, pico test, pico bench [COMMIT], stm32 test, pack OUTDIR [--desktop-only], fonts, api [--check] and pictures"),
            };
        }
        catch (Exception error) when (error is UserError or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"error: {error.Message}");
            return 1;
        }
    }

    private static BoardTools RestoreBoardTools() =>
        BoardTools.Get(ExternalTool.Find("NF_MDP"), OfficialPackages.Given, new OfficialPackages(Repository.At("artifacts/official")), Repository.FreshFolder("restore"));
}
