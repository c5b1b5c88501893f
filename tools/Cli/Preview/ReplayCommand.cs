using System.CommandLine;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

internal sealed class ReplayCommand : GlassCommand
{
    private readonly Argument<string> _trace = new("trace") { Description = "A trace of I2C writes, from any driver." };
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
        List<TraceWrite> writes = UserError.In(path, () => TraceReader.Read(TextFile.Decode(InputFile.Read(path))));
        int address = UserError.In(path, () => ChooseAddress([.. writes.Select(write => write.Address).Distinct()], parsed.GetValue(_address), module));
        SimulatedDisplay glass = module.CreateGlass();
        (glass as SimulatedLcd)?.HasEuropeanRom = parsed.GetValue(_europeanRom);
        (glass as SimulatedOled)?.HasExternalVcc = parsed.GetValue(_externalVcc);
        foreach (TraceWrite write in writes.Where(write => write.Address == address))
        {
            using var bus = new SimulatedBus(glass, address, write.ClockHz) { MaxWriteLength = int.MaxValue };
            while (bus.Microseconds < write.Microseconds)
            {
                bus.Wait((int)Math.Min(write.Microseconds - bus.Microseconds, int.MaxValue));
            }

            bus.Write(write.Bytes, 0, write.Bytes.Length);
        }

        Finish(parsed, [glass], new OutputFiles(path));
        _output.Write(TerminalView.Of([glass]));
        if (writes.Exists(write => write.Address != address))
        {
            _errors.WriteLine($"note: only the writes to {address:X2} were replayed; choose others with --address");
        }
    }

    private static int ChooseAddress(int[] present, string? wanted, Module module)
    {
        int[] likely = wanted is not null ? [.. present.Where(address => address == TraceReader.Hex(wanted))]
            : present.Length == 1 ? present
            : present.Contains(module.Address) ? [module.Address]
            : [.. present.Where(address => address is >= 0x3C and <= 0x3F)];
        return likely.Length == 1 ? likely[0]
            : throw new UserError($"the trace writes to {string.Join(", ", present.Select(address => $"{address:X2}"))}; choose one of them with --address");
    }
}
