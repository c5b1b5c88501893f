namespace nanoDisplays
{
    // A pixel is in an ellipse if its centre is within the radii plus a half. An outline is the pixels of a shape that
    // have a neighbour outside it. Shapes go down as vertical runs, which touch one byte per eight pixels.
    public sealed partial class Canvas
    {
        private const int FullTurn = 360;

        // The arc being drawn: its sweep, and the directions of its ends scaled by 2^20.
        private int _sweep;
        private long _startX;
        private long _startY;
        private long _endX;
        private long _endY;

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

        /// <summary>Draws the outline of a rectangle with round corners. A radius that is too large is reduced.</summary>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, DrawMode mode = DrawMode.Set) => Rounded(x, y, width, height, radius, false, mode);

        /// <summary>Fills a rectangle with round corners.</summary>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, DrawMode mode = DrawMode.Set) => Rounded(x, y, width, height, radius, true, mode);

        /// <summary>Draws a circle around (x, y), 2 * radius + 1 pixels across.</summary>
        public void DrawCircle(int x, int y, int radius, DrawMode mode = DrawMode.Set) => DrawEllipse(x, y, radius, radius, mode);

        /// <summary>Fills a circle around (x, y).</summary>
        public void FillCircle(int x, int y, int radius, DrawMode mode = DrawMode.Set) => FillEllipse(x, y, radius, radius, mode);

        /// <summary>Draws an ellipse around (x, y).</summary>
        public void DrawEllipse(int x, int y, int radiusX, int radiusY, DrawMode mode = DrawMode.Set) => Oval(x, y, x, y, radiusX, radiusY, FullTurn, false, mode);

        /// <summary>Fills an ellipse around (x, y).</summary>
        public void FillEllipse(int x, int y, int radiusX, int radiusY, DrawMode mode = DrawMode.Set) => Oval(x, y, x, y, radiusX, radiusY, FullTurn, true, mode);

        /// <summary>Draws part of a circle. Angles are degrees clockwise from three o'clock; a negative sweep goes the other way.</summary>
        public void DrawArc(int x, int y, int radius, int startAngle, int sweepAngle, DrawMode mode = DrawMode.Set) => Arc(x, y, radius, startAngle, sweepAngle, false, mode);

        /// <summary>Fills the slice of a circle between an arc and its centre.</summary>
        public void FillArc(int x, int y, int radius, int startAngle, int sweepAngle, DrawMode mode = DrawMode.Set) => Arc(x, y, radius, startAngle, sweepAngle, true, mode);

        // CoreLibrary has no Math class, so this sums the Taylor series.
        private static long Sine(int degrees)
        {
            degrees = ((degrees % FullTurn) + FullTurn) % FullTurn;
            int acute = degrees % 180;
            double angle = (acute > 90 ? 180 - acute : acute) * 0.017453292519943295;
            double sum = 0;
            double term = angle;
            for (int n = 2; n < 18; n += 2)
            {
                sum += term;
                term *= -angle * angle / (n * (n + 1));
            }

            long scaled = (long)((sum * (1 << 20)) + 0.5);
            return degrees < 180 ? scaled : -scaled;
        }

        // How far an ellipse reaches up and down at a distance from its centre, searched from a neighbour's answer
        // and only between low and high, so that the time does not grow with the radius.
        private static long Reach(long distance, int radiusX, int radiusY, long reach, long low, long high)
        {
            if (distance > radiusX)
            {
                return low;
            }

            double a = radiusX + 0.5;
            double b = radiusY + 0.5;
            double limit = (a - distance) * (a + distance) * b * b / (a * a);
            while (reach < high && (double)(reach + 1) * (reach + 1) <= limit)
            {
                reach++;
            }

            while (reach > low && (double)reach * reach > limit)
            {
                reach--;
            }

            return reach;
        }

        private void Arc(int x, int y, int radius, int start, int sweep, bool filled, DrawMode mode)
        {
            sweep = Clamp(sweep, -FullTurn, FullTurn);
            start = (start % FullTurn) + (sweep < 0 ? sweep : 0);
            sweep = sweep < 0 ? -sweep : sweep;
            _startX = Sine(start + 90);
            _startY = Sine(start);
            _endX = Sine(start + sweep + 90);
            _endY = Sine(start + sweep);
            Oval(x, y, x, y, sweep == 0 ? -1 : radius, radius, sweep, filled, mode);
        }

        private void Rounded(int x, int y, int width, int height, int radius, bool filled, DrawMode mode)
        {
            if (width > 0 && height > 0)
            {
                radius = Clamp(radius, 0, ((width < height ? width : height) - 1) / 2);
                Oval((long)x + radius, (long)y + radius, (long)x + width - 1 - radius, (long)y + height - 1 - radius, radius, radius, FullTurn, filled, mode);
            }
        }

        // An ellipse whose centre is stretched to the box from (left, top) to (right, bottom), both included.
        private void Oval(long left, long top, long right, long bottom, int radiusX, int radiusY, int sweep, bool filled, DrawMode mode)
        {
            if (radiusX < 0 || radiusY < 0)
            {
                return;
            }

            _sweep = sweep;
            if (filled || bottom - top + (2L * radiusY) < 2)
            {
                Fill(left + 1, top - radiusY, right, bottom + radiusY + 1, mode);
            }
            else
            {
                Fill(left + 1, top - radiusY, right, top - radiusY + 1, mode);
                Fill(left + 1, bottom + radiusY, right, bottom + radiusY + 1, mode);
            }

            // Any reach outside this band puts the edge outside the canvas.
            long near = top - RowCount > -bottom ? top - RowCount : -bottom;
            long far = top > RowCount - bottom ? top : RowCount - bottom;
            long low = near > 0 ? near - 1 : -1;
            long high = far > 0 ? far + 1 : 1;
            long reach = low;
            long outer = low;
            int end = Clamp(right + radiusX + 1, 0, _clipRight);
            for (int x = Clamp(left - radiusX, _clipLeft, MaxSize); x < end; x++)
            {
                if (x > left && x < right)
                {
                    continue;
                }

                long distance = x <= left ? left - x : x - right;
                reach = Reach(distance, radiusX, radiusY, reach, low, high);
                outer = filled ? -1 : Reach(distance + 1, radiusX, radiusY, outer, low, high);
                long inner = outer < 0 ? -1 : outer < reach ? outer + 1 : reach;
                if (inner < 0 || top - inner + 1 >= bottom + inner)
                {
                    Run(x, top - reach, bottom + reach + 1, left, top, mode);
                }
                else
                {
                    Run(x, top - reach, top - inner + 1, left, top, mode);
                    Run(x, bottom + inner, bottom + reach + 1, left, top, mode);
                }
            }
        }

        // Draws the parts of a vertical run that lie within the sweep.
        private void Run(int x, long top, long bottom, long centreX, long centreY, DrawMode mode)
        {
            if (_sweep == FullTurn)
            {
                Fill(x, top, x + 1, bottom, mode);
                return;
            }

            int start = Clamp(top, _clipTop, _clipBottom);
            int end = Clamp(bottom, _clipTop, _clipBottom);
            long afterStart = (_startX * (start - centreY)) - (_startY * (x - centreX));
            long beforeEnd = (_endY * (x - centreX)) - (_endX * (start - centreY));
            for (int y = start; y <= end; y++, afterStart += _startX, beforeEnd -= _endX)
            {
                if (y == end || (_sweep <= 180 ? afterStart < 0 || beforeEnd < 0 : afterStart < 0 && beforeEnd < 0))
                {
                    if (start < y)
                    {
                        Fill(x, start, x + 1, y, mode);
                    }

                    start = y + 1;
                }
            }
        }
    }
}
