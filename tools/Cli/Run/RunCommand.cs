using System.CommandLine;
using System.Text;
using nanoDisplays.Cli.Preview;
using nanoDisplays.Cli.Replay;
using nanoDisplays.Cli.Run.Linking;
using nanoDisplays.Cli.Run.Live;

namespace nanoDisplays.Cli.Run;

internal sealed class RunCommand : GlassCommand
{
    internal const int MostSeconds = 1_000_000;

    private const double UsualSeconds = 10;

    private readonly Argument<string> _program = new("program") { Description = "A C# file with Main, or an .nfproj project." };
    private readonly Option<double?> _seconds = new("--seconds") { Description = "When the run ends, in the program's time: 10, or a second after the script, unless given, and never with --serve." };
    private readonly Option<string> _address = new("--address") { Description = "The panel's address in hex, if it is not the usual one." };
    private readonly Option<string[]> _sensors = new("--sensor") { Description = "Puts a bme280, an sht3x, an aht20 or an at24c32 on the bus, perhaps with an address as in sht3x@45. It may be repeated.", HelpName = "kind" };
    private readonly Option<string> _script = new("--script") { Description = "A file that presses, turns, sets, unplugs and restarts at given times.", HelpName = "file" };
    private readonly Option<string> _gif = new("--gif") { Description = "Writes the run as an animation.", HelpName = "file" };
    private readonly Option<string> _trace = new("--trace") { Description = "Writes the I2C traffic.", HelpName = "file" };
    private readonly Option<bool> _serve = new("--serve") { Description = "Shows the run live in a browser, in real time." };
    private readonly Option<bool> _watch = new("--watch") { Description = "Like --serve, and starts the program again when a source is saved." };
    private readonly Option<int> _port = new("--port") { Description = "The port of the live page; any free one unless given." };
    private readonly TextWriter _output;
    private readonly TextWriter _errors;

    internal RunCommand(TextWriter output, TextWriter errors)
        : base("run", "Runs your own board program on a simulated display.", errors)
    {
        _output = output;
        _errors = errors;
        Add(_program);
        Array.ForEach<Option>([_seconds, _address, _sensors, _script, _gif, _trace, _serve, _watch, _port], Add);
    }

    protected override void Run(ParseResult parsed, Module module)
    {
        string path = parsed.GetRequiredValue(_program);
        bool live = parsed.GetValue(_serve) || parsed.GetValue(_watch);
        var bench = new Workbench(module, parsed.GetValue(_address) is string hex ? TraceReader.Address(hex) : module.Address, parsed.GetValue(_sensors) ?? []);
        string[] script = parsed.GetValue(_script) is string file ? [file] : [];
        double scripted = script.Select(name => new Script(name, bench).Plan() / 1e6).FirstOrDefault();
        long end = parsed.GetValue(_seconds) switch
        {
            null => live ? Hosting.Scheduler.Never : (long)(Math.Max(UsualSeconds, scripted + 1) * 1e6),
            double seconds and > 0 and <= MostSeconds => (long)(seconds * 1e6),
            _ => throw new UserError($"--seconds must be above 0, and at most {MostSeconds}"),
        };

        var gif = new GifRecorder();
        var trace = new StringBuilder();
        Record(parsed, bench, gif, trace);
        UserProject project = UserProject.Load(path);
        if (live)
        {
            using var session = new LiveSession(bench, path, end, parsed.GetValue(_watch), _output, _errors);
            session.Serve(UserError.CheckRange(parsed.GetValue(_port), 0, 65535, "--port"), module.Name);
        }
        else if (new ProgramProcess(bench, DesktopLinker.Link(DeviceCompiler.Compile(project)), _output.Write) { End = end }.Run(CancellationToken.None) is string failure)
        {
            // A call that is not simulated warns before it throws.
            throw new ProgramError([.. failure.Split('\n'), .. Remarks(bench).Where(line => !failure.Contains(line.Split("warning: ")[^1], StringComparison.Ordinal))]);
        }

        gif.Add(bench.Now, ModulePicture.Of(bench.Glass));
        var files = new OutputFiles([.. project.Files, .. script]);
        files.Add(parsed.GetValue(_gif), () => gif.ToGif(bench.Now));
        files.Add(parsed.GetValue(_trace), () => TraceText(trace.ToString()));
        Finish(parsed, [bench.Glass], files, bench.Breaches.Select(breach => $"{breach}"));
        _output.Write(TerminalView.Of([bench.Glass]));
        Remarks(bench).ToList().ForEach(_errors.WriteLine);
    }

    private static IEnumerable<string> Remarks(Workbench bench) => bench.Warnings.Concat(bench.Hints.All.Select(hint => $"hint: {hint}"));

    private void Record(ParseResult parsed, Workbench bench, GifRecorder gif, StringBuilder trace)
    {
        if (parsed.GetValue(_gif) is not null)
        {
            bench.Shown += () => gif.Add(bench.Now, ModulePicture.Of(bench.Glass));
        }

        int clockHz = 0;
        bench.Writing += write =>
        {
            if (parsed.GetValue(_trace) is not null && trace.Length <= InputFile.MostBytes)
            {
                trace.Append(write.ClockHz == clockHz ? "" : $"# bus {clockHz = write.ClockHz}\n");
                trace.AppendJoin(' ', [$"{write.Microseconds}", $"{write.Address:X2}", .. write.Bytes.Select(value => $"{value:X2}")]).Append('\n');
            }
        };
    }
}
