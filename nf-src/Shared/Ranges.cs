namespace nanoDisplays
{
    // For what may allocate, such as a constructor. A name is a string, so a setter tests first and then asks Errors.Range.
    internal static class Ranges
    {
        internal static int Check(string name, int value, int min, int max) => value >= min && value <= max ? value : throw Errors.Range(name, value, min, max);
    }
}
