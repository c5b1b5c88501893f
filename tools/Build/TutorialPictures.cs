using System.Text.RegularExpressions;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Runs each step of docs/getting-started.md with the page's own code and command, and saves what it shows.</summary>
internal static partial class TutorialPictures
{
    private const string RaiseTarget = "1 turn 14 15 1\n1.5 press 27\n2 turn 14 15 1\n2.3 turn 14 15 1\n2.6 turn 14 15 1\n";

    // What the page asks the reader to do.
    private static readonly Dictionary<string, string> s_scripts = new() { ["step-4"] = RaiseTarget, ["step-5"] = RaiseTarget + "3 press 27\n5 restart\n" };

    internal static int Write(Func<string, string> pathOf)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("nanodisplays");
        try
        {
            return Step().Matches(File.ReadAllText(Repository.At("docs/getting-started.md"))).Max(step => Run(step, folder.FullName, pathOf));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static int Run(Match step, string folder, Func<string, string> pathOf)
    {
        (string program, string script, string picture) = (Path.Combine(folder, "Thermostat.cs"), Path.Combine(folder, "script.txt"), step.Groups["picture"].Value);
        File.WriteAllText(program, step.Groups["code"].Value);
        File.WriteAllText(script, s_scripts.GetValueOrDefault(picture, "#"));
        using var remarks = new StringWriter();
        int code = Cli.Program.Run(["run", program, .. step.Groups["options"].Value.Split(' '), "--script", script, "--png", pathOf(picture)], TextWriter.Null, remarks);
        return remarks.ToString() is [_, ..] said ? throw new UserError($"{picture}: {said}") : code;
    }

    [GeneratedRegex("""```csharp\n(?<code>[^`]*)```\n\n```\n.* run Thermostat\.cs (?<options>.*) --watch\n```\n\n<img src="images/(?<picture>step-\d)""")]
    private static partial Regex Step();
}
