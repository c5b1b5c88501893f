namespace nanoDisplays
{
    // What CallLog tells a painter to do. Unless it is to skip, the painter calls End when it is done.
    internal enum Answer
    {
        // The call's pixels are there already.
        Skip,

        // The pixels of a call of this kind and place are there, with another detail or text. The painter either draws
        // within their box and over all that differs, or calls EraseFrom.
        Amend,

        Draw,
    }
}
