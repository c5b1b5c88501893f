using System;

namespace nanoDisplays
{
    /// <summary>
    /// Pixels to draw on: a display's picture, or an off-screen one that can itself be drawn as a bitmap.
    /// (0, 0) is the top left. Everything is clipped, and nothing allocates. One thread draws at a time.
    /// </summary>
    public sealed partial class Canvas : Bitmap
    {
        internal readonly Raster Raster;
        internal readonly Runs Runs;
        internal readonly Blitter Blitter;
        internal readonly Enlarger Enlarger;
        internal readonly TextPainter Painter;
        internal readonly NumberPainter Numbers;

        // Counts the calls of Clear and the quarter turns, for widgets to see that what they drew is gone.
        internal int Clears;

        private readonly Lines _lines;
        private readonly Ovals _ovals;
        private readonly Triangles _triangles;
        private readonly TextBox _box;
        private readonly NumberText _number;

        /// <summary>Creates a dark off-screen canvas of up to 8,192 pixels each way.</summary>
        public Canvas(int width, int height)
            : this(width, height, null, new NumberText())
        {
        }

        internal Canvas(int width, int height, Changes changes, NumberText number)
            : base(width, height, RoomFor(width, height, canTurn: changes != null))
        {
            Raster = new Raster(this, changes);
            Runs = new Runs(Raster);
            Blitter = new Blitter(Raster);
            Enlarger = new Enlarger(Raster, Blitter);
            Painter = new TextPainter(Raster, Blitter, Enlarger);
            _lines = new Lines(Raster);
            _ovals = new Ovals(Raster, Runs);
            _triangles = new Triangles(Raster, Runs, _lines);
            _box = new TextBox(Raster, Painter, Enlarger);
            _number = number;
            Numbers = new NumberPainter(Raster, Painter, number);
        }

        /// <summary>Limits all drawing, except <see cref="Clear"/>, to a rectangle.</summary>
        public void SetClip(int x, int y, int width, int height)
        {
            Raster.ResetClip();
            Raster.NarrowClip(x, y, width, height);
        }

        /// <summary>Lets drawing reach the whole canvas again.</summary>
        public void ResetClip() => Raster.ResetClip();

        /// <summary>Darkens the whole canvas, whatever the clip.</summary>
        public void Clear()
        {
            Clears++;
            if (Calls != null)
            {
                Calls.BeginFrame();
            }
            else
            {
                Raster.Wipe();
            }
        }

        /// <summary>Draws one pixel.</summary>
        public void DrawPixel(int x, int y, DrawMode mode = DrawMode.Set)
        {
            Raster raster = Raster;
            int stride = Stride;
            if ((uint)x >= (uint)stride || (uint)y >= (uint)RowCount || (raster.IsClipped && !raster.Holds(x, y)))
            {
                return;
            }

            raster.Log?.Abandon();
            byte[] pixels = Pixels;
            int at = ((y >> 3) * stride) + x;
            if (mode == DrawMode.Set || mode == DrawMode.Opaque)
            {
                pixels[at] = (byte)(pixels[at] | (1 << (y & 7)));
            }
            else
            {
                pixels[at] = (byte)(mode != DrawMode.Xor ? pixels[at] & ~(1 << (y & 7)) : pixels[at] ^ (1 << (y & 7)));
            }

            raster.Changes?.AddPixel(x, y);
        }

        /// <summary>Draws a bitmap, or another canvas, with its top left at (x, y).</summary>
        public void DrawBitmap(int x, int y, Bitmap bitmap, DrawMode mode = DrawMode.Opaque) => DrawBitmap(x, y, bitmap, 0, 0, MaxSize, MaxSize, mode);

        /// <summary>Draws the part of a bitmap that starts at (sourceX, sourceY), with that corner at (x, y).</summary>
        public void DrawBitmap(int x, int y, Bitmap bitmap, int sourceX, int sourceY, int width, int height, DrawMode mode = DrawMode.Opaque)
        {
            if (bitmap == null)
            {
                throw new ArgumentNullException(nameof(bitmap));
            }

            bitmap.Calls?.Settle();
            CallLog log = BeginUnknown();
            Blitter.Draw(
                bitmap.Pixels,
                0,
                bitmap.Stride,
                (long)x - sourceX,
                (long)y - sourceY,
                sourceX > 0 ? sourceX : 0,
                sourceY > 0 ? sourceY : 0,
                Raster.Clamp((long)sourceX + width, 0, bitmap.Stride),
                Raster.Clamp((long)sourceY + height, 0, bitmap.RowCount),
                mode);
            log?.End(0);
        }

        /// <summary>Moves the pixels within a rectangle right by dx and down by dy. Those that leave it are lost; those that enter are dark.</summary>
        public void Scroll(int x, int y, int width, int height, int dx, int dy)
        {
            Calls?.Settle();
            CallLog log = BeginUnknown();
            Blitter.Scroll(x, y, width, height, dx, dy);
            log?.End(0);
        }

        // For a quarter turn.
        internal void SwapSides()
        {
            Clears++;
            Raster.SwapSides();
            Stride = Raster.Stride;
            RowCount = Raster.RowCount;
        }

        // For a call that is drawn every time. Returns the log to End it, or null if there is none or this is part of another call.
        internal CallLog BeginUnknown()
        {
            CallLog log = Raster.Log;
            if (log == null || log.IsInCall)
            {
                return null;
            }

            log.Begin(Call.Unknown, 0, 0, 0, null);
            return log;
        }

        // If the width is no multiple of 8, the turned picture needs more.
        private static int RoomFor(int width, int height, bool canTurn)
        {
            int upright = ByteCount(width, height);
            int turned = canTurn ? ByteCount(height, width) : 0;
            return turned > upright ? turned : upright;
        }
    }
}
