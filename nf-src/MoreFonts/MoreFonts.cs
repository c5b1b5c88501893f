namespace nanoDisplays
{
    /// <summary>Bold, heading and large fonts, apart from the others so that only their users deploy them. The number in a name is the font's height.</summary>
    public static partial class MoreFonts
    {
    }
}
