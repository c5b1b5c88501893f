namespace nanoDisplays
{
    /// <summary>How the rows of the glass are wired to the controller. The wrong choice shows every other row.</summary>
    public enum ComPins
    {
        /// <summary>In order, as on 128x32 and 96x16 panels.</summary>
        Sequential = 0x02,

        /// <summary>Odd and even rows from opposite sides, as on most panels.</summary>
        Alternative = 0x12,

        /// <summary>In order, with the two sides swapped.</summary>
        SequentialSwapped = 0x22,

        /// <summary>From opposite sides, with the two sides swapped.</summary>
        AlternativeSwapped = 0x32,
    }
}
