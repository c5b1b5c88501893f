using System.Device.Gpio;
using System.Device.Spi;

namespace nanoDisplays.Tests;

/// <summary>SpiDisplayBus over the stand-in packages, whose pins it shares with the board tests.</summary>
[Collection(nameof(BoardTests))]
public sealed class SpiTests : IDisposable
{
    private const int DataCommand = 16;
    private const int Reset = 17;

    private readonly SimulatedOled _glass = new(96, 16);
    private readonly SpiDevice _device = SpiDevice.Create(new SpiConnectionSettings(1, 5) { ClockFrequency = 8_000_000 });
    private readonly Ssd1306 _oled;
    private int _resets;

    public SpiTests()
    {
        GpioController.Pins.Clear();
        SimulatedBus wire = SimulatedBus.Spi(_glass, 8_000_000);
        SpiDevice.Observer = (_, bytes) =>
        {
            wire.Wait(100_000);
            wire.WriteFramed((bool)new GpioController().Read(DataCommand), [0, .. bytes], bytes.Length);
        };
        GpioController.Observer = pin =>
        {
            if (pin is { PinNumber: Reset, IsDisposed: false } && !(bool)pin.Read())
            {
                _resets++;
                _glass.PowerCycle();
            }
        };
        _oled = new Ssd1306(new SpiDisplayBus(_device, DataCommand, Reset, ownsDevice: true), OledPanel.Size96x16);
        _oled.Write("SPI");
    }

    private string Drawn => new Picture(96, 16, _oled.Canvas.GetPixel).ToString();

    public void Dispose()
    {
        _oled.Dispose();
        (SpiDevice.Observer, GpioController.Observer) = (null, null);
    }

    [Fact]
    public void ResetIsPulsedForAColdStartOnly()
    {
        Assert.Empty(GpioController.Pins);
        _oled.Initialize();
        _oled.Write("!");
        _oled.Refresh();
        Assert.Equal((1, Drawn), (_resets, _glass.ToString()));
        _oled.PowerDown();
        _oled.IsOn = true;
        _oled.Flush();
        Assert.Equal((2, Drawn), (_resets, _glass.ToString()));
        Assert.Empty(_glass.GetBreaches());
        _oled.Dispose();
        Assert.True(_device.IsDisposed);
    }

    [Fact]
    public void DisplaysOnOneResetLineShareAPulseAndEachComesBack()
    {
        var otherGlass = new SimulatedOled(96, 16, OledChip.Sh1106);
        (SimulatedBus wire, SimulatedBus otherWire) = (SimulatedBus.Spi(_glass, 4_000_000), SimulatedBus.Spi(otherGlass, 4_000_000));
        SpiDevice.Observer = (device, bytes) => (device == _device ? wire : otherWire).WriteFramed((bool)new GpioController().Read(DataCommand), [0, .. bytes], bytes.Length);
        GpioController.Observer += pin => (pin.PinNumber == Reset && !(bool)pin.Read() ? otherGlass : null)?.PowerCycle();
        _oled.Initialize();
        using var other = new Sh1106(new SpiDisplayBus(SpiDevice.Create(new SpiConnectionSettings(1, 4)), DataCommand, Reset, ownsDevice: true), OledPanel.Size96x16);
        other.Write("SPI");
        other.Initialize();
        Assert.Equal((1, Drawn, Drawn), (_resets, _glass.ToString(), otherGlass.ToString()));

        double brightness = otherGlass.Brightness;
        _oled.PowerDown();
        _oled.IsOn = true;
        Assert.True(_oled.Flush() && other.Flush());
        Assert.Equal((2, Drawn, Drawn, brightness), (_resets, _glass.ToString(), otherGlass.ToString(), otherGlass.Brightness));
    }

    [Fact]
    public void AShieldsBacklightIsNeverDrivenHigh()
    {
        List<string> seen = [];
        GpioController.Observer = pin => seen.AddRange(pin.PinNumber == 5 ? [pin.GetPinMode() == PinMode.Input ? "input" : $"{pin.Read()}"] : []);
        using var lcd = new GpioLcd(new GpioLcdBus(12, 13, 17, 16, 27, 14, backlight: 5), LcdPanel.Size16x2);
        lcd.Initialize();
        foreach (bool on in new[] { false, true })
        {
            lcd.Backlight = on;
            Assert.True(lcd.Flush());
        }

        Assert.Equal(["input", "Low", "input"], seen);
    }

    [Fact]
    public void ReleasedPinsAreTakenAgain()
    {
        _oled.Resume();
        Assert.Equal(Drawn, _glass.ToString());
        new GpioController().Dispose();
        _oled.Write("!");
        Assert.False(_oled.Flush());
        Assert.True(_oled.Flush());
        Assert.Equal(Drawn, _glass.ToString());
    }

    [Fact]
    public void AnAbsentDisplayIsNotNoticedButSelfRepairBringsItUp()
    {
        var rig = new Rig("gme12864-spi", initialize: false);
        rig.Bus.IsConnected = false;
        rig.Display.SelfRepair = true;
        rig.Display.Write("late");
        Assert.True(rig.Display.TryInitialize());
        rig.Bus.IsConnected = true;
        Assert.All(Enumerable.Range(0, 22), _ => Assert.True(rig.Display.Flush()));
        Assert.Equal(new Picture(128, 64, ((OledDisplay)rig.Display).Canvas.GetPixel).ToString(), rig.Glass.ToString());
    }

    [Fact]
    public void APinCannotServeTwice() => Assert.Contains("of their own", Assert.Throws<ArgumentException>(() => new SpiDisplayBus(_device, 5)).Message);

    [Fact]
    public void AHealthyStartThrowsNothing() => Assert.Empty(Thrown.During(_oled.Initialize));
}
