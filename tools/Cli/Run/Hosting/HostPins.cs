using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The firmware behind the stand-ins' pins, and the sleep that a pin can end.</summary>
internal sealed class HostPins(ProgramHost host)
{
    private const int BacklightBit = 3;

    private readonly Dictionary<int, Part> _named = [];
    private readonly Queue<(GpioPin Pin, bool High)> _edges = [];
    private bool _delivering;

    // The GPIO for each bit of an LCD's state, and that state. A backlight without a pin is on.
    private int[] _lcd = [];
    private int _lcdState = 1 << BacklightBit;
    private Sleep.WakeupGpioPin _pressed;

    /// <summary>Says what an input is for, before it is opened.</summary>
    internal void Name(Part part) => _named[part.Pin] = _named[part.SecondPin] = part;

    internal void NameLcd(int[] pins) => _lcd = pins;

    internal void Report(GpioPin pin)
    {
        int bit = Array.IndexOf(_lcd, pin.PinNumber);
        if (bit < 0)
        {
            host.Show(PartOf(pin));
            return;
        }

        // Only the backlight has a pull-up.
        bool high = !pin.IsDisposed && pin.GetPinMode() >= PinMode.Output ? (bool)pin.Read() : bit == BacklightBit;
        int state = high ? _lcdState | (1 << bit) : _lcdState & ~(1 << bit);
        if (state != _lcdState)
        {
            _lcdState = state;
            host.Buses.WritePins(state);
        }
    }

    /// <summary>The level changes at once. Handlers run in order on one thread of their own, as on a board.</summary>
    internal void Take(int pin, bool down)
    {
        _pressed |= down && pin < 64 ? (Sleep.WakeupGpioPin)(1UL << pin) : default;
        GpioPin? open = GpioController.Pins.OfType<GpioPin>().FirstOrDefault(other => other.PinNumber == pin && !other.IsDisposed);
        if (open is null || !open.SetLevel(open.LevelOf(down)))
        {
            return;
        }

        _edges.Enqueue((open, open.LevelOf(down)));
        if (!_delivering)
        {
            _delivering = true;
            new Thread(Deliver).Start();
        }
    }

    /// <summary>Stops every thread until the timer is up or a button on a wake-up pin is pressed.</summary>
    internal void Doze(bool deep)
    {
        Sleep.WakeupGpioPin wakers = Sleep.OnePin | Sleep.ManyPins;
        foreach (int pin in Enumerable.Range(0, 64).Where(pin => (((ulong)wakers >> pin) & 1) != 0 && (deep || !new GpioController().IsPinOpen(pin))))
        {
            host.Show(new Part(PartKind.Button, "Wake", pin));
        }

        _pressed = default;
        Scheduler.Current.Doze(Sleep.TimerTicks < 0 ? Scheduler.Never : Scheduler.Current.Now + (Sleep.TimerTicks / 10), () => (_pressed & wakers) != 0);
        Sleep.WokenBy = _pressed & wakers;
        Sleep.Cause = Sleep.WokenBy switch
        {
            0 => Sleep.WakeupCause.Timer,
            _ when (Sleep.WokenBy & Sleep.OnePin) != 0 => Sleep.WakeupCause.Ext0,
            _ => Sleep.WakeupCause.Ext1,
        };
        if (deep)
        {
            host.Restart(Sleep.Cause, Sleep.WokenBy);
        }
    }

    private Part PartOf(GpioPin pin) => pin switch
    {
        { IsDisposed: true } => new Part(PartKind.None, "", pin.PinNumber),
        _ when pin.GetPinMode() >= PinMode.Output => new Part(PartKind.Lamp, "", pin.PinNumber, Level: (int)pin.Read()),
        _ => _named.GetValueOrDefault(pin.PinNumber) ?? new Part(PartKind.Button, "", pin.PinNumber),
    };

    private void Deliver()
    {
        while (_edges.TryDequeue(out (GpioPin Pin, bool High) edge))
        {
            edge.Pin.Raise(edge.High);
        }

        _delivering = false;
    }
}
