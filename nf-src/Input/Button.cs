using System;
using System.Runtime.CompilerServices;
using System.Threading;

namespace nanoDisplays.Widgets
{
    // Turns what a contact says into presses, repeats and long presses. An edge only makes it look: the firmware drops
    // edges when its queue overflows, and gives them no time. The firmware's own debouncing delays every edge, and an
    // ESP32's drops those that come while it waits. All times are in milliseconds.
    internal sealed class Button : IDisposable
    {
        private const int TickTime = 15;
        private const int ShortestPress = 5;
        private const int ShortestRelease = 25;
        private const int LongPress = 600;
        private const int FirstRepeat = 400;
        private const int SlowestRepeat = 150;
        private const int QuickestRepeat = 30;
        private const int TimePerPace = 2000;
        private const long Never = long.MaxValue;

        private readonly KeyQueue _queue;
        private readonly KeyReader _read;
        private readonly Key _shortKey;
        private readonly Key _longKey;
        private readonly bool _hasEdges;
        private readonly Timer _timer;
        private bool _disposed;

        // The press that is going on: its key, its start, when the contact opened, and when it next gives a key.
        private Key _down;
        private long _pressedAt;
        private long _openedAt;
        private long _dueAt;
        private int _repeatTime;
        private int _pressesEnded;

        // For a source that is polled.
        internal Button(KeyQueue queue, KeyReader read)
            : this(queue, read, Key.None, Key.None)
        {
            _hasEdges = false;
            _timer.Change(TickTime, TickTime);
        }

        // For a pin, whose edges call Look. The timer runs only during a press.
        internal Button(KeyQueue queue, KeyReader read, Key shortKey, Key longKey)
        {
            _queue = queue;
            _read = read;
            _shortKey = shortKey;
            _longKey = longKey;
            _hasEdges = true;
            _timer = new Timer(state => Look(), null, Timeout.Infinite, Timeout.Infinite);
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Dispose()
        {
            _disposed = true;
            _timer.Dispose();
        }

        internal bool Holds(Key key) => key != Key.None && key == _down;

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Look()
        {
            if (_disposed)
            {
                return;
            }

            Key key = _read();
            if (_down != Key.None)
            {
                FollowPress(isClosed: key == _down);
            }

            if (_down == Key.None && key != Key.None && Lasts(key))
            {
                Press(key);
            }
        }

        // It does not sleep, since a busy program would keep the processor for longer than a short press.
        // The time counts from a step of the clock, because an ESP32's next step may be 10 ms away, or none.
        private bool Lasts(Key key)
        {
            long start = Clock.Milliseconds;
            long until = Never;
            while (true)
            {
                long now = Clock.Milliseconds;
                if (_read() != key)
                {
                    return false;
                }

                if (now >= until)
                {
                    return true;
                }

                if (until == Never && now != start)
                {
                    until = now + ShortestPress;
                }
            }
        }

        private void Press(Key key)
        {
            _down = key;
            _pressedAt = Clock.Milliseconds;
            _openedAt = Never;
            _pressesEnded = Keypad.PressesEnded;
            _repeatTime = SlowestRepeat;
            if (_hasEdges)
            {
                _timer.Change(TickTime, TickTime);
            }

            if (_longKey != Key.None)
            {
                _dueAt = _pressedAt + LongPress;
                return;
            }

            _dueAt = key is Key.Select or Key.Back ? Never : _pressedAt + FirstRepeat;
            _queue.Put(key);
        }

        private void FollowPress(bool isClosed)
        {
            long now = Clock.Milliseconds;
            if (_openedAt != Never && now - _openedAt >= ShortestRelease)
            {
                Release();
            }
            else if (isClosed)
            {
                _openedAt = Never;
                Hold(now);
            }
            else if (_openedAt == Never)
            {
                _openedAt = now;
                _queue.DropRepeat(_down);
            }
        }

        private void Hold(long now)
        {
            if (now < _dueAt)
            {
                return;
            }

            if (_longKey != Key.None)
            {
                _dueAt = Never;
                _queue.Put(_longKey);
                return;
            }

            _queue.Repeat(_down, (int)((now - _pressedAt) / TimePerPace), _pressesEnded);

            // Half a tick less, so that a tick that is a little early does not cost a whole one.
            _dueAt = now + _repeatTime - (TickTime / 2);
            if (_repeatTime > QuickestRepeat)
            {
                _repeatTime -= TickTime;
            }
        }

        private void Release()
        {
            bool wasShortPress = _longKey != Key.None && _dueAt != Never;
            if (wasShortPress && _shortKey != Key.None)
            {
                _queue.Put(_shortKey);
            }

            _down = Key.None;
            if (_hasEdges)
            {
                _timer.Change(Timeout.Infinite, Timeout.Infinite);
            }
        }
    }
}
