using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Tests;

/// <summary>What the ESP32's firmware does with pins that it refuses, or should have.</summary>
[Collection(nameof(BoardTests))]
public sealed class Esp32Tests : IDisposable
{
    private readonly BoardFirmware _firmware = new();
    private readonly SimulatedOled _glass = new();

    public Esp32Tests()
    {
        GpioController.Chip = Chip.Esp32;
        _firmware.Wire(0x3C, _glass);
    }

    public void Dispose() => _firmware.Dispose();

    [Theory]
    [InlineData(21, "GPIO 21 cannot be SDA: it is reserved")]
    [InlineData(22, "GPIO 22 cannot be SCL: it is reserved")]
    [InlineData(25, "GPIO 25 cannot be the reset pin: it is reserved")]
    [InlineData(26, "GPIO 26 cannot be the power pin: it is reserved")]
    public void AReservedPinIsRefusedBeforeAnythingIsTouched(int reserved, string message)
    {
        GpioController.Chip.Reserved = 1L << reserved;
        Assert.Contains(message, Refusal(Esp32Board.WithPins(21, 22, reset: 25, powerEnable: 26)));
        using Ssd1306 oled = Start(Esp32Board.WithPins(4, 5));
        _firmware.CollectGarbage();
        AssertWorks(oled);
    }

    [Theory]
    [InlineData(true, 21, 22, 1, "GPIO 22 cannot be SCL: it does not exist on the ESP32-S3")]
    [InlineData(true, 26, 27, 1, "GPIO 26 cannot be SDA: it is wired to the flash memory on the ESP32-S3")]
    [InlineData(false, 21, 22, 1, "GPIO 22 cannot be SCL: it does not exist on the ESP32-C3")]
    [InlineData(false, 4, 5, 2, "The ESP32-C3 has no I2C bus 2")]
    public void PinsOfAnotherChipLeaveNothingBehind(bool s3, int sda, int scl, int bus, string message)
    {
        GpioController.Chip = s3 ? Chip.Esp32S3 : Chip.Esp32C3;
        Assert.Contains(message, Refusal(Esp32Board.WithPins(sda, scl, busId: bus)));

        // Pins that suit the chip need not name it.
        using Ssd1306 oled = Start(Esp32Board.WithPins(4, 5));
        AssertWorks(oled);
    }

    [Fact]
    public void APresetOfAnotherChipIsRefused()
    {
        Assert.Contains("an ESP32-C3, but this chip is an ESP32.", Refusal(Esp32Board.C3Oled042));
        GpioController.Chip = Chip.Esp32C3;
        Assert.Contains("an ESP32-S3, but this chip is an ESP32-C3.", Refusal(Esp32Board.HeltecV3));
        Assert.Throws<InvalidOperationException>(Esp32Board.HeltecV2.PowerOn);
        Assert.Throws<InvalidOperationException>(Esp32Board.HeltecV2.PowerOff);
        Assert.Empty(_firmware.Pins);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ReleasedPinsAreTakenAgainWhicheverBoardObjectCameFirst(bool knewThePins)
    {
        GpioController.Chip = Chip.Esp32S3;
        (knewThePins ? Esp32Board.HeltecV3 : Esp32Board.WithPins(17, 18, Esp32Chip.S3)).UseDevice(0x48, _ => { });
        using Ssd1306 oled = Start(Esp32Board.HeltecV3);
        Assert.Equal(["36 low", "21 low", "21 high"], _firmware.Pins);
        new GpioController().Dispose();
        _glass.PowerCycle();
        _firmware.Pins.Clear();
        oled.Write("Gone");
        Assert.False(oled.Flush());
        AssertWorks(oled);
        Assert.Equal(["36 low", "21 low", "21 high"], _firmware.Pins);
    }

    [Theory]
    [InlineData(21, 22, -1, "GPIO 21 cannot be SDA")]
    [InlineData(4, 21, -1, "GPIO 21 cannot be SCL")]
    [InlineData(4, 5, 22, "GPIO 22 cannot be the reset pin")]
    public void ABusKeepsItsPins(int sda, int scl, int reset, string message)
    {
        using Ssd1306 oled = Start(Esp32Board.WithPins(21, 22));
        Esp32Board second = Esp32Board.WithPins(sda, scl, busId: 2, reset: reset);
        Assert.Contains(message + ": it belongs to I2C bus 1", Assert.Throws<InvalidOperationException>(() => second.Open(0x3D)).Message);
        AssertWorks(oled);
        oled.Dispose();
        second.Open(0x3D);
    }

    [Fact]
    public void ARestartUnderTheDebuggerSaysNothing()
    {
        // The firmware's table still has the last run's pins.
        Configuration.SetPinFunction(13, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(14, DeviceFunction.I2C1_CLOCK);
        Assert.Empty(Thrown.During(() => Esp32Board.WithPins(13, 14).Open(0x3C)));
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(Compiled.Files["nanoDisplays.Boards.Esp32"]);
        Assert.DoesNotContain(module.GetTypeReferences(), type => type.Name is "Console" or "Debug");
    }

    [Theory]
    [InlineData(34, 4, "GPIO 34 cannot be D/C: it is input-only")]
    [InlineData(4, 35, "GPIO 35 cannot be the reset pin: it is input-only")]
    [InlineData(24, 4, "GPIO 24 cannot be D/C: it does not exist")]
    [InlineData(7, 4, "GPIO 7 cannot be D/C: it is wired to the flash")]
    public void AnSpiPinThatCannotWorkIsNamed(int dataCommand, int reset, string message)
    {
        using var oled = new Ssd1306(new SpiDisplayBus(SpiDevice.Create(new SpiConnectionSettings(1, 5)), dataCommand, reset), OledPanel.Gme12864);
        Assert.Contains(message, Assert.Throws<DisplayException>(oled.Initialize).Message);
        Assert.Empty(_firmware.Pins);
    }

    [Fact]
    public void TheStandInLosesItsDriverToARefusedDevicesFinalizer()
    {
        using Ssd1306 oled = Start(Esp32Board.WithPins(21, 22));
        GpioController.Chip.Reserved = 1L << 21;
        Assert.Throws<InvalidOperationException>(() => I2cDevice.Create(new I2cConnectionSettings(1, 0x48)));
        _firmware.CollectGarbage();
        Assert.False(oled.Refresh());
    }

    private static Ssd1306 Start(Esp32Board board)
    {
        var oled = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);
        oled.Initialize();
        return oled;
    }

    private string Refusal(Esp32Board board)
    {
        string message = Assert.Throws<InvalidOperationException>(() => board.Open(0x3C)).Message;
        Assert.Empty(_firmware.Pins);
        Assert.All([DeviceFunction.I2C1_DATA, DeviceFunction.I2C1_CLOCK, DeviceFunction.I2C2_DATA], function => Assert.Equal(-1, Configuration.GetFunctionPin(function)));
        return message;
    }

    private void AssertWorks(Ssd1306 oled)
    {
        oled.Write("Here");
        Assert.True(oled.Flush());
        Assert.Equal(Rig.Dots(oled.Canvas), _glass.ToString());
    }
}
