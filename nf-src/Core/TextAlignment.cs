namespace nanoDisplays
{
    /// <summary>Where text sits in its field or box, or relative to its x coordinate.</summary>
    public enum TextAlignment
    {
        /// <summary>The text starts at the left edge, or at x.</summary>
        Left,

        /// <summary>The text is centred.</summary>
        Center,

        /// <summary>The text ends at the right edge, or just before x.</summary>
        Right,
    }
}
