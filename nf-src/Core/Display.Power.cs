using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    // What the program wants of the display.
    internal enum Wish
    {
        On,
        Off,
        PoweredDown,
    }

    // What the controller is known to be. From Unpowered up, it holds the driver's settings and picture.
    internal enum State
    {
        // The program has not started the display, or has disposed it.
        NotStarted,

        // Anything at all, and the glass may be darkened.
        Cold,

        // Perhaps healthy and lit, perhaps just reset: it is rebuilt without darkening it.
        Unknown,

        // The panel's supply is off.
        Unpowered,

        // The panel's supply is on, and the glass is off.
        Dark,

        Lit,

        // The module's power may be cut, so nothing is sent until it is woken, from Cold.
        PoweredDown,
    }

    public abstract partial class Display
    {
        internal Wish Wanted;
        internal State Known;

        /// <summary>False puts the display to sleep and true wakes it. The picture is kept.</summary>
        public bool IsOn
        {
            get => Wanted == Wish.On;
            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                CheckOpen();
                if (value != IsOn)
                {
                    Wanted = value ? Wish.On : Wish.Off;
                }
            }
        }

        /// <summary>Switches off the screen and its supply, and waits until power may be removed. Flushes then send nothing until <see cref="IsOn"/> is set.</summary>
        /// <returns>False if the bus failed.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool PowerDown()
        {
            CheckOpen();
            Wanted = Wish.PoweredDown;
            _skips = 0;
            return Flush();
        }

        /// <summary>Whether <see cref="PowerDown"/> has been called, and the display not switched on since. A backlight is then off.</summary>
        protected bool IsPoweredDown => Wanted == Wish.PoweredDown;

        // Whether slices can go out now without being seen.
        internal virtual bool CanRepair => true;

        /// <summary>Makes one write that does no harm, whatever state the controller is in. Every restore begins with it.</summary>
        protected abstract void Probe();

        // Sets the controller up, and marks every setting and the whole picture as unsent.
        internal abstract void SetUp(bool darken);

        /// <summary>Sends what has changed. A driver with settings of its own sends those first, and then calls this.</summary>
        protected abstract void SendChanges();

        /// <summary>Switches the panel's supply, while the glass is off.</summary>
        protected abstract void SwitchSupply(bool powered);

        internal abstract void SwitchGlass(bool on);

        // What comes last in every flush.
        internal abstract void EndFlush();

        // Sends one numbered slice of all that the controller should hold, unseen on a healthy panel. Returns the next one's number.
        internal abstract int Repair(int slice);

        // Knowledge is only ever lost here. Nothing is known of a display that is powered down.
        internal void Doubt(State state)
        {
            if (Known > state && Known != State.PoweredDown)
            {
                Known = state;
            }
        }

        // For a refresh. Relighting a panel that may have reset takes the supply's wait, which the slices spread over two flushes.
        private void DoubtContents()
        {
            if (Known == State.Lit && _selfRepair && CanRepair)
            {
                Probe();
                SetUp(false);
                _flushes = 0;
            }
            else
            {
                Doubt(State.Unknown);
            }
        }

        // Leads the controller from what it is known to be to what the program wants.
        private void Reconcile()
        {
            Faulted = false;
            if (Known == State.PoweredDown)
            {
                if (Wanted == Wish.PoweredDown)
                {
                    return;
                }

                // Its power may have come back this instant.
                Known = State.Cold;
                Wait(PowerOnMicroseconds);
            }

            State state = Known;
            if (state == State.Cold)
            {
                Bus.StartCold();
            }

            if (state < State.Unpowered)
            {
                Probe();
                if (Faulted)
                {
                    return;
                }

                SetUp(state == State.Cold || Wanted != Wish.On);
                Bus.WasReset = false;
                state = State.Unpowered;
                _flushes = 0;
            }

            SendChanges();
            if (Wanted == Wish.On && state != State.Lit)
            {
                if (state != State.Dark)
                {
                    SwitchSupply(true);
                }

                SwitchGlass(true);
                state = State.Lit;
            }

            if (Wanted != Wish.On && state == State.Lit)
            {
                SwitchGlass(false);
                state = State.Dark;
            }

            if (Wanted == Wish.PoweredDown && state != State.PoweredDown)
            {
                SwitchSupply(false);
                state = State.PoweredDown;
            }

            EndFlush();
            if (!Faulted)
            {
                Known = state;
                _skips = BackOff = 0;
            }
        }
    }
}
