using System.CommandLine;
using System.Text;
using nanoDisplays.Cli.Assets;
using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Replay;
using nanoDisplays.Cli.Run;

namespace nanoDisplays.Cli;

internal static class Program
{
    internal static int Run(string[] arguments, TextWriter output, TextWriter errors)
    {
        var root = new RootCommand("Runs programs on simulated displays, and makes fonts and bitmaps for them.")
        {
            new RunCommand(output, errors),
            new PreviewCommand(output, errors),
            new ReplayCommand(output, errors),
            new ImageCommand(output, errors),
            new FontCommand(output, errors),
        };

        // Without response files, a message may begin with @.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                throw new UserError($"{parsed.Errors[0].Message} See --help.");
            }

            return parsed.Invoke(new InvocationConfiguration { Output = output, Error = errors, EnableDefaultExceptionHandler = false });
        }
        catch (UserError error)
        {
            errors.WriteLine($"error: {TextFile.OneLine(error.Message)}");
            return 1;
        }
        catch (ProgramError error)
        {
            errors.WriteLine(error.Message);
            return 1;
        }
    }

    private static int Main(string[] arguments)
    {
        if (arguments is [Cli.Run.Hosting.ProgramHost.Argument])
        {
            return Cli.Run.Hosting.ProgramHost.Run();
        }

        Console.OutputEncoding = new UTF8Encoding(false);
        return Run(arguments, Console.Out, Console.Error);
    }
}
