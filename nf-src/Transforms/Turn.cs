namespace nanoDisplays
{
    /// <summary>Which way a text or bitmap is turned by a quarter.</summary>
    public enum Turn
    {
        /// <summary>Text reads downwards.</summary>
        Clockwise,

        /// <summary>Text reads upwards.</summary>
        Counterclockwise,
    }
}
