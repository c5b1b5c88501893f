namespace nanoDisplays.Widgets
{
    /// <summary>How a <see cref="Plot"/> shows its values.</summary>
    public enum PlotStyle
    {
        /// <summary>A line, with a value in each column.</summary>
        Line,

        /// <summary>The same, filled below.</summary>
        Filled,

        /// <summary>Bars two pixels wide and one apart.</summary>
        Bars,
    }
}
