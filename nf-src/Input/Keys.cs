using System;
using System.Collections;
using System.Threading;

namespace nanoDisplays.Widgets
{
    /// <summary>
    /// A queue that buttons, knobs and the program's own sources put keys into, from any thread, and that the loop which draws reads.
    /// It holds 32 runs of equal keys, each of any length. When it is full, a different key is dropped.
    /// </summary>
    public sealed class Keys : IDisposable
    {
        // A waiting Read looks this often, in milliseconds, whether the pins are still ours.
        private const int PinCheckTime = 500;

        private readonly AutoResetEvent _signal = new AutoResetEvent(false);
        private readonly KeyQueue _queue;
        private readonly InputPins _pins = new InputPins();
        private readonly ArrayList _wired = new ArrayList();
        private Button[] _buttons = new Button[0];
        private Exception _sourceFailure;
        private bool _interrupted;

        /// <summary>Makes an empty queue, with no buttons yet.</summary>
        public Keys()
        {
            _queue = new KeyQueue(_signal);
        }

        /// <summary>Adds a button between a pin and ground, using the pin's pull-up. Holding it repeats any key but Select and Back, faster and faster.</summary>
        /// <exception cref="InvalidOperationException">The pin cannot work. The message says why.</exception>
        public void AddButton(int pin, Key key) => AddButton(pin, key, Key.None, false);

        /// <summary>Adds a button that gives <paramref name="key"/> when it is let go, or <paramref name="longKey"/> once it has been held for 0.6 seconds.</summary>
        /// <exception cref="InvalidOperationException">The pin cannot work. The message says why.</exception>
        public void AddButton(int pin, Key key, Key longKey) => AddButton(pin, key, longKey, false);

        /// <summary>Adds a button that is wired to 3.3 V if <paramref name="activeHigh"/> is true, using the pin's pull-down.</summary>
        /// <exception cref="InvalidOperationException">The pin cannot work. The message says why.</exception>
        public void AddButton(int pin, Key key, bool activeHigh) => AddButton(pin, key, Key.None, activeHigh);

        /// <summary>Adds a button with a long key, wired to 3.3 V if <paramref name="activeHigh"/> is true and otherwise to ground.</summary>
        /// <exception cref="InvalidOperationException">The pin cannot work. The message says why.</exception>
        public void AddButton(int pin, Key key, Key longKey, bool activeHigh)
        {
            Keypad.Check(key);
            Keypad.Check(longKey);
            InputPin input = _pins.Open(pin, restsHigh: !activeHigh);

            // A button with a long key alone is known by that.
            Key down = key == Key.None ? longKey : key;
            var button = new Button(_queue, () => input.IsHigh == activeHigh ? down : Key.None, key, longKey);
            input.Changed = high => button.Look();
            Add(button);
            Wire(key, longKey);
        }

        /// <summary>Adds a rotary knob with its common pin to ground. It is clockwise when <paramref name="a"/> changes first, and gives a key per detent of four edges.</summary>
        /// <exception cref="InvalidOperationException">A pin cannot work. The message says why.</exception>
        public void AddKnob(int a, int b) => AddKnob(a, b, 4);

        /// <summary>Adds a knob with 4 or 2 edges to a detent. If only every other click counts, it has 2.</summary>
        /// <exception cref="InvalidOperationException">A pin cannot work. The message says why.</exception>
        public void AddKnob(int a, int b, int edgesPerDetent)
        {
            if (edgesPerDetent != 4 && edgesPerDetent != 2)
            {
                throw new ArgumentOutOfRangeException(nameof(edgesPerDetent), "edgesPerDetent is " + edgesPerDetent + ", but must be 4 or 2.");
            }

            InputPin first = _pins.Open(a, restsHigh: true);
            InputPin second;
            try
            {
                second = _pins.Open(b, restsHigh: true);
            }
            catch (InvalidOperationException)
            {
                _pins.Close(first);
                throw;
            }

            var knob = new Knob(_queue, edgesPerDetent, LookAtButtons);
            knob.Start(first.IsHigh, second.IsHigh);
            first.Changed = knob.MoveA;
            second.Changed = knob.MoveB;
            Wire(Key.Clockwise, Key.Counterclockwise);
        }

