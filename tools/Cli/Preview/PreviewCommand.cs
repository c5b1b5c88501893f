using System.CommandLine;
using nanoDisplays.Samples;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

internal sealed class PreviewCommand : GlassCommand
{
    private readonly Argument<string> _sample = new("sample") { Description = $"One of {Sample.Names}." };
    private readonly Option<string> _trace = new("--trace") { Description = "Writes the traffic on the wires.", HelpName = "file" };
    private readonly Option<int?> _busKhz = new("--bus-khz") { Description = "The bus clock; 400 for OLEDs, 100 for LCDs and 4000 for SPI unless given." };
    private readonly Option<int?> _frames = new("--frames") { Description = "How many frames to run." };
    private readonly Option<string> _message = new("--message") { Description = "The text of the message sample." };
    private readonly Option<bool> _play = new("--play") { Description = "Plays the frames in the terminal, 50 unless --frames is given." };
    private readonly TextWriter _output;

    internal PreviewCommand(TextWriter output, TextWriter errors)
        : base("preview", "Runs a sample on a simulated display.", errors)
    {
        _output = output;
        Add(_sample);
        Array.ForEach<Option>([_trace, _busKhz, _frames, _message, _play], Add);
    }

    protected override void Run(ParseResult parsed, Module module)
    {
        Sample sample = Sample.Find(parsed.GetRequiredValue(_sample));
        bool play = parsed.GetValue(_play);
        int frames = UserError.CheckRange(parsed.GetValue(_frames) ?? (play ? 50 : sample.Frames), 1, 100_000, "--frames");
        int clockHz = UserError.CheckRange(parsed.GetValue(_busKhz) ?? (module.ClockHz / 1000), 1, module.IsSpi ? 80_000 : 3400, "--bus-khz") * 1000;

        var wires = new Wires(module, module.Address);
        (Display first, SimulatedBus[] firstBuses) = wires.Connect(clockHz);
        List<SimulatedDisplay> glass = [wires.Glass];
        List<SimulatedBus> buses = [.. firstBuses];
        List<Display> displays = [first];
        if (sample.NeedsTwo)
        {
            if (module.Wiring != Wiring.I2c)
            {
                throw new UserError("this sample shares an I2C bus; leave out -spi, or take another panel that is on I2C");
            }

            Module other = Module.Find(glass[0] is SimulatedLcd ? "gme12864" : "amc1602");
            glass.Add(other.CreateGlass());
            buses.Add(buses[0].Share(glass[1], 0x3D));
            displays.Add(other.CreateDriver(buses[^1]));
        }

        TraceRecorder? trace = parsed.GetValue(_trace) is null ? null : new TraceRecorder([.. buses]);
        displays.ForEach(display => display.Initialize());
        Screen screen = sample.Create(displays, parsed.GetValue(_message) ?? MessageScreen.Example);
        for (int frame = 0; frame < frames; frame++)
        {
            trace?.BeginFrame();
            screen.Show(frame);
            if (frame < frames - 1)
            {
                if (play)
                {
                    ShowFor(TerminalView.Of(glass), screen.FrameMilliseconds);
                }

                buses[0].Wait(screen.FrameMilliseconds * 1000);
            }
        }

        var files = new OutputFiles();
        files.Add(parsed.GetValue(_trace), () => TraceText($"{trace}"));
        Finish(parsed, glass, files);
        _output.Write(TerminalView.Of(glass));
    }

    // In a terminal the next frame overwrites this one; in a pipe the frames follow each other at once.
    private void ShowFor(string frame, int milliseconds)
    {
        _output.Write(frame);
        if (_output == Console.Out && !Console.IsOutputRedirected)
        {
            Thread.Sleep(milliseconds);
            _output.Write($"\e[{frame.Count('\n')}A");
        }
    }
}
