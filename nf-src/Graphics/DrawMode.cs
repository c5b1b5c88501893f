namespace nanoDisplays
{
    /// <summary>What drawing does to the canvas. A shape has only lit pixels; text and bitmaps also have dark ones.</summary>
    public enum DrawMode
    {
        /// <summary>Lit pixels are lit; the rest of the canvas shows through.</summary>
        Set,

        /// <summary>Lit pixels are darkened; the rest of the canvas shows through.</summary>
        Clear,

        /// <summary>Lit pixels flip the canvas, each exactly once, so drawing twice restores it.</summary>
        Xor,

        /// <summary>Lit pixels are lit and dark ones darkened. This is the fastest mode for text and bitmaps.</summary>
        Opaque,

        /// <summary>Lit pixels are darkened and dark ones lit.</summary>
        Inverse,
    }
}
