namespace nanoDisplays
{
    /// <summary>More fonts. Each takes RAM only from its first use. The number in a name is the font's height.</summary>
    public static partial class Fonts
    {
    }
}
