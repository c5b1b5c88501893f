using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

/// <summary>A simulated module, and all else on its wires: its backlight or its multiplexer.</summary>
internal sealed class Wires
{
    internal const int MultiplexerAddress = 0x70;

    private readonly Module _module;
    private readonly int _address;
    private readonly SimulatedMultiplexer? _multiplexer;

    // Never written to: it only tells the time and waits.
    private readonly SimulatedBus _clock;

    internal Wires(Module module, int address)
    {
        (_module, _address, Glass) = (module, address, module.CreateGlass());
        if (module.Channel is int channel)
        {
            _multiplexer = new SimulatedMultiplexer([.. new SimulatedDisplay[channel], Glass]);
        }

        _clock = BusTo(module.Address, module.ClockHz);
        if (module.BacklightAddress is int backlight)
        {
            // Fitted now, so that the glass is unlit until a driver sets the chip up.
            _clock.ShareBacklight(backlight);
        }
    }

    internal SimulatedDisplay Glass { get; }

    internal long Now => _clock.Microseconds;

    /// <summary>Whether a multiplexer stands between the bus and the glass just now.</summary>
    internal bool IsCutOff => _multiplexer is not null && ((_multiplexer.Channels >> _module.Channel) & 1) == 0;

    internal bool Has(int address) => address == _address || address == _module.BacklightAddress || IsMultiplexer(address);

    /// <summary>A new bus, which finds the chips as they were. On an address that nothing has, no write is acknowledged.</summary>
    internal SimulatedBus BusTo(int address, int clockHz)
    {
        SimulatedBus bus = _multiplexer switch
        {
            null when _module.IsSpi => SimulatedBus.OnSpi(Glass, clockHz),
            null when _module.Wiring != Wiring.I2c => SimulatedBus.OnPins((SimulatedLcd)Glass, clockHz),
            null => new SimulatedBus(Glass, _module.Address, clockHz),
            _ => _multiplexer.Connect(IsMultiplexer(address) ? MultiplexerAddress : _module.Address, clockHz),
        };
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
        while (Now < microseconds)
        {
            _clock.Wait((int)Math.Min(microseconds - Now, int.MaxValue));
        }
    }

    private bool IsMultiplexer(int address) => _multiplexer is not null && address == MultiplexerAddress;
}
