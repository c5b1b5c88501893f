namespace nanoDisplays
{
    /// <summary>How far the picture is turned clockwise on the glass.</summary>
    public enum Rotation
    {
        /// <summary>Upright.</summary>
        None = 0,

        /// <summary>The top of the picture is at the right edge.</summary>
        Degrees90 = 90,

        /// <summary>Upside down.</summary>
        Degrees180 = 180,

        /// <summary>The top of the picture is at the left edge.</summary>
        Degrees270 = 270,
    }
}
