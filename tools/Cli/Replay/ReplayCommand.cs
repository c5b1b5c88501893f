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
        using CaptureFile file = UserError.In(path, () => new CaptureFile(path));
        Capture capture = UserError.In(path, () => new Capture(file, module));
        int address = UserError.In(path, () => capture.ChooseAddress(wanted, module.Address));
        Playback playback = UserError.In(path, () =>
        {
            capture.CheckCertain(address);
            return Playback.Of(capture, module.ClockHz, () => CreateWires(parsed, module, address));
        });
        (Wires wires, SimulatedDisplay glass) = (playback.Wires, playback.Wires.Glass);
        Finish(parsed, [glass], new OutputFiles(path), playback.Warnings(capture));
        foreach (string note in Notes(capture, wires, address, playback.SetUpAssumed))
        {
            _errors.WriteLine($"note: {note}");
        }

        _output.Write(TerminalView.Of([glass]));
        if (WhyDark(capture, address, wires) is string reason)
        {
            _output.WriteLine($"The glass is dark: {reason}.");
        }
    }

    private static IEnumerable<string> Notes(Capture capture, Wires wires, int address, bool setUpAssumed)
    {
        if (!capture.AddressesOf(traffic => traffic.WithData > 0).All(wires.Has))
        {
            yield return $"only the writes to {address:X2} were replayed; choose others with --address";
        }

        if (capture.To(address).Writes - capture.To(address).Acknowledged is > 0 and int lost)
        {
            yield return $"{lost} of the writes to {address:X2} had no acknowledge, and were left out";
        }

        if (capture.Export is { HasTimes: false })
        {
            yield return "the capture has no times, so timing is not judged";
        }

        if (setUpAssumed)
        {
            yield return "the capture starts after the display's set-up, so a usual one was assumed; if the real glass is dark, capture from power-on";
        }
    }

    private static string? WhyDark(Capture capture, int address, Wires wires)
    {
        int[] answering = capture.AddressesOf(traffic => traffic.Acknowledged > 0);
        if (!answering.Contains(address))
        {
            return $"nothing acknowledged address {address:X2}; " + (answering.Length > 0 ? $"a device answers at {Capture.List(answering)}" : "check the supply, the pull-ups, and that SDA and SCL are not swapped");
        }

        if (capture.To(address).WithData == 0)
        {
            return $"no command or data was sent to address {address:X2}";
        }

        string? reason = wires.Glass.WhyDark();
        if (reason is not null && wires.IsCutOff)
        {
            return "the multiplexer does not have this panel's channel selected";
        }

        bool lostBytes = Array.Exists(wires.Glass.GetBreaches(), breach => breach.Kind == BreachKind.Busy);
        return reason is not null && lostBytes ? $"{reason}. Some bytes came while the controller was busy or starting, and were lost" : reason;
    }

    private Wires CreateWires(ParseResult parsed, Module module, int address)
    {
        var wires = new Wires(module, address);
        (wires.Glass as SimulatedLcd)?.HasEuropeanRom = parsed.GetValue(_europeanRom);
        (wires.Glass as SimulatedOled)?.HasExternalVcc = parsed.GetValue(_externalVcc);
        return wires;
    }
}
