using System.Diagnostics;
using nanoDisplays.Widgets;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The extern methods of the stand-in packages, each named after its type and member, and what the linker puts in.</summary>
public static class Natives
{
    public static long EnvironmentTickCount64() => Scheduler.Current.Uptime / 1000;

    public static long StopwatchGetTimestamp() => EnvironmentTickCount64() * TimeSpan.TicksPerMillisecond;

    public static bool RtcSetSystemTime(DateTime time)
    {
        Scheduler.Current.Start = new DateTime(time.Ticks - (Scheduler.Current.Now * 10), DateTimeKind.Utc);
        return true;
    }

    public static void PowerReset() => ProgramHost.Current.Restart(default, default);

    public static int AdcChannelSample(int number) => ProgramHost.Current.Tool.Ask(Message.Adc, question => question.Write(number), answer => answer.ReadInt32());

    public static void PwmChannelShow(string name, double level) => ProgramHost.Current.Show(new Part(PartKind.Lamp, name, Level: level));

    public static void KeysAddButton(int pin, int key, int longKey, bool activeHigh) =>
        ProgramHost.Current.Pins.Name(new Part(PartKind.Button, longKey == 0 ? $"{(Key)key}" : $"{(Key)key}, held: {(Key)longKey}", pin));

    public static void KeysAddKnob(int a, int b, int edgesPerDetent) => ProgramHost.Current.Pins.Name(new Part(PartKind.Knob, "Knob", a, b, edgesPerDetent));

    public static void GpioLcdBusNew(int rs, int enable, int d4, int d5, int d6, int d7, int backlight, int upperEnable) =>
        ProgramHost.Current.Pins.NameLcd([rs, upperEnable, enable, backlight, d4, d5, d6, d7]);

    public static void ShiftRegisterBusNew(System.Device.Spi.SpiDevice device, bool ownsDevice) => ProgramHost.Current.Buses.NameShiftRegister(device);

    public static void At24C32New(object board, int address) => ProgramHost.Current.Tool.Tell(Message.Eeprom, output => output.Write(address));

    public static void AreaNew(int x, int y, int width, int height, int columns, int rows)
    {
        if (x >= columns || y >= rows || (width > 0 && x + width <= 0) || (height > 0 && y + height <= 0))
        {
            ProgramHost.Current.Warn($"this widget starts at ({x}, {y}), wholly off a screen of {columns}x{rows}. Places count from 0: in character cells for a widget on a display, and in pixels for one on a canvas.");
        }
    }

    /// <summary>What is thrown in place of a call that cannot be simulated. It warns too, since the program may catch it.</summary>
    public static Exception Missing(string member)
    {
        StackFrame[] frames = new StackTrace().GetFrames();
        System.Reflection.MethodBase? entry = frames.TakeWhile(frame => !Caller.IsUsers(frame)).LastOrDefault(Caller.IsPackages)?.GetMethod();
        string called = entry is null ? member : Caller.Name(entry.DeclaringType?.FullName, entry.Name);
        string message = $"{called} is not simulated{(called == member ? "" : $", since it needs {member}")}. Put the call under #if !SIMULATED, and made-up values under #if SIMULATED.";
        ProgramHost.Current.Warn(message);
        return new NotSupportedException(message);
    }
}
