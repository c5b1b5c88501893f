namespace nanoDisplays.Simulator
{
    // What the displays on one bus share: virtual time, and what has gone wrong so far.
    internal sealed class Timeline
    {
        internal long Nanoseconds;
        internal int FailedWrites;
    }
}
