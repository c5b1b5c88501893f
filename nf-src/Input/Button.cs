using System.Device.Gpio;
using System.Runtime.CompilerServices;
using System.Threading;

namespace nanoDisplays.Widgets
{
    // A button to ground. A press counts from its first edge, and ends once the pin has been high for two ticks. The firmware's
    // own debouncing is not used: it delays every edge, and an ESP32's drops those that come while it waits.
    // Time is counted in ticks of a timer that runs only during a press, since a Pico's clock moves in whole seconds.
    internal sealed class Button : System.IDisposable
    {
        private const int TickMilliseconds = 15;
        private const int SettleTicks = 2;
        private const int LongTicks = 40;
        private const int FirstRepeatTicks = 27;

        // The ticks between repeats, which fall by one with each.
        private const int SlowestTicks = 10;
        private const int QuickestTicks = 2;

        private readonly Keys _keys;
        private readonly Key _key;
        private readonly Key _longKey;
        private readonly Timer _timer;
        private bool _pressed;
        private bool _low;
        private int _quietTicks;

        // Until the next repeat or the long press; negative once that has come.
        private int _ticksLeft;
        private int _interval;

        internal Button(Keys keys, GpioPin pin, Key key, Key longKey)
        {
            _keys = keys;
            _key = key;
            _longKey = longKey;
            _timer = new Timer(state => Tick(), null, Timeout.Infinite, Timeout.Infinite);
            pin.ValueChanged += (sender, edge) => Change(edge.ChangeType == PinEventTypes.Falling);
        }

        public void Dispose() => _timer.Dispose();

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void Change(bool low)
        {
            _low = low;
            _quietTicks = 0;
            if (low && !_pressed)
            {
                _pressed = true;
                _ticksLeft = _longKey != Key.None ? LongTicks : FirstRepeatTicks;
                _interval = SlowestTicks;
                _keys.Post(_longKey == Key.None ? _key : Key.None);
                _timer.Change(TickMilliseconds, TickMilliseconds);
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void Tick()
        {
            if (!_pressed)
            {
                return;
            }

            if (_low)
            {
                Hold();
                return;
            }

            _quietTicks++;
            if (_quietTicks == SettleTicks)
            {
                _pressed = false;
                _timer.Change(Timeout.Infinite, Timeout.Infinite);
                _keys.Post(_longKey != Key.None && _ticksLeft > 0 ? _key : Key.None);
            }
        }

        private void Hold()
        {
            _ticksLeft -= _ticksLeft >= 0 ? 1 : 0;
            if (_ticksLeft != 0)
            {
                return;
            }

            if (_longKey != Key.None)
            {
                _keys.Post(_longKey);
            }
            else if (_key is not (Key.Select or Key.Back))
            {
                _keys.Repeat(_key);
                _ticksLeft = _interval;
                _interval -= _interval > QuickestTicks ? 1 : 0;
            }
        }
    }
}
