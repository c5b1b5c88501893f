namespace nanoDisplays
{
    // Where a CallLog is in its frame.
    internal enum LogState
    {
        BetweenCalls,

        // A painter is at work, so a flush must leave the pixels alone.
        InCall,

        // A flush has ended the frame. What is drawn without another Clear is not remembered.
        Flushed,
    }
}
