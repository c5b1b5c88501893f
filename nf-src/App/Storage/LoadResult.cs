namespace nanoDisplays.Widgets
{
    /// <summary>What <see cref="App.KeepSettings"/> found.</summary>
    public enum LoadResult
    {
        /// <summary>The settings have their stored values. One that was never stored has the program's.</summary>
        Loaded,

        /// <summary>Nothing has been stored yet.</summary>
        Blank,

        /// <summary>The store holds something that is not a whole set of settings.</summary>
        Damaged,

        /// <summary>A stored value is not one that its setting can have, so that setting has the program's. The others were loaded.</summary>
        OutOfRange,

        /// <summary>The store failed. If it works again later, a save replaces only the settings that have changed since.</summary>
        Unreadable,
    }
}
