namespace nanoDisplays.Build;

/// <summary>Holds the expected conversions between values and text, which the run command is tested against, to the Pico's firmware.</summary>
internal static class PicoConversions
{
    internal static string Source => Repository.At("nf-tests/Conversions/Conversions.cs");

    internal static string[] Expected => File.ReadAllLines(Repository.At("nf-tests/Conversions/Expected.txt"));

    /// <summary>Gives the result as the test launcher would, and leaves what the firmware printed in a file.</summary>
    internal static string Run(PicoEmulator pico)
    {
        DeviceBuild build = pico.NewBuild("Conversions");
        build.Compile(Repository.Libraries.Single(library => library.Name == "nanoDisplays.Core"));
        build.CompileHost(File.ReadAllText(Source));
        string[] printed = [.. pico.Run(build, new Setup(120)).OfType<PrintedLine>().Select(line => line.Text).Where(text => text.EndsWith(';'))];
        string file = Path.Combine(build.Folder, "printed.txt");
        File.WriteAllLines(file, printed);
        return printed.Length > 0 && printed.SequenceEqual(Expected) ? $"Test passed,Conversions,{printed.Length} results" : $"Test failed,Conversions,{file} is not as expected";
    }
}
