using System.Device.Gpio;

namespace nanoDisplays.Widgets
{
    // A rotary encoder, decoded from the edges of its events. Those queue up while a write blocks every thread, so by the time
    // that one is handled the pins may have moved on. A bounce is a quarter step there and back, and cancels itself.
    internal sealed class Knob
    {
        private readonly Keys _keys;
        private readonly bool _restsLowToo;
        private bool _a;
        private bool _b;
        private int _quarters;

        internal Knob(Keys keys, GpioPin a, GpioPin b, int edgesPerDetent)
        {
            _keys = keys;
            _restsLowToo = edgesPerDetent == 2;
            _a = a.Read() == PinValue.High;
            _b = b.Read() == PinValue.High;
            a.ValueChanged += (sender, edge) => Move(edge.ChangeType == PinEventTypes.Rising, _b);
            b.ValueChanged += (sender, edge) => Move(_a, edge.ChangeType == PinEventTypes.Rising);
        }

        // Clockwise, a changes to differ from b, and b follows.
        private void Move(bool a, bool b)
        {
            if (a == _a && b == _b)
            {
                return;
            }

            _quarters += (a != _a) == (a != b) ? 1 : -1;
            _a = a;
            _b = b;
            if (a == b && (a || _restsLowToo))
            {
                if (_quarters >= 2 || _quarters <= -2)
                {
                    _keys.Post(_quarters > 0 ? Key.Clockwise : Key.Counterclockwise);
                }

                _quarters = 0;
            }
        }
    }
}
