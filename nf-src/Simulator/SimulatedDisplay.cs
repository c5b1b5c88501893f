using System.Collections;

namespace nanoDisplays.Simulator
{
    /// <summary>A model of a display module, written from its datasheet. It powers up with junk in its RAM.</summary>
    public abstract class SimulatedDisplay : IChip
    {
        private const int MostBreaches = 100;

        internal Timeline Time = new Timeline();

        // The display that this is a part of, which then keeps its breaches.
        internal SimulatedDisplay Whole;

        private readonly ArrayList _breaches = new ArrayList();
        private uint _noise = 1;
        private bool _controlNext;
        private bool _continued;
        private bool _data;

        internal SimulatedDisplay(int width, int height)
        {
            Width = width;
            Height = height;
        }

        /// <summary>The width of the glass in dots.</summary>
        public int Width { get; }

        /// <summary>The height of the glass in dots.</summary>
        public int Height { get; }

        Timeline IChip.Time => Time;

        // Whether a command has come that drivers send only while they start a display.
        internal bool HasSeenSetUp { get; set; }

        // Whether the controller is on, and its glass has a supply.
        internal abstract bool IsDriven { get; }

        internal virtual int RatedHz => 400_000;

        internal virtual int RatedSpiHz => 10_000_000;

        /// <summary>Whether a viewer sees a dot: lit on an OLED, dark on an LCD.</summary>
        public abstract bool GetPixel(int x, int y);

        /// <summary>What a viewer sees, a string per row: # and . for dots, or the characters of a character LCD.</summary>
        public abstract string[] GetLines();

        /// <summary>The first 100 different breaches of the datasheet, in order.</summary>
        public Breach[] GetBreaches()
        {
            var breaches = new Breach[_breaches.Count];
            for (int i = 0; i < breaches.Length; i++)
            {
                breaches[i] = (Breach)_breaches[i];
            }

            return breaches;
        }

        /// <summary>Removes and restores power: the registers reset, and the RAM fills with junk.</summary>
        public void PowerCycle() => Reset();

        /// <summary>Fills the registers and RAM with junk, as noise might, with no sign on the bus.</summary>
        public void Scramble(int seed)
        {
            _noise = (uint)seed;
            Scramble();
        }

        /// <summary>The lines of <see cref="GetLines"/>, each ended by a line feed.</summary>
        public override string ToString()
        {
            string text = string.Empty;
            foreach (string line in GetLines())
            {
                text += line + "\n";
            }

            return text;
        }

        bool IChip.Start(int clockHz)
        {
            CheckClock(clockHz, RatedHz);
            Start();
            return true;
        }

        void IChip.Receive(int value) => Receive(value);

        internal static string Hex(int value) => value.ToString("X2");

        internal abstract void Reset();

        internal abstract void Scramble();

        internal abstract void Accept(bool data, int value);

        // In plain words, why a viewer sees nothing; null if they see something.
        internal abstract string WhyDark();

        // From here on, the writes are those of another driver, whose set-up was missed.
        internal virtual void JoinLate() => HasSeenSetUp = false;

        internal bool IsBlank()
        {
            for (int i = 0; i < Width * Height; i++)
            {
                if (GetPixel(i % Width, i / Width))
                {
                    return false;
                }
            }

            return true;
        }

        // The SPI front end: the D/C pin says what each byte is, and there is no control byte.
        internal void ReceiveSpi(bool data, int value, int clockHz)
        {
            CheckClock(clockHz, RatedSpiHz);
            Accept(data, value);
        }

        internal virtual void Start() => _controlNext = true;

        // A control byte says whether commands or data follow, and by its Co bit whether for one byte or until the stop.
        internal virtual void Receive(int value)
        {
            if (_controlNext)
            {
                _continued = (value & 0x80) != 0;
                _data = (value & 0x40) != 0;
                _controlNext = false;
                if ((value & 0x3F) != 0)
                {
                    Report(BreachKind.InvalidCommand, "a control byte has stray low bits");
                }

                return;
            }

            _controlNext = _continued;
            Accept(_data, value);
        }

        internal void Report(BreachKind kind, string message)
        {
            if (Whole != null)
            {
                Whole.Report(kind, message);
                return;
            }

            Breach breach = null;
            foreach (Breach known in _breaches)
            {
                breach = known.Message == message ? known : breach;
            }

            if (breach == null)
            {
                breach = new Breach(kind, message, Time.Nanoseconds / 1000);
                if (_breaches.Count < MostBreaches)
                {
                    _breaches.Add(breach);
                }
            }

            breach.Count++;
        }

        internal int Noise(int range)
        {
            _noise = (_noise * 1664525) + 1013904223;
            return (int)(_noise >> 16) % range;
        }

        internal void FillWithJunk(byte[] memory)
        {
            for (int i = 0; i < memory.Length; i++)
            {
                memory[i] = (byte)Noise(256);
            }
        }

        private void CheckClock(int clockHz, int ratedHz)
        {
            if (clockHz > ratedHz)
            {
                Report(BreachKind.ClockTooFast, "the bus is faster than the rated " + (ratedHz / 1000) + " kHz" + (ratedHz == 100_000 ? ": give the board WithSpeed(I2cBusSpeed.StandardMode)" : string.Empty));
            }
        }
    }
}
