using System.CommandLine;
using nanoDisplays.Cli.Preview;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Replay;

internal sealed class ReplayCommand : GlassCommand
{
    private readonly Argument<string> _trace = new("trace") { Description = "A trace, or an I2C capture from sigrok, PulseView or Saleae Logic." };
    private readonly Option<string> _address = new("--address") { Description = "The display's address in hex, if the trace has several." };
    private readonly Option<bool> _europeanRom = new("--rom-a02") { Description = "The LCD has the European ROM." };
    private readonly Option<bool> _externalVcc = new("--external-vcc") { Description = "The OLED module supplies its own panel voltage." };
    private readonly TextWriter _output;
    private readonly TextWriter _errors;

    internal ReplayCommand(TextWriter output, TextWriter errors)
        : base("replay", "Shows what a trace would put on the glass, and where it breaks the datasheet.", errors)
    {
        _output = output;
        _errors = errors;
        Add(_trace);
        Array.ForEach<Option>([_address, _europeanRom, _externalVcc], Add);
    }

    protected override void Run(ParseResult parsed, Module module)
    {
        string path = parsed.GetRequiredValue(_trace);
        int? wanted = parsed.GetValue(_address) is string word ? UserError.In("--address", () => TraceReader.Hex(word)) : null;
        Capture capture = UserError.In(path, () => Capture.Read(TextFile.Decode(InputFile.Read(path)), module.Address));
        int address = UserError.In(path, () => capture.ChooseAddress(wanted, module.Address));
        (SimulatedDisplay glass, bool setUpAssumed) = Playback.Play(capture, address, module, () => CreateGlass(parsed, module));

        Finish(parsed, [glass], new OutputFiles(path));
        foreach (string note in Notes(capture, address, setUpAssumed))
        {
            _errors.WriteLine($"note: {note}");
        }

        _output.Write(TerminalView.Of([glass]));
        if (WhyDark(capture, address, glass) is string reason)
        {
            _output.WriteLine($"The glass is dark: {reason}.");
        }
    }

    private static IEnumerable<string> Notes(Capture capture, int address, bool setUpAssumed)
    {
        if (capture.Writes.Exists(write => write.Address != address && write.Bytes.Length > 0))
        {
            yield return $"only the writes to {address:X2} were replayed; choose others with --address";
        }

        if (capture.Writes.Count(write => write.Address == address && !write.Acknowledged) is > 0 and int lost)
        {
            yield return $"{lost} of the writes to {address:X2} had no acknowledge, and were left out";
        }

        if (!capture.HasTimes)
        {
            yield return "the capture has no times, so timing is not judged";
        }

        if (setUpAssumed)
        {
            yield return "the capture starts after the display's set-up, so a usual one was assumed; if the real glass is dark, capture from power-on";
        }
    }

    private static string? WhyDark(Capture capture, int address, SimulatedDisplay glass)
    {
        int[] answering = capture.AddressesOf(write => write.Acknowledged);
        if (!answering.Contains(address))
        {
            return $"nothing acknowledged address {address:X2}; " + (answering.Length > 0 ? $"a device answers at {Capture.List(answering)}" : "check the supply, the pull-ups, and that SDA and SCL are not swapped");
        }

        if (!capture.Writes.Exists(write => write.Address == address && write.Bytes.Length > 0))
        {
            return $"no command or data was sent to address {address:X2}";
        }

        string? reason = glass.WhyDark();
        bool lostBytes = Array.Exists(glass.GetBreaches(), breach => breach.Kind == BreachKind.Busy);
        return reason is not null && lostBytes ? $"{reason}. Some bytes came while the controller was busy or starting, and were lost" : reason;
    }

    private SimulatedDisplay CreateGlass(ParseResult parsed, Module module)
    {
        SimulatedDisplay glass = module.CreateGlass();
        (glass as SimulatedLcd)?.HasEuropeanRom = parsed.GetValue(_europeanRom);
        (glass as SimulatedOled)?.HasExternalVcc = parsed.GetValue(_externalVcc);
        return glass;
    }
}
