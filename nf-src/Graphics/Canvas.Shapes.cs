namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        /// <summary>Fills a rectangle. <see cref="DrawMode.Clear"/> erases it.</summary>
        public void FillRectangle(int x, int y, int width, int height, DrawMode mode = DrawMode.Set) => Fill(x, y, (long)x + width, (long)y + height, mode);

        /// <summary>Flips every pixel of a rectangle.</summary>
        public void Invert(int x, int y, int width, int height) => FillRectangle(x, y, width, height, DrawMode.Xor);

        /// <summary>Draws the outline of a rectangle.</summary>
        public void DrawRectangle(int x, int y, int width, int height, DrawMode mode = DrawMode.Set)
        {
            long right = (long)x + width;
            long bottom = (long)y + height;
            if (width <= 2 || height <= 2)
            {
                Fill(x, y, right, bottom, mode);
                return;
            }

            Fill(x, y, right, y + 1L, mode);
            Fill(x, bottom - 1, right, bottom, mode);
            Fill(x, y + 1L, x + 1L, bottom - 1, mode);
            Fill(right - 1, y + 1L, right, bottom - 1, mode);
        }

        /// <summary>Draws a line, both ends included.</summary>
        public void DrawLine(int x0, int y0, int x1, int y1, DrawMode mode = DrawMode.Set)
        {
            if (x0 == x1 || y0 == y1)
            {
                Fill(x0 < x1 ? x0 : x1, y0 < y1 ? y0 : y1, (x0 < x1 ? x1 : x0) + 1L, (y0 < y1 ? y1 : y0) + 1L, mode);
                return;
            }

            CallLog log = Raster.Log;
            if (log == null || log.Begin(Call.OfShape(Call.Line, mode, false, 0), x0, y0, Call.Pair(x1, y1), null) != Answer.Skip)
            {
                _lines.Draw(x0, y0, x1, y1, mode);
                log?.End(0);
            }
        }

        /// <summary>Draws the outline of a rectangle with round corners. A radius that is too large is reduced.</summary>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, DrawMode mode = DrawMode.Set) => Rounded(x, y, width, height, radius, false, mode);

        /// <summary>Fills a rectangle with round corners.</summary>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, DrawMode mode = DrawMode.Set) => Rounded(x, y, width, height, radius, true, mode);

        /// <summary>Draws a circle around (x, y), 2 * radius + 1 pixels across.</summary>
        public void DrawCircle(int x, int y, int radius, DrawMode mode = DrawMode.Set) => DrawEllipse(x, y, radius, radius, mode);

        /// <summary>Fills a circle around (x, y).</summary>
        public void FillCircle(int x, int y, int radius, DrawMode mode = DrawMode.Set) => FillEllipse(x, y, radius, radius, mode);

        /// <summary>Draws an ellipse around (x, y).</summary>
        public void DrawEllipse(int x, int y, int radiusX, int radiusY, DrawMode mode = DrawMode.Set) => Ellipse(x, y, radiusX, radiusY, false, mode);

        /// <summary>Fills an ellipse around (x, y).</summary>
        public void FillEllipse(int x, int y, int radiusX, int radiusY, DrawMode mode = DrawMode.Set) => Ellipse(x, y, radiusX, radiusY, true, mode);

        /// <summary>Draws part of a circle. Angles are degrees clockwise from three o'clock; a negative sweep goes the other way.</summary>
        public void DrawArc(int x, int y, int radius, int startAngle, int sweepAngle, DrawMode mode = DrawMode.Set) => Arc(x, y, radius, startAngle, sweepAngle, false, mode);

        /// <summary>Fills the slice of a circle between an arc and its centre.</summary>
        public void FillArc(int x, int y, int radius, int startAngle, int sweepAngle, DrawMode mode = DrawMode.Set) => Arc(x, y, radius, startAngle, sweepAngle, true, mode);

        /// <summary>Draws the outline of a triangle.</summary>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, DrawMode mode = DrawMode.Set) => Triangle(x0, y0, x1, y1, x2, y2, false, mode);

        /// <summary>Fills a triangle, its outline included.</summary>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, DrawMode mode = DrawMode.Set) => Triangle(x0, y0, x1, y1, x2, y2, true, mode);

        private void Fill(long left, long top, long right, long bottom, DrawMode mode)
        {
            CallLog log = Raster.Log;
            if (log != null)
            {
                Answer answer = log.Begin(Call.OfRectangle(mode, left, top, right, bottom), (int)left, (int)top, Call.Pair((int)right, (int)bottom), null);
                if (answer == Answer.Skip)
                {
                    return;
                }

                if (answer == Answer.Amend && Call.Second(log.PreviousDetail) == bottom)
                {
                    // Of a bar that grows or shrinks, only the end changes.
                    int kept = Raster.Clamp(Call.First(log.PreviousDetail), 0, (int)right);
                    log.EraseFrom(kept);
                    left = kept > left ? kept : left;
                }
                else if (answer == Answer.Amend)
                {
                    log.EraseFrom(0);
                }
            }

            Raster.Fill(left, top, right, bottom, mode);
            log?.End(0);
        }

        private void Rounded(int x, int y, int width, int height, int radius, bool filled, DrawMode mode)
        {
            CallLog log = Raster.Log;
            if (log == null || log.Begin(Call.OfShape(Call.Rounded, mode, filled, radius), x, y, Call.Pair(width, height), null) != Answer.Skip)
            {
                _ovals.Rounded(x, y, width, height, radius, filled, mode);
                log?.End(0);
            }
        }

        private void Ellipse(int x, int y, int radiusX, int radiusY, bool filled, DrawMode mode)
        {
            CallLog log = Raster.Log;
            if (log == null || log.Begin(Call.OfShape(Call.Ellipse, mode, filled, 0), x, y, Call.Pair(radiusX, radiusY), null) != Answer.Skip)
            {
                _ovals.Oval(x, y, x, y, radiusX, radiusY, Ovals.FullTurn, filled, mode);
                log?.End(0);
            }
        }

        private void Arc(int x, int y, int radius, int start, int sweep, bool filled, DrawMode mode)
        {
            CallLog log = Raster.Log;
            if (log == null || log.Begin(Call.OfShape(Call.Arc, mode, filled, radius), x, y, Call.Pair(start, sweep), null) != Answer.Skip)
            {
                _ovals.Arc(x, y, radius, start, sweep, filled, mode);
                log?.End(0);
            }
        }

        private void Triangle(int x0, int y0, int x1, int y1, int x2, int y2, bool filled, DrawMode mode)
        {
            CallLog log = BeginUnknown();
            _triangles.Draw(x0, y0, x1, y1, x2, y2, filled, mode);
            log?.End(0);
        }
    }
}
