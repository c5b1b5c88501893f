using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Diagnostics;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The firmware behind the stand-ins' I2C and SPI.</summary>
/// <param name="tool">Where the bytes go.</param>
/// <param name="usesSpiDisplayBus">Whether the program has our SPI bus, whose device is then the panel's. Otherwise the first that writes is.</param>
internal sealed class HostBuses(ToolLink tool, bool usesSpiDisplayBus) : I2cFirmware
{
    // A state of an LCD's pins takes nine clocks, here 90 µs, which is between what a Pico takes on GPIO and on SPI.
    private const int PinStateHz = 100_000;

    private readonly HashSet<SpiDevice> _shiftRegisters = [];
    private (int Bus, int ChipSelect, GpioPin? DataCommand)? _panel;
    private bool _sent;

    public override I2cTransferStatus Transfer(I2cDevice device, byte[] written, byte[] read)
    {
        int clockHz = device.ConnectionSettings.BusSpeed switch { I2cBusSpeed.StandardMode => 100_000, I2cBusSpeed.FastMode => 400_000, _ => IsChibiOs ? 400_000 : 1_000_000 };
        return Send(device.ConnectionSettings.DeviceAddress, clockHz, written, read) ? I2cTransferStatus.FullTransfer : I2cTransferStatus.SlaveAddressNotAcknowledged;
    }

    internal void NameShiftRegister(SpiDevice device) => _shiftRegisters.Add(device);

    internal void WritePins(int state) => Send(Workbench.Gpio, PinStateHz, [(byte)state], []);

    internal void WriteSpi(SpiDevice device, byte[] bytes)
    {
        if (_shiftRegisters.Contains(device))
        {
            // Only the last byte is latched.
            Send(Workbench.ShiftRegister, PinStateHz, [.. bytes.TakeLast(1)], []);
            return;
        }

        SpiConnectionSettings settings = device.ConnectionSettings;
        if (_panel is null && (!usesSpiDisplayBus || new StackTrace().GetFrames().Any(frame => frame.GetMethod()?.DeclaringType?.FullName == typeof(SpiDisplayBus).FullName)))
        {
            _panel = (settings.BusId, settings.ChipSelectLine, usesSpiDisplayBus ? GpioPin.LastWritten : null);
        }

        int clockHz = Math.Max(1000, settings.ClockFrequency);
        if (_panel is var (bus, chipSelect, dataCommand) && (bus, chipSelect) == (settings.BusId, settings.ChipSelectLine))
        {
            bool data = (dataCommand is { IsDisposed: false } ? dataCommand : GpioPin.LastWritten) is GpioPin pin && (bool)pin.Read();
            Send(Workbench.Spi, clockHz, [data ? (byte)0x40 : (byte)0, .. bytes], []);
        }
        else
        {
            Scheduler.Current.Work(1 + (bytes.Length * 8_000_000L / clockHz));
        }
    }

    internal void EndFlush()
    {
        if (_sent)
        {
            _sent = false;
            tool.Tell(Message.Flushed);
        }
    }

    private bool Send(int address, int clockHz, byte[] written, byte[] read)
    {
        _sent = true;
        return tool.Ask(
            Message.Transfer,
            question =>
            {
                Array.ForEach([address, clockHz, read.Length, written.Length], question.Write);
                question.Write(written);
            },
            answer =>
            {
                bool acknowledged = answer.ReadBoolean();
                Scheduler.Current.Block(answer.ReadInt64());
                answer.ReadBytes(read.Length).CopyTo(read, 0);
                return acknowledged;
            });
    }
}
