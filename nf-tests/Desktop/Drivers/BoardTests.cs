using System.Device.Gpio;
using System.Device.I2c;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Tests;

/// <summary>The boards and I2cDisplayBus, over the stand-in packages. Only this collection touches their static state.</summary>
[Collection(nameof(BoardTests))]
public sealed class BoardTests : IDisposable
{
    private readonly BoardFirmware _firmware = new();

    public void Dispose() => _firmware.Dispose();

    [Theory]
    [InlineData(Esp32Chip.Esp32, 34, "GPIO 34 cannot be SDA: it is input-only")]
    [InlineData(Esp32Chip.Esp32, 6, "flash")]
    [InlineData(Esp32Chip.Esp32, 24, "does not exist on the ESP32.")]
    [InlineData(Esp32Chip.S2, 46, "input-only on the ESP32-S2")]
    [InlineData(Esp32Chip.S3, 23, "does not exist")]
    [InlineData(Esp32Chip.S3, 30, "flash")]
    [InlineData(Esp32Chip.C3, 22, "does not exist on the ESP32-C3")]
    [InlineData(Esp32Chip.C6, 24, "flash")]
    [InlineData(Esp32Chip.C5, 22, "flash memory on the ESP32-C5")]
    [InlineData(Esp32Chip.C61, 14, "flash memory on the ESP32-C61")]
    [InlineData(Esp32Chip.H2, 28, "does not exist on the ESP32-H2")]
    [InlineData(Esp32Chip.P4, 55, "does not exist on the ESP32-P4")]
    [InlineData(Esp32Chip.C6, 4, "given twice")]
    public void PinsThatCannotWorkAreRefused(Esp32Chip chip, int sda, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Esp32Board.WithPins(sda, 4, chip)).Message);

    [Fact]
    public void ASecondBusIsRefusedWhereThereIsNone() =>
        Assert.Contains("no I2C bus 2", Assert.Throws<ArgumentException>(() => Esp32Board.WithPins(5, 6, Esp32Chip.C3, busId: 2)).Message);

    [Theory]
    [InlineData(nameof(Esp32Board.HeltecV2), "4/15 after 21 low,16 low,16 high")]
    [InlineData(nameof(Esp32Board.HeltecV3), "17/18 after 36 low,21 low,21 high")]
    [InlineData(nameof(Esp32Board.Lolin32Oled), "5/4 after ")]
    [InlineData(nameof(Esp32Board.TtgoLora32V1), "4/15 after 16 low,16 high")]
    [InlineData(nameof(Esp32Board.TtgoLora32V21), "21/22 after ")]
    [InlineData(nameof(Esp32Board.C3Oled042), "5/6 after ")]
    public void PinsPowerAndResetComeBeforeTheBusOpens(string name, string expected)
    {
        var board = (Esp32Board)typeof(Esp32Board).GetProperty(name).GetValue(null);
        Assert.Empty(_firmware.Pins);
        using DisplayBus first = board.Open(0x3C), second = board.Open(0x3D);
        Assert.Equal([expected, expected], _firmware.StateAtOpen);
    }

    [Fact]
    public void AHealthyStartThrowsNothing() => Assert.Empty(Thrown.During(() => Esp32Board.HeltecV3.Open(0x3C)));

    [Fact]
    public void AnAddressOpensOnceUntilDisposed()
    {
        using (new Ssd1306(Esp32Board.Lolin32Oled.Open(0x3C), OledPanel.Gme12864))
        {
            Assert.Contains("jumper from J10 to J9", Assert.Throws<InvalidOperationException>(() => Esp32Board.Lolin32Oled.Open(0x3C)).Message);
            Assert.Contains("other pins", Assert.Throws<InvalidOperationException>(() => Esp32Board.TtgoLora32V21.Open(0x3D)).Message);
            Assert.Contains("400 kHz", Assert.Throws<InvalidOperationException>(() => Esp32Board.Lolin32Oled.WithSpeed(I2cBusSpeed.StandardMode)).Message);
            Assert.Contains("0x3C", Assert.Throws<ArgumentException>(() => Esp32Board.Lolin32Oled.Open(0x78)).Message);
        }

        using (DisplayBus slow = Esp32Board.Lolin32Oled.WithSpeed(I2cBusSpeed.StandardMode).Open(0x3C))
        {
            Assert.Equal(100_000, slow.ClockHz);
            Assert.Contains("100 kHz", Assert.Throws<InvalidOperationException>(() => Esp32Board.Lolin32Oled.Open(0x3D)).Message);
        }

        Assert.Empty(_firmware.Devices);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnOledAndAnLcdShareABus(bool stm32)
    {
        _firmware.IsChibiOs = stm32;
        I2cDevice.Create(new I2cConnectionSettings(1, 0x3C));
        _firmware.Restart();
        _firmware.Devices.Clear();
        I2cBoard board = stm32 ? Stm32Board.NucleoF091 : Esp32Board.WithPins(21, 22);
        (SimulatedOled oledGlass, SimulatedLcd lcdGlass) = (new(), new(8, 2));
        _firmware.Wire(0x3C, oledGlass);
        _firmware.Wire(0x3D, lcdGlass);
        using var oled = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);
        using var lcd = new Rw1063(board.Open(0x3D), LcdPanel.Amc0802);
        foreach (Display display in new Display[] { oled, lcd })
        {
            display.Initialize();
            display.Write("Shared");
        }

        Assert.True(oled.Flush());
        byte[] reading = new byte[1];
        board.UseDevice(0x48, sensor => sensor.Read(reading));
        Assert.Equal(0x48, reading[0]);
        Assert.True(lcd.Flush());
        Assert.Equal([0x3C, 0x3D], board.Scan());
        Assert.Equal(Rig.Dots(oled.Canvas), oledGlass.ToString());
        Assert.Equal("Shared  ", lcdGlass.GetLines()[0]);
        Assert.Empty(oledGlass.GetBreaches().Concat(lcdGlass.GetBreaches()));
        Assert.Equal(stm32 ? (1, 24) : (4, 209), (_firmware.MostDevices, _firmware.LongestWrite));
    }

    [Fact]
    public void AFasterDeviceRaisesTheClockThatTheOthersPaceBy()
    {
        using var slow = new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(1, 0x3D, I2cBusSpeed.StandardMode)));
        using var elsewhere = new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(2, 0x3C, I2cBusSpeed.FastModePlus)));
        Assert.Equal(100_000, slow.ClockHz);
        new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(1, 0x3C))).Dispose();
        Assert.Equal(400_000, slow.ClockHz);
        Assert.Equal(3, _firmware.Devices.Count);
    }

    [Theory]
    [InlineData(I2cTransferStatus.UnknownError, BusStatus.UnknownError)]
    [InlineData(I2cTransferStatus.ClockStretchTimeout, BusStatus.Timeout)]
    [InlineData(I2cTransferStatus.PartialTransfer, BusStatus.PartialTransfer)]
    [InlineData(I2cTransferStatus.SlaveAddressNotAcknowledged, BusStatus.NotAcknowledged)]
    public void EveryFailureOfTheFirmwareIsNoticed(I2cTransferStatus given, BusStatus expected)
    {
        _firmware.Absent = given;
        using var oled = new Ssd1306(new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(1, 0x3C))), OledPanel.Gme12864);
        Assert.Equal(expected, Assert.Throws<DisplayException>(oled.Initialize).Status);
    }

    [Fact]
    public void TheStandInFailsAsStm32FirmwareDoesAfterARestart()
    {
        _firmware.IsChibiOs = true;
        static I2cDevice Create() => I2cDevice.Create(new I2cConnectionSettings(1, 0x3C));
        Create().Dispose();
        Create();
        _firmware.Restart();
        Create().Dispose();
        Assert.Throws<InvalidOperationException>(Create);
    }

    [Fact]
    public void APicoKeepsOneDeviceOnEachBus()
    {
        _firmware.IsChibiOs = true;
        Assert.All([Stm32Board.PicoBus0, Stm32Board.PicoBus1, Stm32Board.PicoBus0], board => board.Open(0x3C).Dispose());
        Assert.Equal([0, 1], _firmware.Devices.Select(device => device.ConnectionSettings.BusId));
    }

    [Fact]
    public void TheProgramsOwnPinsAndSpeedAreKept()
    {
        Configuration.SetPinFunction(32, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(33, DeviceFunction.I2C1_CLOCK);
        Assert.Contains("SDA 32 and SCL 33", Assert.Throws<InvalidOperationException>(() => Esp32Board.WithPins(21, 22).Scan()).Message);
        using var own = new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(1, 0x27, I2cBusSpeed.StandardMode)));
        Assert.Contains("100 kHz", Assert.Throws<InvalidOperationException>(() => Esp32Board.WithPins(32, 33).WithSpeed(I2cBusSpeed.FastMode).Open(0x3C)).Message);
        Assert.Equal(100_000, Esp32Board.WithPins(32, 33).Open(0x3C).ClockHz);
    }

    [Fact]
    public void APinThatTheFirmwareRefusesIsNamed()
    {
        new GpioController().OpenPin(22);
        Assert.Contains("GPIO 22 cannot be SCL: it is in use", Assert.Throws<InvalidOperationException>(() => Esp32Board.WithPins(21, 22).Open(0x3C)).Message);
    }

    [Fact]
    public void ReleasedPinsAreTakenAgainAndThePictureReturns()
    {
        var glass = new SimulatedOled();
        _firmware.Wire(0x3C, glass);
        using var oled = new Ssd1306(Esp32Board.HeltecV3.Open(0x3C), OledPanel.Size128x64);
        oled.Initialize();
        _firmware.Pins.Clear();
        new GpioController().Dispose();
        glass.PowerCycle();
        oled.Write("Back");
        Assert.Equal((false, true), (oled.Flush(), oled.Flush()));
        Assert.Equal(["36 free", "21 free", "36 low", "21 low", "21 high"], _firmware.Pins);
        Assert.Equal(Rig.Dots(oled.Canvas), glass.ToString());
    }

    [Fact]
    public void EveryDisplayOnABoardsResetPinComesBackAfterAPulse()
    {
        var glass = new SimulatedOled();
        _firmware.Wire(0x3D, glass);
        Esp32Board board = Esp32Board.HeltecV3;
        board.Open(0x3C);
        using var second = new Ssd1306(Esp32Board.HeltecV3.Open(0x3D), OledPanel.Size128x64);
        second.Write("Back");
        second.Initialize();
        board.PowerOn();
        glass.PowerCycle();
        Assert.True(second.Flush());
        Assert.Equal(Rig.Dots(second.Canvas), glass.ToString());
    }

    [Fact]
    public void TheRailGoesOffAndComesBackWithAResetPulse()
    {
        Esp32Board board = Esp32Board.HeltecV3;
        board.Open(0x3C);
        _firmware.Pins.Clear();
        board.PowerOff();
        board.PowerOn();
        Assert.Equal(["21 low", "36 high", "36 low", "21 high"], _firmware.Pins);
    }

    [Theory]
    [InlineData(true, "36 low,21 free")]
    [InlineData(false, "36 low,21 free,21 low,21 high")]
    public void ResumingPulsesResetOnlyIfTheDisplayIsSilent(bool answers, string pins)
    {
        _firmware.Wire(answers ? 0x3C : 0x3D, new SimulatedOled());
        using var oled = new Ssd1306(Esp32Board.HeltecV3.WithoutReset().Open(0x3C), OledPanel.Size128x64);
        Assert.Equal(answers, Record.Exception(oled.Resume) is null);
        Assert.Equal(pins, string.Join(',', _firmware.Pins));
    }

    [Fact]
    public void AScanSurvivesThrowsKeepsToItsAddressesAndLeavesAStuckBus()
    {
        Esp32Board board = Esp32Board.WithPins(21, 22);
        _firmware.Wire(0x3C, new SimulatedOled());
        _firmware.Absent = null;
        Assert.Equal([0x3C], board.Scan());
        _firmware.Addressed.Clear();
        Assert.Equal([0x3C], board.Scan(0x3C, 0x3D));
        _firmware.Absent = I2cTransferStatus.ClockStretchTimeout;
        Assert.Empty(board.Scan());
        Assert.Equal([0x3C, 0x3D, 0x08, 0x09], _firmware.Addressed);
    }

    [Fact]
    public void AScanLeavesAStuckStm32BusButGoesOnPastAPicosAbsentDevices()
    {
        (_firmware.IsChibiOs, _firmware.Absent) = (true, I2cTransferStatus.UnknownError);
        Assert.All([Stm32Board.NucleoF091, Stm32Board.DiscoveryF429, Stm32Board.WithBus(2)], board => Assert.Empty(board.Scan()));
        Assert.Equal(6, _firmware.Addressed.Count);
        _firmware.Wire(0x3C, new SimulatedOled());
        Assert.All([Stm32Board.PicoBus0, Stm32Board.PicoBus1, Stm32Board.WithBus(1)], board => Assert.Equal([0x3C], board.Scan()));
    }
}
