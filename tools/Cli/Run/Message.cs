using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Cli.Run;

/// <summary>What the program's process tells the tool. Each is followed by the time in µs, and then by what its comment names.</summary>
internal enum Message : byte
{
    /// <summary>Address, clock in Hz, how many bytes to read, the bytes written. The answer is whether they were acknowledged, how many µs that took, and the bytes read.</summary>
    Transfer,

    /// <summary>Nothing: a flush has ended.</summary>
    Flushed,

    /// <summary>Text.</summary>
    Output,

    /// <summary>A line of text.</summary>
    Warning,

    /// <summary>A <see cref="Run.Part"/> that is new or has changed.</summary>
    Part,

    /// <summary>A <see cref="Run.Driver"/> that is being initialised.</summary>
    Driver,

    /// <summary>Whether something has been drawn since the last flush.</summary>
    Unsent,

    /// <summary>A channel. The answer is its value.</summary>
    Adc,

    /// <summary>An address, at which the program expects an AT24C32.</summary>
    Eeprom,

    /// <summary>A path. The answer is its <see cref="Contents"/>.</summary>
    ReadFile,

    /// <summary>A path, and its new <see cref="Contents"/>.</summary>
    WriteFile,

    /// <summary>The time that the clock wants to go on to. The answer is how far it may, and the edges since the last: each a GPIO, and whether it is now pressed.</summary>
    Advance,

    /// <summary>The unhandled exception as text, or nothing if Main returned.</summary>
    End,

    /// <summary>A <see cref="Boot"/>: the program must start again, after a deep sleep or a reboot.</summary>
    Restart,
}

/// <summary>What a start of the program knows of the one before: the date at time 0, and why it woke.</summary>
internal sealed record Boot(DateTime Start, Sleep.WakeupCause Cause = default, Sleep.WakeupGpioPin WokenBy = default)
{
    internal static Boot Read(BinaryReader input) => new(new DateTime(input.ReadInt64(), DateTimeKind.Utc), (Sleep.WakeupCause)input.ReadInt64(), (Sleep.WakeupGpioPin)input.ReadInt64());

    internal void Write(BinaryWriter output) => Array.ForEach([Start.Ticks, (long)Cause, (long)WokenBy], output.Write);
}

/// <summary>A display as the program has made it. Its size is in pixels or in cells.</summary>
internal sealed record Driver(string Name, int Address, bool HasPixels, int Width, int Height)
{
    internal static Driver Read(BinaryReader input) => new(input.ReadString(), HasPixels: input.ReadBoolean(), Address: input.ReadInt32(), Width: input.ReadInt32(), Height: input.ReadInt32());

    internal void Write(BinaryWriter output)
    {
        output.Write(Name);
        output.Write(HasPixels);
        Array.ForEach([Address, Width, Height], output.Write);
    }
}

/// <summary>A file's length and bytes, or -1 for no file.</summary>
internal static class Contents
{
    internal static byte[]? Read(BinaryReader input) => input.ReadInt32() is int length and >= 0 ? input.ReadBytes(length) : null;

    internal static void Write(BinaryWriter output, byte[]? bytes)
    {
        output.Write(bytes?.Length ?? -1);
        output.Write(bytes ?? []);
    }
}

internal enum PartKind
{
    /// <summary>The pin has been closed.</summary>
    None,
    Button,
    Knob,
    Lamp,
}

/// <summary>What is on a GPIO or a PWM channel. The level is a lamp's from 0 to 1, and a knob's edges to a detent.</summary>
internal sealed record Part(PartKind Kind, string Name, int Pin = -1, int SecondPin = -1, double Level = 0)
{
    internal static Part Read(BinaryReader input) => new((PartKind)input.ReadInt32(), Pin: input.ReadInt32(), SecondPin: input.ReadInt32(), Level: input.ReadDouble(), Name: input.ReadString());

    internal void Write(BinaryWriter output)
    {
        Array.ForEach([(int)Kind, Pin, SecondPin], output.Write);
        output.Write(Level);
        output.Write(Name);
    }
}
