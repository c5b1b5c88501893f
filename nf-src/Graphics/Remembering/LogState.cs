namespace nanoDisplays
{
    // Where a CallLog is in its frame. A log that has lost track of the canvas has no state: Raster.Log is then null.
    internal enum LogState
    {
        BetweenCalls,

        // A flush has ended the frame. What is drawn without another Clear is not remembered.
        Flushed,

        // A painter is at work, so a flush must leave the pixels alone.
        Drawing,
        Amending,
    }
}
