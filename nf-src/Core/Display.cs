using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>
    /// A display whose picture and settings live in the driver. Writing, drawing and setting properties change only
    /// memory; <see cref="Flush"/> brings the screen up to date, and rebuilds the controller after any fault.
    /// </summary>
    public abstract partial class Display : TextSurface, IDisposable
    {
        // Character controllers ignore the bus for 40 ms after power-on.
        internal const int PowerOnMicroseconds = 50_000;

        private const int MostSkips = 16;

        internal readonly DisplayBus Bus;

        // Set by a failed write until the next flush. Later writes and waits do nothing, so a sequence needs no error handling of its own.
        internal bool Faulted = true;

        // How many flushes will leave the bus alone after the next time-out. It is 0 unless a write has failed since the last restore.
        internal int BackOff;

        private BusStatus _lastFault;
        private Exception _lastException;
        private int _refreshInterval;
        private int _flushes;
        private bool _selfRepair;
        private int _slice;

        // After a time-out: how many more flushes leave the bus alone.
        private int _skips;

        /// <summary>A driver derives from <c>PixelDisplay</c>, <c>OledDisplay</c> or <c>LcdDisplay</c>, not from this class.</summary>
        protected Display(DisplayBus bus)
        {
            Bus = bus ?? throw new ArgumentNullException(nameof(bus));
        }

        /// <summary>Whether the display has been brought up and no write has failed since.</summary>
        public bool IsConnected => !Faulted;

        /// <summary>Why the most recent failed write failed. It stays after the display has recovered.</summary>
        public BusStatus LastFault => _lastFault;

        /// <summary>What the bus threw, if <see cref="LastFault"/> is <see cref="BusStatus.Threw"/>; otherwise null.</summary>
        public Exception LastException => _lastException;

        /// <summary>After this many calls of <see cref="Flush"/>, one sends everything again as <see cref="Refresh"/> does. The default, 0, is never.</summary>
        public int RefreshInterval
        {
            get => _refreshInterval;
            set
            {
                CheckOpen();
                _refreshInterval = value >= 0 ? value : throw Errors.Range("RefreshInterval", value, 0, int.MaxValue);
            }
        }

        /// <summary>Whether each <see cref="Flush"/> also sends a small part of the set-up and the picture again. A display that noise has reset or garbled then recovers by itself.</summary>
        public bool SelfRepair
        {
            get => _selfRepair;
            set => _selfRepair = value;
        }

        /// <summary>What to check, beyond the wiring, when this kind of display does not answer. There is room for 39 characters.</summary>
        protected virtual string Advice => string.Empty;

        /// <summary>How often <see cref="Initialize"/> tries.</summary>
        protected virtual int Attempts => 3;

        /// <summary>Brings the display up from any state and shows what has been drawn so far.</summary>
        /// <exception cref="DisplayException">Every attempt failed.</exception>
        public void Initialize() => Start(State.Cold, true);

        /// <summary>Like <see cref="Initialize"/>, but takes over a panel that has stayed lit without darkening it. Draw first.</summary>
        /// <exception cref="DisplayException">Every attempt failed.</exception>
        public void Resume() => Start(State.Unknown, true);

        /// <summary>Like <see cref="Initialize"/>, but returns false if nothing answers. Each later <see cref="Flush"/> tries again.</summary>
        public bool TryInitialize() => Start(State.Cold, false);

        /// <summary>Sends what has changed. After a fault it sends everything, or costs at most one failed write while the display is away.</summary>
        /// <returns>False if the bus failed; see <see cref="LastFault"/>. Nothing drawn or set is lost.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool Flush()
        {
            if (Known == State.NotStarted)
            {
                CheckOpen();
                throw new InvalidOperationException("Call Initialize first.");
            }

            if (Bus.WasReset)
            {
                Doubt(State.Unknown);
            }

            if (_refreshInterval != 0 && ++_flushes >= _refreshInterval)
            {
                DoubtContents();
            }

            if (Known == State.Lit && Wanted == Wish.On)
            {
                // The usual flush, which need not pay for Reconcile's tests.
                SendChanges();
                EndFlush();
            }
            else if (_skips > 0)
            {
                _skips--;
            }
            else
            {
                Reconcile();
            }

            if (_selfRepair && !Faulted && Known != State.PoweredDown && CanRepair)
            {
                _slice = Repair(_slice);
                EndFlush();
            }

            return !Faulted;
        }

        /// <summary>Sends all settings and the whole picture without blanking the screen, to repair what a brown-out or noise changed unnoticed.</summary>
        /// <returns>False if the bus failed.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool Refresh()
        {
            _skips = 0;
            DoubtContents();
            return Flush();
        }

        /// <summary>Disposes the bus. The screen keeps its picture. Further calls do nothing.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Dispose()
        {
            Disposed = true;
            Known = State.NotStarted;
            Faulted = true;
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        // Before raw bytes go out, a display that had a fault is brought back.
        internal bool BeginRaw(byte[] bytes)
        {
            CheckOpen();
            if (bytes == null)
            {
                throw new ArgumentNullException(nameof(bytes));
            }

            return !Faulted || Flush();
        }

        // As for DisplayBus.WriteFramed. It repeats Send, because one more call per write shows in the benchmark.
        internal void SendFramed(bool data, byte[] buffer, int count)
        {
            try
            {
                BusStatus status = Faulted ? BusStatus.Ok : Bus.WriteFramed(data, buffer, count);
                if (status != BusStatus.Ok)
                {
                    Fail(status, null);
                }
            }
            catch (Exception exception)
            {
                Fail(BusStatus.Threw, exception);
            }
        }

        /// <summary>Writes the first bytes of a buffer just as they are. A failure becomes the display's fault, and later writes and waits of the same flush do nothing.</summary>
        protected void Send(DisplayBus bus, byte[] buffer, int count)
        {
            try
            {
                BusStatus status = Faulted ? BusStatus.Ok : bus.Write(buffer, 0, count);
                if (status != BusStatus.Ok)
                {
                    Fail(status, null);
                }
            }
            catch (Exception exception)
            {
                Fail(BusStatus.Threw, exception);
            }
        }

        /// <summary>Waits at least so long, unless this flush has failed.</summary>
        protected void Wait(int microseconds)
        {
            if (!Faulted)
            {
                Bus.Wait(microseconds);
            }
        }

        /// <summary>Disposes the bus. A driver with a second one disposes that too.</summary>
        protected virtual void Dispose(bool disposing) => Bus.Dispose();

        [MethodImpl(MethodImplOptions.Synchronized)]
        private bool Start(State from, bool mustAnswer)
        {
            CheckOpen();
            Known = from;
            int attempts = 0;
            do
            {
                if (attempts == 1)
                {
                    Bus.Revive();
                }

                Bus.Wait(PowerOnMicroseconds);
                Reconcile();
            }
            while (Faulted && ++attempts < (LastFault == BusStatus.Timeout ? 3 : Attempts));

            if (Faulted && mustAnswer)
            {
                throw new DisplayException(Bus, LastFault, LastException, Advice);
            }

            return !Faulted;
        }

        private void Fail(BusStatus status, Exception exception)
        {
            Faulted = true;
            Doubt(State.Unknown);
            _lastFault = status;
            _lastException = exception;

            // A stuck bus freezes every thread of an ESP32 for a second per write, so after one prompt retry it is tried seldom.
            _skips = status == BusStatus.Timeout ? BackOff : 0;
            BackOff = _skips < 4 ? 4 : MostSkips;
        }
    }
}
