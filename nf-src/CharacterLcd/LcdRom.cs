namespace nanoDisplays
{
    /// <summary>The character set built into a controller.</summary>
    public enum LcdRom
    {
        /// <summary>Japanese, the usual one: code 0x5C shows ¥.</summary>
        A00,

        /// <summary>European: Latin-1 and some Cyrillic.</summary>
        A02,

        /// <summary>Any ROM: only ASCII without backslash and tilde is relied on.</summary>
        Ascii,
    }
}
