using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

/// <summary>A simulated module, and all else on its wires: its backlight or its multiplexer.</summary>
internal sealed class Wires
{
    private const int MultiplexerAddress = 0x70;

    private readonly Module _module;
    private readonly int _address;
    private readonly SimulatedMultiplexer? _multiplexer;

    internal Wires(Module module, int address)
    {
        (_module, _address, Glass) = (module, address, module.CreateGlass());
        if (module.Channel is int channel)
        {
            _multiplexer = new SimulatedMultiplexer([.. new SimulatedDisplay[channel], Glass]);
        }
        else if (module.BacklightAddress is int backlight)
        {
            BusTo(backlight, module.ClockHz).Dispose();
        }
    }

    internal SimulatedDisplay Glass { get; }

    internal long Now => BusTo(_address, 1).Microseconds;

    /// <summary>Whether a multiplexer stands between the bus and the glass just now.</summary>
    internal bool IsCutOff => _multiplexer is not null && ((_multiplexer.Channels >> _module.Channel) & 1) == 0;

    internal bool Has(int address) => address == _address || address == _module.BacklightAddress || IsMultiplexer(address);

    /// <summary>A new bus, which finds the chips as they were. On an address that nothing has, no write is acknowledged.</summary>
    internal SimulatedBus BusTo(int address, int clockHz)
    {
        SimulatedBus bus = _module.IsSpi ? SimulatedBus.Spi((SimulatedOled)Glass, clockHz)
            : _multiplexer?.Connect(IsMultiplexer(address) ? MultiplexerAddress : _module.Address, clockHz) ?? new SimulatedBus(Glass, _module.Address, clockHz);
        bus = address == _module.BacklightAddress ? bus.ShareBacklight(address) : bus;
        bus.IsConnected = Has(address);
        return bus;
    }

    /// <summary>Our own driver for the module, and the buses that it writes to, the display's first.</summary>
    internal (Display Display, SimulatedBus[] Buses) Connect(int clockHz)
    {
        SimulatedBus bus = BusTo(_address, clockHz);
        if (_module.Channel is not int channel)
        {
            return (_module.CreateDriver(bus), [bus]);
        }

        SimulatedBus control = BusTo(MultiplexerAddress, clockHz);
        return (_module.CreateDriver(new Tca9548a(control).Open(channel, bus)), [bus, control]);
    }

    internal void WaitUntil(long microseconds)
    {
        using SimulatedBus bus = BusTo(_address, 1);
        while (bus.Microseconds < microseconds)
        {
            bus.Wait((int)Math.Min(microseconds - bus.Microseconds, int.MaxValue));
        }
    }

    private bool IsMultiplexer(int address) => _multiplexer is not null && address == MultiplexerAddress;
}
