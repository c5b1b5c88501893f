using System.Runtime.InteropServices;
using System.Text;
using nanoDisplays.Cli.Run.Linking;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Run.Live;

/// <summary>A live run: it keeps the program going, starts it again on request or when a source changes, and tells the page all of it.</summary>
internal sealed class LiveSession(Workbench bench, string path, long end, bool watch, TextWriter output, TextWriter errors) : IDisposable
{
    private const int KeptOutput = 20_000;

    private readonly StringBuilder _printed = new();
    private readonly CancellationTokenSource _quit = new();
    private CancellationTokenSource _stop = new();
    private Task _running = Task.CompletedTask;
    private Linked[]? _assemblies;
    private string[] _files = [path];
    private string _status = "compiling";
    private string? _compileError;
    private string? _failure;
    private bool _restartDue;

    public void Dispose()
    {
        _stop.Dispose();
        _quit.Dispose();
    }

    /// <summary>Returns at the end of the given time, or at Ctrl+C.</summary>
    internal void Serve(int port, string panel)
    {
        void Quit(PosixSignalContext signal)
        {
            signal.Cancel = true;
            _quit.Cancel();
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Quit), terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Quit);
        string stamp = Compile();
        if (!watch && _compileError is not null)
        {
            throw new ProgramError(_compileError.Split('\n'));
        }

        using var server = new LiveServer(this, port, panel, _quit.Token);
        output.WriteLine($"Open {server.Url} in a browser. Ctrl+C ends the run.");
        output.Flush();
        var clock = System.Diagnostics.Stopwatch.StartNew();
        while (!_quit.Token.WaitHandle.WaitOne(100) && clock.Elapsed.TotalMicroseconds < end)
        {
            stamp = watch && Stamp() != stamp ? Compile() : stamp;
            if (Interlocked.Exchange(ref _restartDue, false))
            {
                Restart();
            }
        }

        _quit.Cancel();
        Stop();
    }

    /// <summary>Carries out one of the page's controls, and says whether there is such a one. A slider's pin is its place among them.</summary>
    internal bool Do(string action, int pin, double value)
    {
        lock (bench)
        {
            switch (action)
            {
                case "press" or "release" when bench.Pins.IsInput(pin):
                    bench.Pins.Click(pin, action == "press", bench.Now);
                    return true;
                case "turn" when Math.Abs(value) <= 100 && bench.Pins.Parts.FirstOrDefault(part => part.Kind == PartKind.Knob && part.Pin == pin) is Part knob:
                    bench.Pins.Turn(knob.Pin, knob.SecondPin, (int)value, bench.Now);
                    return true;
                case "set" when bench.Sensors.Sliders.ElementAtOrDefault(pin).Quantity is { } quantity && quantity.Allows(value):
                    quantity.Value = value;
                    return true;
                case "unplug" or "plug":
                    bench.Plug(action == "plug");
                    return true;
                case "cut":
                    bench.CutPower();
                    return true;
                case "restart":
                    return _restartDue = true;
                default:
                    return false;
            }
        }
    }

    internal object Snapshot()
    {
        lock (bench)
        {
            ModulePicture picture = ModulePicture.Of(bench.Glass);
            return new
            {
                dots = picture.Dots.ToString().TrimEnd().Split('\n'),
                text = bench.Glass is SimulatedLcd ? bench.Glass.ToString() : "",
                cells = picture.HasCells,
                colours = new[] { picture.Ground, picture.Off, picture.On }.Select(colour => $"#{colour.Red:x2}{colour.Green:x2}{colour.Blue:x2}"),
                flushes = bench.LastFlush.Count,
                bytes = bench.LastFlush.Bytes,
                microseconds = bench.LastFlush.Microseconds,
                plugged = bench.IsPlugged,
                parts = bench.Pins.Parts.Select(part => new { kind = $"{part.Kind}", name = part.Name, pin = part.Pin, secondPin = part.SecondPin, level = part.Level }).ToArray(),
                sliders = bench.Sensors.Sliders.Select(slider => new { owner = slider.Owner, quantity = slider.Quantity }).ToArray(),
                status = _status,
                error = _compileError ?? _failure ?? "",
                warnings = bench.Hints.All.Concat(bench.Warnings).Concat(bench.Breaches.Select(breach => breach.Message)).Append(bench.Hints.Speed).OfType<string>().ToArray(),
                output = _printed.ToString(),
            };
        }
    }

    private string Stamp() => string.Concat(_files.Select(file => new FileInfo(file)).Select(file => file.Exists ? $"{file.LastWriteTimeUtc.Ticks} {file.Length};" : ";"));

    // Until a change compiles, the last program that did goes on. Returns the stamp of the files as they were read.
    private string Compile()
    {
        string stamp = Stamp();
        try
        {
            UserProject project = UserProject.Load(path);
            _files = [.. project.Files];
            stamp = Stamp();
            _assemblies = DesktopLinker.Link(DeviceCompiler.Compile(project));
            (_compileError, _restartDue) = (null, true);
        }
        catch (Exception error) when (error is ProgramError or UserError)
        {
            _compileError = error.Message;
            errors.Write(watch ? error.Message + "\n" : "");
        }

        return stamp;
    }

    private void Stop()
    {
        _stop.Cancel();
        _running.Wait();
    }

    private void Restart()
    {
        Stop();
        _stop.Dispose();
        _stop = new CancellationTokenSource();
        if (_assemblies is not null)
        {
            ClearLog();
            var process = new ProgramProcess(bench, _assemblies, Print) { IsLive = true };
            (_status, _failure) = ("running", null);
            _running = Task.Factory.StartNew(
                () =>
                {
                    _failure = process.Run(_stop.Token);
                    _status = _failure is null ? "ended" : "crashed";
                    errors.Write(_failure is null ? "" : _failure + "\n");
                },
                TaskCreationOptions.LongRunning);
        }
    }

    private void ClearLog()
    {
        lock (bench)
        {
            _printed.Clear();
            bench.ClearWarnings();
        }
    }

    private void Print(string text)
    {
        output.Write(text);
        _printed.Append(text).Remove(0, Math.Max(0, _printed.Length - KeptOutput));
    }
}
