namespace nanoDisplays.Simulator
{
    // Virtual time, which the displays on one bus share.
    internal sealed class Timeline
    {
        internal long Nanoseconds;
    }
}
