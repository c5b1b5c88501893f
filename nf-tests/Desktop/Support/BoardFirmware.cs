using System.Device.Gpio;
using System.Device.I2c;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Tests;

/// <summary>The firmware behind the stand-in I2C, GPIO and pin table, from a reset until it is disposed. I2C is the ESP32's unless IsChibiOs.</summary>
internal sealed class BoardFirmware : I2cFirmware, IDisposable
{
    private readonly Dictionary<int, SimulatedBus> _modules = [];
    private long _last = System.Diagnostics.Stopwatch.GetTimestamp();

    // Each bus's count of devices, the devices whose constructor threw, and the bus that last took each pin.
    private readonly int[] _counts = new int[5];
    private readonly List<I2cDevice> _refused = [];
    private readonly Dictionary<int, int> _routes = [];

    internal BoardFirmware()
    {
        I2cDevice.Firmware = this;
        GpioController.Pins.Clear();
        GpioController.Observer = pin => Pins.Add($"{pin.PinNumber} {(pin.IsDisposed || pin.GetPinMode() < PinMode.Output ? "free" : $"{pin.Read()}".ToLowerInvariant())}");
        Array.ForEach([.. Functions(1), .. Functions(2)], function => Configuration.SetPinFunction(-1, function));
        Configuration.Check = pin => _ = GpioController.Chip.Supports(pin, PinMode.Output) ? pin : throw new ArgumentException("Exception was thrown");
    }

    // Null throws.
    internal I2cTransferStatus? Absent { get; set; } = I2cTransferStatus.SlaveAddressNotAcknowledged;

    internal List<I2cDevice> Devices { get; } = [];

    internal List<string> StateAtOpen { get; } = [];

    internal List<string> Pins { get; } = [];

    internal List<int> Addressed { get; } = [];

    internal int MostDevices { get; private set; }

    internal int LongestWrite { get; private set; }

    internal void Wire(int address, SimulatedDisplay glass) => _modules[address] = _modules.Values.FirstOrDefault()?.Share(glass, address) ?? new SimulatedBus(glass, address);

    public override void Open(I2cDevice device)
    {
        base.Open(device);
        int bus = device.ConnectionSettings.BusId;
        if (PinsOf(bus).Any(new GpioController().IsPinOpen))
        {
            _refused.Add(device);
            throw new InvalidOperationException("Exception was thrown");
        }

        PinsOf(bus).ForEach(pin => _routes[pin] = bus);
        _counts[bus]++;
        Devices.Add(device);
        MostDevices = Math.Max(MostDevices, Devices.Count);
        StateAtOpen.Add($"{Configuration.GetFunctionPin(DeviceFunction.I2C1_DATA)}/{Configuration.GetFunctionPin(DeviceFunction.I2C1_CLOCK)} after {string.Join(',', Pins)}");
    }

    // The bus sleeps in real time, and that time is passed on. A slow machine only makes the waits longer.
    public override I2cTransferStatus Transfer(I2cDevice device, byte[] written, byte[] read)
    {
        int bus = device.ConnectionSettings.BusId;
        if (_counts[bus] == 0 || PinsOf(bus).Any(pin => _routes[pin] != bus))
        {
            return I2cTransferStatus.UnknownError;
        }

        Addressed.Add(device.ConnectionSettings.DeviceAddress);
        Array.Fill(read, (byte)Addressed[^1]);
        Assert.Contains(device, Devices);
        LongestWrite = Math.Max(LongestWrite, written.Length);
        SimulatedBus module = _modules.GetValueOrDefault(device.ConnectionSettings.DeviceAddress);
        module?.Wait((int)System.Diagnostics.Stopwatch.GetElapsedTime(_last).TotalMilliseconds * 1000);
        _last = System.Diagnostics.Stopwatch.GetTimestamp();
        return module?.Write(written, 0, written.Length) == BusStatus.Ok ? I2cTransferStatus.FullTransfer : Absent ?? throw new IOException();
    }

    public override void Close(I2cDevice device)
    {
        base.Close(device);
        Devices.Remove(device);
        _counts[device.ConnectionSettings.BusId] = Math.Max(0, _counts[device.ConnectionSettings.BusId] - 1);
    }

    // What a board keeps for good is let go, as at a reset.
    public void Dispose()
    {
        (I2cDevice.Firmware, GpioController.Observer, GpioController.Chip, Configuration.Check) = (null, null, Chip.Any, null);
        for (int bus = 0; bus < 5; bus++)
        {
            while ((I2cBoard.FindOpen(bus, 0) ?? I2cDisplayBus.Find(bus)) is DisplayBus open)
            {
                open.Dispose();
            }
        }
    }

    /// <summary>The finalizer of a device that was refused closes it all the same, which deletes the driver of another.</summary>
    internal void CollectGarbage() => _refused.ForEach(device => device.Dispose());

    private static DeviceFunction[] Functions(int bus) => bus switch
    {
        1 => [DeviceFunction.I2C1_DATA, DeviceFunction.I2C1_CLOCK],
        2 => [DeviceFunction.I2C2_DATA, DeviceFunction.I2C2_CLOCK],
        _ => [],
    };

    private static List<int> PinsOf(int bus) => [.. Functions(bus).Select(Configuration.GetFunctionPin).Where(pin => pin >= 0)];
}
