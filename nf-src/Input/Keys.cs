using System;
using System.Collections;
using System.Device.Gpio;
using System.Threading;

namespace nanoDisplays.Widgets
{
    /// <summary>
    /// A queue that buttons, knobs and the program's own sources put keys into, from any thread, and that the loop which draws reads.
    /// It holds 32 runs of equal keys, each of any length. When it is full, a different key is dropped.
    /// </summary>
    public sealed class Keys : IDisposable
    {
        // A wait this long for a key ends a run of them.
        private const int PauseMilliseconds = 300;

        private readonly KeyQueue _queue = new KeyQueue();
        private readonly AutoResetEvent _posted = new AutoResetEvent(false);
        private readonly ArrayList _pins = new ArrayList();
        private readonly ArrayList _buttons = new ArrayList();
        private int _untilPause = PauseMilliseconds;

        /// <summary>Adds a button between a pin and ground, using the pin's pull-up. Holding it repeats any key but Select and Back, faster and faster.</summary>
        /// <exception cref="InvalidOperationException">The pin is in use or does not exist.</exception>
        public void AddButton(int pin, Key key) => AddButton(pin, key, Key.None);

        /// <summary>Adds a button that gives <paramref name="key"/> when it is let go, or <paramref name="longKey"/> once it has been held for 0.6 seconds.</summary>
        /// <exception cref="InvalidOperationException">The pin is in use or does not exist.</exception>
        public void AddButton(int pin, Key key, Key longKey)
        {
            Check(key);
            Check(longKey);
            _buttons.Add(new Button(this, Open(pin), key, longKey));
        }

        /// <summary>Adds a rotary knob with its common pin to ground. It is clockwise when <paramref name="a"/> falls first, and gives a key per detent of four edges.</summary>
        /// <exception cref="InvalidOperationException">A pin is in use or does not exist.</exception>
        public void AddKnob(int a, int b) => AddKnob(a, b, 4);

        /// <summary>Adds a knob with 4 or 2 edges to a detent. If only every other click counts, it has 2.</summary>
        /// <exception cref="InvalidOperationException">A pin is in use or does not exist.</exception>
        public void AddKnob(int a, int b, int edgesPerDetent)
        {
            if (edgesPerDetent != 4 && edgesPerDetent != 2)
            {
                throw new ArgumentOutOfRangeException(nameof(edgesPerDetent), "edgesPerDetent is " + edgesPerDetent + ", but must be 4 or 2.");
            }

            GpioPin first = Open(a);
            try
            {
                _ = new Knob(this, first, Open(b), edgesPerDetent);
            }
            catch (InvalidOperationException)
            {
                Close(first);
                throw;
            }
        }

        /// <summary>Adds a key to the queue, from any thread. <see cref="Key.None"/> is ignored.</summary>
        public void Post(Key key)
        {
            Check(key);
            if (key != Key.None)
            {
                _queue.Put(key);
                _posted.Set();
            }
        }

        /// <summary>Takes the oldest key, sleeping until there is one. Call it from one thread.</summary>
        /// <param name="milliseconds">The longest wait: 0 for none, and -1 for no limit.</param>
        /// <returns><see cref="Key.None"/> if the time was up first.</returns>
        public Key Read(int milliseconds)
        {
            if (milliseconds < Timeout.Infinite)
            {
                throw new ArgumentOutOfRangeException(nameof(milliseconds), "milliseconds is " + milliseconds + ", but must be -1 or more.");
            }

            // A signal may be left over from a key that was taken without waiting, and then only costs a turn.
            Key key = _queue.Take();
            while (key == Key.None && milliseconds != 0)
            {
                int wait = _untilPause > 0 && (uint)milliseconds > _untilPause ? _untilPause : milliseconds;
                if (!_posted.WaitOne(wait, false))
                {
                    milliseconds -= milliseconds > 0 ? wait : 0;
                    Widget.Pauses += wait == _untilPause ? 1 : 0;
                    _untilPause -= _untilPause > 0 ? wait : 0;
                }

                key = _queue.Take();
            }

            _untilPause = key != Key.None ? PauseMilliseconds : _untilPause;
            return key;
        }

        /// <summary>Releases the pins.</summary>
        public void Dispose()
        {
            while (_pins.Count != 0)
            {
                Close((GpioPin)_pins[0]);
            }

            foreach (Button button in _buttons)
            {
                button.Dispose();
            }

            _buttons.Clear();
        }

        // A repeat waits for the loop, so that nothing goes on moving after the button is let go.
        internal void Repeat(Key key) => Post(_queue.IsEmpty ? key : Key.None);

        private static void Check(Key key)
        {
            if (key < Key.None || key > Key.Counterclockwise)
            {
                throw new ArgumentException("Use a named Key value.");
            }
        }

        private GpioPin Open(int number)
        {
            if (number >= 0 && OwnPins.Gpio.IsPinOpen(number))
            {
                throw new InvalidOperationException("GPIO " + number + " is in use already. Give each button and knob pins of its own.");
            }

            try
            {
                GpioPin pin = OwnPins.Open(number, PinMode.InputPullUp);
                _pins.Add(pin);
                return pin;
            }
            catch (Exception exception)
            {
                throw new InvalidOperationException("The firmware refuses GPIO " + number + " as an input: it is in use, or not on this chip.", exception);
            }
        }

        private void Close(GpioPin pin)
        {
            _pins.Remove(pin);
            if (OwnPins.Gpio.IsPinOpen(pin.PinNumber))
            {
                OwnPins.Gpio.ClosePin(pin.PinNumber);
            }
        }
    }
}
