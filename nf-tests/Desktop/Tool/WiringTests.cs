namespace nanoDisplays.Tests;

/// <summary>Programs on displays that are not on I2C, from their pins to the glass.</summary>
public class WiringTests : Scratch
{
    private const string Spi = "SpiDevice.Create(new SpiConnectionSettings(1, 5) { ClockFrequency = 4000000 })";
    private const string Shield = "new GpioLcd(new GpioLcdBus(12, 13, 17, 16, 27, 14, backlight: 5), LcdPanel.Size16x2)";

    [Theory]
    [InlineData("hd44780-16x2", Shield)]
    [InlineData("hd44780-40x4", "new Lcd40x4(new GpioLcdBus(12, 13, 17, 16, 27, 14, upperEnable: 4))")]
    [InlineData("74hc595-20x4", $"new ShiftRegisterLcd(new ShiftRegisterBus({Spi}), LcdPanel.Size20x4)")]
    [InlineData("pcd8544-84x48-spi", $"new Pcd8544(new SpiDisplayBus({Spi}, 16, 17))")]
    [InlineData("st7565-128x64-spi", $"new St7565(new SpiDisplayBus({Spi}, 16, 17), St7565Panel.Erc12864)")]
    public void TheGlassComesBackAfterReleasedPinsAndAPowerCut(string panel, string display)
    {
        const string Text = "Café\n21.5\n3\nfour";
        var expected = new Rig(panel);
        expected.Display.Write(Text);
        expected.Display.Flush();
        string program = Program(display, $$"""
            d.SelfRepair = true; d.Write("{{Text.Replace("\n", "\\n")}}"); d.Flush(); new GpioController().Dispose();
            while (true) { d.Flush(); Thread.Sleep(50); }
            """);
        Assert.Equal(expected.Glass.ToString(), Written("--text", "run", program, "--panel", panel, "--script", Save("s.txt", "1 cut"), "--seconds", "5"));
    }

    [Theory]
    [InlineData("hd44780-16x2")]
    [InlineData("74hc595-20x4")]
    [InlineData("pcd8544-84x48-spi")]
    [InlineData("st7567-128x64")]
    [InlineData("ssd1327-128x128")]
    public void ATraceReplaysToItsPreview(string panel)
    {
        string previewed = Written("--text", "preview", "dashboard", "--frames", "9", "--panel", panel, "--trace", At("trace"));
        Assert.Equal(previewed, Written("--text", "replay", At("trace"), "--panel", panel));
    }

    [Fact]
    public void TheWrongWiringGetsAHint() => Assert.Contains("hd44780-16x2", Tool("run", Program(Shield, ""), "--panel", "amc1602", "--text", At("glass")).Errors);

    private string Program(string display, string body) => Save("P.cs", $$"""
        using System.Device.Gpio; using System.Device.Spi; using System.Threading; using nanoDisplays;
        class P { static void Main() { Display d = {{display}}; d.Initialize(); {{body}} } }
        """);
}
