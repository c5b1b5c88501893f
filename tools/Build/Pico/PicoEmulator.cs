using System.Text.Json;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Runs the Raspberry Pi Pico's firmware through tools/Pico/emulate.js.</summary>
internal sealed class PicoEmulator : Emulator
{
    private const int DataCommandPin = 20;

    // Those of the program Gpio, in the order of a state's bits.
    private static readonly int[] s_lcdPins = [8, -1, 9, 22, 10, 11, 12, 13];

    internal PicoEmulator()
        : base("pico", "NF_PICO", "the .uf2 file of the firmware PICO_RP2040")
    {
        if (!Directory.Exists(Repository.At("tools/Pico/node_modules/rp2040js")))
        {
            throw new UserError("the emulator is not installed: with Node.js 20 or later, run npm install in tools/Pico");
        }
    }

    internal override string Bus => "PicoBus0";

    internal override int FirstPin => 14;

    protected override string Emulate(string folder, List<string> assemblies, Setup setup)
    {
        string job = Path.Combine(folder, "job.json");
        var settings = new { Firmware, assemblies, setup.Seconds, setup.Devices, setup.Eeprom, DataCommand = DataCommandPin, LcdPins = s_lcdPins, setup.Edges };
        File.WriteAllText(job, JsonSerializer.Serialize(settings, JsonSerializerOptions.Web));
        return new ExternalTool("node").Run([Repository.At("tools/Pico/emulate.js"), job]);
    }
}
