namespace nanoDisplays
{
    // What text is decoded for: a font, or an LCD's ROM and letters.
    internal interface IGlyphSet
    {
        // Asked only of characters beyond ASCII.
        bool Has(int c);
    }
}
