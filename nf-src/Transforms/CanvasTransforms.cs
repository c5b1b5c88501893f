using System;

namespace nanoDisplays
{
    /// <summary>Draws enlarged and turned, with the top left of the result at (x, y).</summary>
    public static class CanvasTransforms
    {
        /// <summary>Draws a bitmap, other than the canvas itself, enlarged 1 to 64 times.</summary>
        public static void DrawBitmap(this Canvas canvas, int x, int y, Bitmap bitmap, int scale, DrawMode mode = DrawMode.Opaque)
        {
            Check(canvas, bitmap);
            canvas.Enlarger.Draw(bitmap.Pixels, 0, bitmap.Stride, bitmap.RowCount, x, y, scale >= 1 && scale <= 64 ? scale : throw Errors.Range(nameof(scale), scale, 1, 64), mode);
        }

        /// <summary>Draws a bitmap, other than the canvas itself, turned by a quarter.</summary>
        public static void DrawBitmap(this Canvas canvas, int x, int y, Bitmap bitmap, Turn turn, DrawMode mode = DrawMode.Opaque)
        {
            Check(canvas, bitmap);
            DrawTurned(canvas, x, y, bitmap.Pixels, 0, bitmap.Stride, bitmap.RowCount, 1, turn, mode);
        }

        /// <summary>Draws a line of text turned by a quarter, in the canvas's font and scale. A line feed is a space.</summary>
        /// <returns>The y just below the text.</returns>
        public static int DrawText(this Canvas canvas, int x, int y, string text, Turn turn, DrawMode mode = DrawMode.Opaque)
        {
            Font font = (canvas ?? throw new ArgumentNullException(nameof(canvas))).Font;
            int scale = canvas.TextScale;
            long end = y;
            canvas.Painter.Decoder.Start(text);
            for (int glyph = NextGlyph(canvas); glyph >= 0; glyph = NextGlyph(canvas))
            {
                end += (glyph & 0xFF) * scale;
            }

            long done = 0;
            canvas.Painter.Decoder.Start(text);
            for (int glyph = NextGlyph(canvas); glyph >= 0; glyph = NextGlyph(canvas))
            {
                int width = glyph & 0xFF;
                done += width * scale;
                DrawTurned(canvas, x, turn == Turn.Clockwise ? y + done - (width * scale) : end - done, font.Data, glyph >> 8, width, font.RowCount, scale, turn, mode);
            }

            return end > int.MaxValue ? int.MaxValue : (int)end;
        }

        private static int NextGlyph(Canvas canvas)
        {
            int c = canvas.Painter.Decoder.Read();
            return c < 0 ? -1 : canvas.Font.Find(c == '\n' ? ' ' : c);
        }

        private static void Check(Canvas canvas, Bitmap bitmap)
        {
            if ((canvas ?? throw new ArgumentNullException(nameof(canvas))) == (bitmap ?? throw new ArgumentNullException(nameof(bitmap))))
            {
                throw new ArgumentException("A canvas cannot be enlarged or turned onto itself.");
            }

            bitmap.Calls?.Settle();
        }

        // Each row of the source becomes a column, drawn as runs of equal pixels. Only what is on the canvas is visited.
        private static void DrawTurned(Canvas canvas, long x, long y, byte[] source, int offset, int width, int height, int scale, Turn turn, DrawMode mode)
        {
            int left = Raster.Clamp(x, 0, canvas.Stride);
            int right = Raster.Clamp(x + (height * scale), 0, canvas.Stride);
            int top = Raster.Clamp(y, 0, canvas.RowCount);
            int bottom = Raster.Clamp(y + (width * scale), 0, canvas.RowCount);
            if (mode >= DrawMode.Opaque)
            {
                canvas.FillRectangle(left, top, right - left, bottom - top, mode == DrawMode.Opaque ? DrawMode.Clear : DrawMode.Set);
            }

            if (!canvas.Runs.Begin(left, top, right, bottom, mode))
            {
                return;
            }

            int first = (top - (int)y) / scale;
            int last = (bottom - 1 - (int)y) / scale;
            int step = turn == Turn.Clockwise ? 1 : -1;
            for (int column = canvas.Runs.Left; column < canvas.Runs.Right; column++)
            {
                int row = step > 0 ? height - 1 - ((column - (int)x) / scale) : (column - (int)x) / scale;
                int at = offset + ((row >> 3) * width) + (step > 0 ? first : width - 1 - first);
                for (int i = first, start = first; i <= last + 1; i++, at += step)
                {
                    if (i > last || ((source[at] >> (row & 7)) & 1) == 0)
                    {
                        if (start < i)
                        {
                            canvas.Runs.Draw(column, 0, (int)y + (start * scale), (int)y + (i * scale));
                        }

                        start = i + 1;
                    }
                }
            }

            canvas.Runs.End();
        }
    }
}
