using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The process in which the program runs, so that nothing it does can take the tool down.</summary>
internal sealed class ProgramHost
{
    /// <summary>The tool's only argument when it is started as a host.</summary>
    internal const string Argument = "--host-a-program";

    private ProgramHost(ToolLink tool)
    {
        Tool = tool;
        Pins = new HostPins(this);
        BinaryReader input = tool.Input;
        Scheduler.Current = new Scheduler(input.ReadInt64(), Reach);
        Boot boot = Boot.Read(input);
        (Scheduler.Current.Start, Sleep.Cause, Sleep.WokenBy) = (boot.Start, boot.Cause, boot.WokenBy);

        var context = new AssemblyLoadContext("program");
        MemoryStream Next() => new(input.ReadBytes(input.ReadInt32()));
        Assemblies = [.. Enumerable.Range(0, input.ReadInt32()).Select(_ => context.LoadFromStream(Next(), Next()))];
        string[] used = [.. Assemblies.Where(assembly => assembly.FullName!.StartsWith(DeviceCompiler.UserPrefix, StringComparison.Ordinal))
            .SelectMany(assembly => assembly.GetReferencedAssemblies()).Select(name => name.Name!)];
        IsEsp32 = used.Any(name => name.EndsWith(".Esp32", StringComparison.Ordinal));
        Buses = new HostBuses(tool, used.Contains("nanoDisplays.Spi")) { IsChibiOs = used.Contains("nanoDisplays.Boards.Stm32") && !IsEsp32 };
    }

    internal static ProgramHost Current { get; private set; } = null!;

    internal ToolLink Tool { get; }

    internal HostPins Pins { get; }

    internal HostBuses Buses { get; }

    /// <summary>The program's own first.</summary>
    internal Assembly[] Assemblies { get; }

    internal bool IsEsp32 { get; }

    internal static int Run()
    {
        // Ctrl+C reaches this process too. If it ended first, the tool would report a crash.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        Current = new ProgramHost(new ToolLink(new BinaryReader(Console.OpenStandardInput()), new BinaryWriter(new BufferedStream(Console.OpenStandardOutput()))));
        Current.Start();
        System.Threading.Thread.Sleep(Timeout.Infinite);
        return 0;
    }

    internal void Print(string text) => Tool.Tell(Message.Output, output => output.Write(text));

    internal void Show(Part part) => Tool.Tell(Message.Part, part.Write);

    /// <summary>Warns of the program's line that is running.</summary>
    internal void Warn(string text) =>
        Tool.Tell(Message.Warning, output => output.Write($"{Caller.Places(new StackTrace(fNeedFileInfo: true)).FirstOrDefault("program")}: warning: {text}"));

    internal void Restart(Sleep.WakeupCause cause, Sleep.WakeupGpioPin wokenBy) => Tool.Exit(Message.Restart, new Boot(Scheduler.Current.Start, cause, wokenBy).Write);

    internal void Crash(Exception error)
    {
        List<string> places = [.. Caller.Places(new StackTrace(error, fNeedFileInfo: true))];
        while (error is TypeInitializationException or TargetInvocationException && error.InnerException is not null)
        {
            error = error.InnerException;
            places.InsertRange(0, Caller.Places(new StackTrace(error, fNeedFileInfo: true)));
        }

        string what = error is MissingMemberException or TypeLoadException or FileNotFoundException ? "the simulation lacks something that a board has" : $"unhandled {error.GetType().Name}";
        string[] lines = [$"{places.FirstOrDefault("program")}: error: {what}: {error.Message}", .. places.Skip(1).Take(8).Select(place => $"  called from {place}")];
        Tool.Exit(Message.End, output => output.Write(string.Join('\n', lines)));
    }

    private void Start()
    {
        (I2cDevice.Firmware, SpiDevice.Observer, GpioController.Observer, Sleep.Sleeper) = (Buses, Buses.WriteSpi, Pins.Report, Pins.Doze);
        SteadyClock.Source = Scheduler.Current.LookAtClock;
        MethodInfo main = Assemblies[0].EntryPoint!;
        new Thread(() =>
        {
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, main.GetParameters().Length == 0 ? null : [Array.Empty<string>()], null);
            Tool.Exit(Message.End, output => output.Write(""));
        }).Start();
        Scheduler.Current.RunNext();
    }

    private long Reach(long time)
    {
        // A program that writes without the library has no lock to end its flushes.
        if (!Monitor.AnyHeld)
        {
            Buses.EndFlush();
        }

        return Tool.Ask(Message.Advance, question => question.Write(time), answer =>
        {
            long reached = answer.ReadInt64();
            for (int edges = answer.ReadInt32(); edges > 0; edges--)
            {
                Pins.Take(answer.ReadInt32(), answer.ReadBoolean());
            }

            return reached;
        });
    }
}