        /// <summary>Adds buttons that must be polled, such as a resistor ladder, a matrix or an expander. They are debounced and repeat as others do.</summary>
        /// <param name="read">Says which key is down. It is called every 15 ms on a timer's thread, and several times in a row as a press begins. If it throws, so does <see cref="Read"/>.</param>
        /// <param name="keys">All the keys that it can give.</param>
        public void AddSource(KeyReader read, params Key[] keys)
        {
            if (read == null)
            {
                throw new ArgumentNullException(nameof(read));
            }

            if (keys == null || keys.Length == 0)
            {
                throw new ArgumentException("Name the keys that the source can give, so that menus know what the device has.");
            }

            Wire(keys);
            Add(new Button(_queue, () => Poll(read)));
        }

        /// <summary>Whether a button or source has this key down now, for a game or a jog button. Its presses still come through <see cref="Read"/>.</summary>
        public bool IsHeld(Key key)
        {
            foreach (Button button in _buttons)
            {
                if (button.Holds(key))
                {
                    return true;
                }
            }

            return false;
        }

        /// <summary>Adds a key to the queue, from any thread. <see cref="Key.None"/> is ignored. Name such keys with <see cref="Keypad.Declare"/>.</summary>
        public void Post(Key key)
        {
            Keypad.Check(key);
            if (key != Key.None)
            {
                _queue.Put(key);
            }
        }

        /// <summary>From any thread, makes the <see cref="Read"/> that is waiting, or the next that would, return <see cref="Key.None"/>.</summary>
        public void Interrupt()
        {
            _interrupted = true;
            _signal.Set();
        }

        /// <summary>Takes the oldest key, sleeping until there is one. Call it from one thread.</summary>
        /// <param name="milliseconds">The longest wait: 0 for none, and -1 for no limit.</param>
        /// <returns><see cref="Key.None"/> if the time was up first.</returns>
        /// <exception cref="InvalidOperationException">The program has disposed a <c>GpioController</c>, and the pins cannot be taken again.</exception>
        public Key Read(int milliseconds)
        {
            if (milliseconds < Timeout.Infinite)
            {
                throw new ArgumentOutOfRangeException(nameof(milliseconds), "milliseconds is " + milliseconds + ", but must be -1 or more.");
            }

            Key key = _queue.Take();
            if (key != Key.None)
            {
                return key;
            }

            CheckSources();
            return milliseconds == 0 ? Key.None : Await(milliseconds);
        }

        /// <summary>Releases the pins, and stops polling.</summary>
        public void Dispose()
        {
            foreach (Button button in _buttons)
            {
                button.Dispose();
            }

            foreach (int key in _wired)
            {
                Keypad.Unwire((Key)key);
            }

            _buttons = new Button[0];
            _wired.Clear();
            _pins.CloseAll();
        }

        // A signal may be left over from a key that was taken without waiting, and then only costs a turn.
        private Key Await(int milliseconds)
        {
            long end = milliseconds == Timeout.Infinite ? long.MaxValue : Clock.Milliseconds + milliseconds;
            long left = milliseconds == Timeout.Infinite ? long.MaxValue : milliseconds;
            while (!_interrupted)
            {
                _signal.WaitOne(left < PinCheckTime ? (int)left : PinCheckTime, false);
                Key key = _queue.Take();
                if (key != Key.None)
                {
                    return key;
                }

                left = end - Clock.Milliseconds;
                if (left <= 0)
                {
                    break;
                }

                CheckSources();
            }

            _interrupted = false;
            return Key.None;
        }

        private void CheckSources()
        {
            Exception failure = _sourceFailure;
            if (failure != null)
            {
                _sourceFailure = null;
                throw failure;
            }

            if (_pins.AreReleased)
            {
                _pins.Retake();
            }
        }

        // An exception on the timer's thread would reach nobody.
        private Key Poll(KeyReader read)
        {
            try
            {
                Key key = read();
                Keypad.Check(key);
                return key;
            }
            catch (Exception exception)
            {
                _sourceFailure = exception;
                _signal.Set();
                return Key.None;
            }
        }

        // A quick knob's events can queue up for longer than a press lasts, so the button's own edge would come too late.
        private void LookAtButtons()
        {
            foreach (Button button in _buttons)
            {
                button.Look();
            }
        }

        private void Add(Button button)
        {
            var buttons = new Button[_buttons.Length + 1];
            Array.Copy(_buttons, buttons, _buttons.Length);
            buttons[_buttons.Length] = button;
            _buttons = buttons;
        }

        private void Wire(params Key[] keys)
        {
            foreach (Key key in keys)
            {
                Keypad.Check(key);
            }

            foreach (Key key in keys)
            {
                Keypad.Wire(key);
                _wired.Add((int)key);
            }
        }
    }
}
