using System.Device.Gpio;
using System.Device.I2c;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Tests;

/// <summary>The boards and I2cDisplayBus, over the stand-in packages. Only this class touches their static state.</summary>
public sealed class BoardTests : IDisposable
{
    private readonly Firmware _firmware = new();

    public BoardTests()
    {
        I2cDevice.Firmware = _firmware;
        GpioController.Log.Clear();
    }

    public void Dispose() => I2cDevice.Firmware = null;

    [Theory]
    [InlineData(Esp32Chip.Esp32, 34, "GPIO 34 cannot be SDA: it is input-only")]
    [InlineData(Esp32Chip.Esp32, 6, "flash")]
    [InlineData(Esp32Chip.Esp32, 24, "does not exist on the ESP32.")]
    [InlineData(Esp32Chip.S2, 46, "input-only on the ESP32-S2")]
    [InlineData(Esp32Chip.S3, 23, "does not exist")]
    [InlineData(Esp32Chip.S3, 30, "flash")]
    [InlineData(Esp32Chip.C3, 22, "does not exist on the ESP32-C3")]
    [InlineData(Esp32Chip.C6, 24, "flash")]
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
        Assert.Empty(GpioController.Log);
        using DisplayBus first = board.Open(0x3C), second = board.Open(0x3D);
        Assert.Equal([expected, expected], _firmware.StateAtOpen);
    }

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

        Assert.True(oled.Flush() && lcd.Flush());
        Assert.Equal([0x3C, 0x3D], board.Scan());
        Assert.Equal(Rig.Dots(oled.Canvas), oledGlass.ToString());
        Assert.Equal("Shared  ", lcdGlass.GetLines()[0]);
        Assert.Empty(oledGlass.GetBreaches().Concat(lcdGlass.GetBreaches()));
        Assert.Equal(stm32 ? (1, 24) : (3, 209), (_firmware.MostDevices, _firmware.LongestWrite));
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

    private sealed class Firmware : I2cFirmware
    {
        private readonly Dictionary<int, SimulatedBus> _modules = [];
        private long _last = System.Diagnostics.Stopwatch.GetTimestamp();

        internal I2cTransferStatus Absent { get; set; } = I2cTransferStatus.SlaveAddressNotAcknowledged;

        internal List<I2cDevice> Devices { get; } = [];

        internal List<string> StateAtOpen { get; } = [];

        internal int MostDevices { get; private set; }

        internal int LongestWrite { get; private set; }

        internal void Wire(int address, SimulatedDisplay glass) => _modules[address] = _modules.Values.FirstOrDefault()?.Share(glass, address) ?? new SimulatedBus(glass, address);

        internal override void Open(I2cDevice device)
        {
            Devices.Add(device);
            MostDevices = Math.Max(MostDevices, Devices.Count);
            StateAtOpen.Add($"{Configuration.GetFunctionPin(DeviceFunction.I2C1_DATA)}/{Configuration.GetFunctionPin(DeviceFunction.I2C1_CLOCK)} after {string.Join(',', GpioController.Log.ToArray())}");
        }

        // The bus sleeps in real time, and that time is passed on. A slow machine only makes the waits longer.
        internal override I2cTransferStatus Write(I2cDevice device, byte[] bytes)
        {
            Assert.Contains(device, Devices);
            LongestWrite = Math.Max(LongestWrite, bytes.Length);
            SimulatedBus module = _modules.GetValueOrDefault(device.ConnectionSettings.DeviceAddress);
            module?.Wait((int)System.Diagnostics.Stopwatch.GetElapsedTime(_last).TotalMilliseconds * 1000);
            _last = System.Diagnostics.Stopwatch.GetTimestamp();
            return module?.Write(bytes, 0, bytes.Length) == BusStatus.Ok ? I2cTransferStatus.FullTransfer : Absent;
        }

        internal override void Close(I2cDevice device) => Devices.Remove(device);
    }
}
