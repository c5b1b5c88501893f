using System.Globalization;
using nanoDisplays.Cli;
using nanoDisplays.Cli.Run;

namespace nanoDisplays.Build;

/// <summary>Something that an emulated board did, at a time in microseconds.</summary>
internal abstract record BoardEvent(long Time)
{
    /// <summary>Reads a line as the emulators' harnesses print it.</summary>
    internal static BoardEvent Parse(string line)
    {
        static long Number(string word) => long.Parse(word, CultureInfo.InvariantCulture);
        return line.Split(' ', 4) switch
        {
            [string time, "say", string busy, string text] => new PrintedLine(Number(time), Number(busy), text),
            [string time, "i2c", string clock, string hex] => new BusWrite(Number(time), Convert.ToInt32(hex[..2], 16), (int)Number(clock), Convert.FromHexString(hex[2..])),
            [string time, "spi", string clock, string hex] => new BusWrite(Number(time), 0, (int)Number(clock), Convert.FromHexString(hex)),
            [string time, "pins", string clock, string hex] => new BusWrite(Number(time), Workbench.Gpio, (int)Number(clock), Convert.FromHexString(hex)),
            _ => throw new UserError($"the emulator says: {line}"),
        };
    }
}

/// <summary>A line of debug output, and for how long the processor had worked by then.</summary>
internal sealed record PrintedLine(long Time, long Busy, string Text) : BoardEvent(Time);

/// <summary>A write. On SPI the address is 0, and the first byte stands for the D/C pin. A state of an LCD's pins has the address -1.</summary>
internal sealed record BusWrite(long Time, int Address, int ClockHz, byte[] Bytes) : BoardEvent(Time);
