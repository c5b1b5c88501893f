using System.Globalization;
using System.Text.Json;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Something that the emulated Pico did, at a time in microseconds.</summary>
internal abstract record PicoEvent(long Time);

/// <summary>A line of debug output, and for how long the processor had worked by then.</summary>
internal sealed record PicoLine(long Time, long Busy, string Text) : PicoEvent(Time);

/// <summary>A write. On SPI the address is 0, and the first byte stands for the D/C pin.</summary>
internal sealed record PicoWrite(long Time, int Address, int ClockHz, byte[] Bytes) : PicoEvent(Time);

/// <summary>A level that a pin is given, so long after the program has printed #edges.</summary>
internal sealed record PinEdge(long Microseconds, int Pin, bool High);

/// <summary>Runs assemblies on the firmware in NF_PICO, through tools/Pico/emulate.js.</summary>
internal sealed class PicoEmulator
{
    private const int DataCommandPin = 20;

    private readonly MetadataProcessor _processor = MetadataProcessor.Of(ExternalTool.Require("NF_MDP")[0]);
    private readonly string _firmware = Environment.GetEnvironmentVariable("NF_PICO") is string file && File.Exists(file)
        ? Path.GetFullPath(file)
        : throw new UserError("set NF_PICO to the .uf2 file of the firmware PICO_RP2040; docs/maintaining.md says where to get it");

    internal PicoEmulator()
    {
        if (!Directory.Exists(Repository.At("tools/Pico/node_modules/rp2040js")))
        {
            throw new UserError("the emulator is not installed: with Node.js 20 or later, run npm install in tools/Pico");
        }
    }

    /// <summary>Runs a program until it ends or so many of the chip's seconds have passed. The loader's lines are left out, unless it fails.</summary>
    /// <param name="build">The program, and all that it needs.</param>
    /// <param name="seconds">The limit.</param>
    /// <param name="devices">The I2C addresses that answer, and what each gives when it is read.</param>
    /// <param name="edges">What happens to the input pins.</param>
    internal List<PicoEvent> Run(DeviceBuild build, int seconds, IReadOnlyDictionary<int, int[]> devices, params IEnumerable<PinEdge> edges)
    {
        string job = Path.Combine(build.Folder, "job.json");
        var settings = new { Firmware = _firmware, Assemblies = build.Convert(_processor), seconds, devices, DataCommand = DataCommandPin, edges };
        File.WriteAllText(job, JsonSerializer.Serialize(settings, JsonSerializerOptions.Web));
        string printed = new ExternalTool("node").Run([Repository.At("tools/Pico/emulate.js"), job]);
        File.WriteAllText(Path.Combine(build.Folder, "events.txt"), printed);
        List<PicoEvent> events = [.. printed.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Parse)];
        return events.Exists(happened => happened is PicoLine)
            ? events[(events.FindIndex(happened => happened is PicoLine { Text: "Ready." }) + 1)..]
            : throw new UserError($"{_firmware} printed nothing. It must be a firmware with debug output, as the official ones are");
    }

    private static PicoEvent Parse(string line)
    {
        static long Number(string word) => long.Parse(word, CultureInfo.InvariantCulture);
        return line.Split(' ', 4) switch
        {
            [string time, "say", string busy, string text] => new PicoLine(Number(time), Number(busy), text),
            [string time, "i2c", string clock, string hex] => new PicoWrite(Number(time), Convert.ToInt32(hex[..2], 16), (int)Number(clock), Convert.FromHexString(hex[2..])),
            [string time, "spi", string clock, string hex] => new PicoWrite(Number(time), 0, (int)Number(clock), Convert.FromHexString(hex)),
            _ => throw new UserError($"the emulator says: {line}"),
        };
    }
}
