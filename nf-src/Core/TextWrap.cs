namespace nanoDisplays
{
    /// <summary>What happens to text that reaches the end of a row.</summary>
    public enum TextWrap
    {
        /// <summary>The rest of the line is dropped.</summary>
        None,

        /// <summary>The text goes on in the next row.</summary>
        Character,

        /// <summary>A word that does not fit moves to the next row whole.</summary>
        Word,
    }
}
