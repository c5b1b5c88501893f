using System.CommandLine.Parsing;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>A program, perhaps with leading arguments.</summary>
internal sealed record ExternalTool(params string[] Command)
{
    private static readonly TimeSpan s_patience = TimeSpan.FromMinutes(15);

    internal static ExternalTool DotNet { get; } = new("dotnet");

    /// <summary>The command in an environment variable, or null if it is not set.</summary>
    internal static ExternalTool? Find(string variable) => Environment.GetEnvironmentVariable(variable)?.Trim() switch
    {
        null or "" => null,
        var file when File.Exists(file) => new(file),
        var command => new([.. CommandLineParser.SplitCommandLine(command)]),
    };

    internal static ExternalTool[] Require(params string[] variables)
    {
        string[] missing = [.. variables.Where(variable => Find(variable) is null)
            .Select(variable => variable == "NF_MDP" ? "NF_MDP (the metadata processor's command)" : $"{variable} (the virtual device's command)")];
        return missing.Length == 0
            ? [.. variables.Select(Find).OfType<ExternalTool>()]
            : throw new UserError($"set {string.Join(" and ", missing)}; docs/maintaining.md says how to install them");
    }

    /// <summary>Runs to the end and returns all that was printed. A failure throws with it.</summary>
    internal string Run(IEnumerable<string> arguments, string? folder = null)
    {
        var start = new ProcessStartInfo(Command[0], [.. Command.Skip(1), .. arguments])
        {
            // Renode ends when its input does.
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            WorkingDirectory = folder ?? "",
        };

        // A build server that stays behind would hold the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        try
        {
            using Process process = Process.Start(start)!;
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> errors = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(s_patience))
            {
                process.Kill(entireProcessTree: true);
            }

            string printed = output.Result + errors.Result;
            process.WaitForExit();
            return process.ExitCode == 0 ? printed : throw new UserError($"{string.Join(' ', Command)} failed with code {process.ExitCode}:\n{printed}");
        }
        catch (Win32Exception error)
        {
            throw new UserError($"cannot start {Command[0]}: {error.Message}");
        }
    }
}
