namespace nanoDisplays.Widgets
{
    /// <summary>What the user did, whatever with.</summary>
    public enum Key
    {
        /// <summary>Nothing.</summary>
        None,

        /// <summary>The previous entry, or more of a number.</summary>
        Up,

        /// <summary>The next entry, or less of a number.</summary>
        Down,

        /// <summary>Choose, edit or confirm.</summary>
        Select,

        /// <summary>Cancel or leave.</summary>
        Back,

        /// <summary>The next entry, or more of a number.</summary>
        Clockwise,

        /// <summary>The previous entry, or less of a number.</summary>
        Counterclockwise,
    }
}
