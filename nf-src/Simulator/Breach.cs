namespace nanoDisplays.Simulator
{
    /// <summary>Something that a controller received against its datasheet.</summary>
    public sealed class Breach
    {
        internal Breach(BreachKind kind, string message, long microseconds)
        {
            Kind = kind;
            Message = message;
            Microseconds = microseconds;
        }

        /// <summary>What kind of rule was broken.</summary>
        public BreachKind Kind { get; }

        /// <summary>What happened.</summary>
        public string Message { get; }

        /// <summary>When it first happened.</summary>
        public long Microseconds { get; }

        /// <summary>How often it happened.</summary>
        public int Count { get; internal set; }

        /// <summary>The time, the message and the count in one line.</summary>
        public override string ToString() => "at " + Microseconds + " µs: " + Message + (Count > 1 ? " (" + Count + " times)" : string.Empty);
    }
}
