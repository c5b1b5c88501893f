namespace nanoDisplays.Widgets
{
    /// <summary>
    /// Two places for bytes that outlive a power cut, numbered 0 and 1. Saves go to each in turn, so a write that is cut short must harm only its own place.
    /// Throw if anything fails. Saves call these methods on a thread of their own, one at a time.
    /// </summary>
    public abstract class SettingsStore
    {
        /// <summary>Reads a place from its start.</summary>
        /// <returns>At least <paramref name="count"/> bytes if it holds so many, and otherwise all that it holds, or null.</returns>
        public abstract byte[] Read(int slot, int count);

        /// <summary>Writes a place from its start. What it held beyond these bytes may stay.</summary>
        public abstract void Write(int slot, byte[] bytes);
    }
}
