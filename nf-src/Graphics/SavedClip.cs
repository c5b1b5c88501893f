namespace nanoDisplays
{
    // A clip that is narrowed for a while. A struct or a local copy would be a heap object on nanoCLR.
    internal sealed class SavedClip
    {
        private readonly Raster _raster;
        private int _left;
        private int _top;
        private int _right;
        private int _bottom;
        private bool _clipped;

        internal SavedClip(Raster raster)
        {
            _raster = raster;
        }

        internal void Narrow(int x, int y, int width, int height)
        {
            Raster raster = _raster;
            _left = raster.Left;
            _top = raster.Top;
            _right = raster.Right;
            _bottom = raster.Bottom;
            _clipped = raster.IsClipped;
            raster.NarrowClip(x, y, width, height);
        }

        internal void Restore()
        {
            Raster raster = _raster;
            raster.Left = _left;
            raster.Top = _top;
            raster.Right = _right;
            raster.Bottom = _bottom;
            raster.IsClipped = _clipped;
        }
    }
}
