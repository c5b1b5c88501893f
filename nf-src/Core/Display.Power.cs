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
        // The program has not started the display.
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

        // Ready for the module's power to be cut.
        PoweredDown,
    }

    public abstract partial class Display
    {
        internal Wish Wanted;
        internal State Known;

        // One write that does nothing, whatever state the controller is in.
        internal abstract void Probe();

        // Sets the controller up, and marks every setting and the whole picture as unsent.
        internal abstract void SetUp(bool darken);

        internal abstract void SendChanges();

        internal abstract void SwitchSupply(bool on);

        internal abstract void SwitchGlass(bool on);

        // What comes last in every flush.
        internal abstract void EndFlush();

        // Knowledge is only ever lost here, never gained.
        internal void Doubt(State state) => Known = Known < state ? Known : state;

        // Leads the controller from what it is known to be to what the program wants.
        private void Reconcile()
        {
            Faulted = false;
            State state = Known;
            if (state < State.Unpowered)
            {
                Probe();
                if (Faulted)
                {
                    return;
                }

                SetUp(state == State.Cold || Wanted != Wish.On);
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
            }
        }
    }
}
