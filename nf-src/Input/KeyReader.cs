namespace nanoDisplays.Widgets
{
    /// <summary>Says which key is down at this moment, or <see cref="Key.None"/>. See <see cref="Keys.AddSource"/>.</summary>
    public delegate Key KeyReader();
}
