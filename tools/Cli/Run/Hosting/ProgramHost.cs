using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The process in which the program runs, so that nothing it does can take the tool down. It is the firmware behind the stand-ins.</summary>
internal sealed class ProgramHost(BinaryReader input, BinaryWriter output) : I2cFirmware
{
    /// <summary>The tool's only argument when it is started as a host.</summary>
    internal const string Argument = "--host-a-program";

    private bool _sent;

    internal static ProgramHost Current { get; private set; } = null!;

    internal static int Run()
    {
        Current = new ProgramHost(new BinaryReader(Console.OpenStandardInput()), new BinaryWriter(new BufferedStream(Console.OpenStandardOutput())));
        Current.Start();
        System.Threading.Thread.Sleep(Timeout.Infinite);
        return 0;
    }

    public override I2cTransferStatus Transfer(I2cDevice device, byte[] written, byte[] read)
    {
        int clockHz = device.ConnectionSettings.BusSpeed switch { I2cBusSpeed.StandardMode => 100_000, I2cBusSpeed.FastMode => 400_000, _ => IsChibiOs ? 400_000 : 1_000_000 };
        Array.Fill(read, (byte)0xFF);
        return Send(device.ConnectionSettings.DeviceAddress, clockHz, written) ? I2cTransferStatus.FullTransfer : I2cTransferStatus.SlaveAddressNotAcknowledged;
    }

    internal void Print(string text) => Tell(Message.Output, () => output.Write(text));

    internal void EndFlush()
    {
        if (_sent)
        {
            _sent = false;
            Tell(Message.Flushed);
        }
    }

    internal void Crash(Exception error)
    {
        string[] places = [.. new StackTrace(error, fNeedFileInfo: true).GetFrames()
            .Where(frame => frame.GetFileName() is not null && frame.GetMethod()?.Module.Assembly.GetName().Name is ['U', 's', 'e', 'r', ..])
            .Select(frame => $"{frame.GetFileName()}({frame.GetFileLineNumber()})")];
        string what = error is MissingMemberException or TypeLoadException ? "the simulation lacks a member that a board has" : $"unhandled {error.GetType().Name}";
        Exit(Message.End, string.Join('\n', [$"{places.FirstOrDefault("program")}: error: {what}: {error.Message}", .. places.Skip(1).Take(8).Select(place => $"  called from {place}")]));
    }

    private void Start()
    {
        Scheduler.Current = new Scheduler(new DateTime(input.ReadInt64(), DateTimeKind.Utc), input.ReadInt64(), Reach);
        Sleep.Cause = input.ReadBoolean() ? Sleep.WakeupCause.ESP_SLEEP_WAKEUP_TIMER : default;
        var context = new AssemblyLoadContext("program");
        MemoryStream Next() => new(input.ReadBytes(input.ReadInt32()));
        Assembly[] assemblies = [.. Enumerable.Range(0, input.ReadInt32()).Select(_ => context.LoadFromStream(Next(), Next()))];
        string[] used = [.. assemblies[0].GetReferencedAssemblies().Select(name => name.Name!)];
        IsChibiOs = used.Contains("nanoDisplays.Boards.Stm32") && !used.Contains("nanoDisplays.Boards.Esp32");
        I2cDevice.Firmware = this;
        SpiDevice.Observer = (device, bytes) =>
            Send(Workbench.Spi, Math.Max(1000, device.ConnectionSettings.ClockFrequency), [GpioPin.LastWritten is GpioPin pin && (bool)pin.Read() ? (byte)0x40 : (byte)0, .. bytes]);
        GpioController.Observer = pin => Tell(Message.Pin, () =>
        {
            output.Write(pin.PinNumber);
            output.Write(!pin.IsDisposed && pin.GetPinMode() < PinMode.Output);
        });
        Sleep.DeepSleeper = () =>
        {
            Scheduler.Current.DeepSleep(Sleep.TimerTicks < 0 ? Scheduler.Never : Scheduler.Current.Now + (Sleep.TimerTicks / 10));
            Exit(Message.Woke, "");
        };
        MethodInfo main = assemblies[0].EntryPoint!;
        new Thread(() =>
        {
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, main.GetParameters().Length == 0 ? null : [Array.Empty<string>()], null);
            Exit(Message.End, "");
        }).Start();
        Scheduler.Current.RunNext();
    }

    private bool Send(int address, int clockHz, byte[] bytes)
    {
        Tell(Message.Transfer, () =>
        {
            output.Write(address);
            output.Write(clockHz);
            output.Write(bytes.Length);
            output.Write(bytes);
        });
        bool acknowledged = Answer(input.ReadBoolean);
        Scheduler.Current.Block(input.ReadInt64());
        _sent = true;
        return acknowledged;
    }

    private long Reach(long time)
    {
        // A program that writes without the library has no lock to end its flushes.
        if (!Monitor.AnyHeld)
        {
            EndFlush();
        }

        Tell(Message.Advance, () => output.Write(time));
        (long reached, int number, bool down) = (Answer(input.ReadInt64), input.ReadInt32(), input.ReadBoolean());
        if (GpioController.Pins.OfType<GpioPin>().FirstOrDefault(pin => pin.PinNumber == number && !pin.IsDisposed) is GpioPin button)
        {
            // Handlers run on a thread of their own, as on a board.
            new Thread(() => button.Press(down)).Start();
        }

        return reached;
    }

    // The tool closes the pipe when the run is over.
    private static T Answer<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (IOException)
        {
            Environment.Exit(0);
            throw;
        }
    }

    private void Exit(Message message, string text)
    {
        Tell(message, () => output.Write(text));
        Environment.Exit(0);
    }

    private void Tell(Message message, Action? rest = null) => Answer(() =>
    {
        output.Write((byte)message);
        output.Write(Scheduler.Current.Now);
        rest?.Invoke();
        output.Flush();
        return true;
    });
}
