namespace nanoDisplays
{
    /// <summary>How the controller divides its 80 cells.</summary>
    public enum LcdMode
    {
        /// <summary>Two lines of 40 cells, which also make up four-row panels.</summary>
        TwoLines,

        /// <summary>One line of 80 cells, in the top row.</summary>
        OneLine,

        /// <summary>One line of 80 cells in the 5x10 font, with four custom glyphs of up to 11 rows.</summary>
        OneLineTall,
    }
}
