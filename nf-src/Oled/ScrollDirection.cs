namespace nanoDisplays
{
    /// <summary>Which way a hardware scroll moves the picture.</summary>
    public enum ScrollDirection
    {
        /// <summary>Towards smaller x.</summary>
        Left,

        /// <summary>Towards larger x.</summary>
        Right,
    }
}
