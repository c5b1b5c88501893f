using System.Text;

namespace nanoDisplays.Tests;

/// <summary>Scripts, and the things on the bench that they work.</summary>
public class ScriptTests : Scratch
{
    private const string Counter = """
        var keys = new nanoDisplays.Widgets.Keys(); keys.AddKnob(14, 15); keys.AddKnob(12, 13, 2); keys.AddButton(27, nanoDisplays.Widgets.Key.Select, nanoDisplays.Widgets.Key.Back);
        for (string seen = ""; ; Show(seen)) { seen += "?UDSB+-"[(int)keys.Read(-1)]; }
        """;

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r")]
    public void KeysComeAsWritten(string encoding, string lineEnd)
    {
        string script = "# Café\n0.5 press 27\n\n1\tturn 14 15 -3  # back\n1 TURN 14 15 +2\n12 turn 12 13 3\n2 Press 27 800\n".ReplaceLineEndings(lineEnd);
        string file = Save("s.txt", [.. Encoding.GetEncoding(encoding).GetPreamble(), .. Encoding.GetEncoding(encoding).GetBytes(script)]);
        Assert.Equal("S---++B+++", Written("--text", "run", Save("P.cs", RunTests.Program(Counter)), "--panel", "amc1602", "--script", file).Trim());
    }

    [Theory]
    [InlineData("press 27", "begins with a time")]
    [InlineData("-1 cut", "begins with a time")]
    [InlineData("1,5 cut", "such as 1.5")]
    [InlineData("1", "expected press")]
    [InlineData("1 push 27", "not 'push 27'")]
    [InlineData("1 plug it", "expected press")]
    [InlineData("1 press 27 0", "milliseconds")]
    [InlineData("1 press x", "a GPIO")]
    [InlineData("1 turn 14 14 1", "different pins")]
    [InlineData("1 turn 14 15 0.5", "detents")]
    [InlineData("1 set pressure 1000", "nothing measures 'pressure'")]
    [InlineData("1 set humidity 101", "0 to 100")]
    [InlineData("1 set temperature NaN", "expected a number")]
    public void ABadLineIsRefusedWithItsNumber(string line, string cause)
    {
        (int code, _, string errors) = Run("", $"0 cut\n\n{line}", "--sensor", "sht3x");
        Assert.Equal((1, false), (code, File.Exists(At("glass"))));
        Assert.Matches($@"^error: .*s\.txt: line 3: .*{cause}", errors);
    }

    [Theory]
    [InlineData("", "1 unplug\n2 plug", "", "SelfRepair")]
    [InlineData("", "1 cut", "", "SelfRepair")]
    [InlineData("lcd.SelfRepair = true;", "1 unplug\n2 plug\n4 cut", "same", null)]
    [InlineData("", "1 press 4", "same", "line 1: warning: .*GPIO 4")]
    [InlineData("new System.Device.I2c.I2cDevice(new(1, 0x44)).ReadByte();", "#", "same", "nothing is at 0x44.*--sensor sht3x@44")]
    [InlineData("Esp32Board.WithPins(21, 22).Scan();", "#", "same", null)]
    public void TheBenchSaysWhyNothingHappens(string setUp, string script, string shown, string remark)
    {
        string errors = Run(setUp + "while (true) { Show(\"same\"); Thread.Sleep(100); }", script).Errors;
        Assert.Equal(shown, File.ReadAllText(At("glass")).Trim());
        Assert.Matches(remark ?? "^(warning: at .*\n)*$", errors);
    }

    [Fact]
    public void AButtonEndsADeepSleepAndTheAdcKeepsItsValue()
    {
        const string Sleeper = """
            Show((int)Sleep.GetWakeupCause() + " " + new System.Device.Adc.AdcController().OpenChannel(7).ReadValue());
            Sleep.EnableWakeupByPin(Sleep.WakeupGpioPin.Pin33, 0); Sleep.StartDeepSleep();
            """;
        Assert.Equal(0, Run(Sleeper, "1 set adc7 1234\n5 press 33").Code);
        Assert.Equal("2 1234", File.ReadAllText(At("glass")).Trim());
    }

    [Theory]
    [InlineData("dht22", "there is no sensor 'dht22'")]
    [InlineData("sht3x@3C", "taken")]
    [InlineData("sht3x@xyz", "xyz")]
    public void ABadSensorIsRefused(string sensor, string cause) => Assert.Matches($"^error: .*{cause}", Run("", "#", "--sensor", sensor).Errors);

    [Fact]
    public void OnlyThePanelsChipSelectReachesThePanel()
    {
        const string Program = """
            using System.Device.Spi; using nanoDisplays;
            var other = SpiDevice.Create(new SpiConnectionSettings(1, 15));
            var oled = new Ssd1306(new SpiDisplayBus(SpiDevice.Create(new SpiConnectionSettings(1, 5)), dataCommand: 16), OledPanel.Gme12864);
            NOISE oled.Initialize(); oled.Write("Hello"); NOISE oled.Flush(); NOISE
            """;
        string Shown(string noise) => Written("--text", "run", Save("P.cs", Program.Replace("NOISE", noise)), "--panel", "gme12864-spi");
        Assert.Contains('#', Shown(""));
        Assert.Equal(Shown(""), Shown("other.Write(new byte[] { 0xAE, 0xA7, 0xFF });"));
    }

    private (int Code, string Output, string Errors) Run(string body, string script, params string[] more) =>
        Tool(["run", Save("P.cs", "using nanoFramework.Hardware.Esp32;" + RunTests.Program(body)), "--panel", "amc1602", "--script", Save("s.txt", script), "--text", At("glass"), .. more]);
}
