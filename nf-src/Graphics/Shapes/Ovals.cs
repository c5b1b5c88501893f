namespace nanoDisplays
{
    // Circles, ellipses, arcs and round corners. A pixel is in an ellipse if its centre is within the radii plus a half.
    // An outline is the pixels of a shape that have a neighbour outside it.
    internal sealed class Ovals
    {
        internal const int FullTurn = 360;

        private readonly Raster _raster;
        private readonly Runs _runs;

        // The arc being drawn: its sweep, and the directions of its ends scaled by 2^20.
        private int _sweep;
        private long _startX;
        private long _startY;
        private long _endX;
        private long _endY;

        // Rows before the first and from the second on are wholly within the sweep.
        private int _wholeAbove;
        private int _wholeBelow;

        // The oval being drawn: the box that its centre is stretched to, both edges included.
        private long _left;
        private long _top;
        private long _right;
        private long _bottom;

        internal Ovals(Raster raster, Runs runs)
        {
            _raster = raster;
            _runs = runs;
        }

        // CoreLibrary has no Math class, so this sums the Taylor series. The result is scaled by 2^20.
        internal static long Sine(int degrees)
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

        // For how many steps a value keeps its sign.
        private static int SameSignFor(long value, long step) => (int)(value < 0 ? ~value / step : value / -step) + 1;

        internal void Arc(int x, int y, int radius, int start, int sweep, bool filled, DrawMode mode)
        {
            sweep = Raster.Clamp(sweep, -FullTurn, FullTurn);
            start = (start % FullTurn) + (sweep < 0 ? sweep : 0);
            sweep = sweep < 0 ? -sweep : sweep;

            // A gauge's arc takes in the whole upper half, where no run needs cutting.
            int sinceThree = (FullTurn - (start % FullTurn)) % FullTurn;
            _wholeAbove = (sinceThree + 180) % FullTurn <= sweep - 180 ? y : int.MinValue;
            _wholeBelow = sinceThree <= sweep - 180 && y < int.MaxValue ? y + 1 : int.MaxValue;
            _startX = Sine(start + 90);
            _startY = Sine(start);
            _endX = Sine(start + sweep + 90);
            _endY = Sine(start + sweep);
            Oval(x, y, x, y, sweep == 0 ? -1 : radius, radius, sweep, filled, mode);
        }

        internal void Rounded(int x, int y, int width, int height, int radius, bool filled, DrawMode mode)
        {
            if (width > 0 && height > 0)
            {
                radius = Raster.Clamp(radius, 0, ((width < height ? width : height) - 1) / 2);
                Oval((long)x + radius, (long)y + radius, (long)x + width - 1 - radius, (long)y + height - 1 - radius, radius, radius, FullTurn, filled, mode);
            }
        }

        // An ellipse whose centre is stretched to the box from (left, top) to (right, bottom), both included.
        internal void Oval(long left, long top, long right, long bottom, int radiusX, int radiusY, int sweep, bool filled, DrawMode mode)
        {
            if (radiusX < 0 || radiusY < 0)
            {
                return;
            }

            _sweep = sweep;
            if (filled || bottom - top + (2L * radiusY) < 2)
            {
                _raster.Fill(left + 1, top - radiusY, right, bottom + radiusY + 1, mode);
            }
            else
            {
                _raster.Fill(left + 1, top - radiusY, right, top - radiusY + 1, mode);
                _raster.Fill(left + 1, bottom + radiusY, right, bottom + radiusY + 1, mode);
            }

            _left = left;
            _top = top;
            _right = right;
            _bottom = bottom;
            if (!_runs.Begin(left - radiusX, top - radiusY, right + radiusX + 1, bottom + radiusY + 1, mode))
            {
                return;
            }

            int first = _runs.Left;
            int end = _runs.Right;

            // If the clip cuts neither side more than the other, the two mirror each other and are worked out once.
            if (left - first == end - 1 - right)
            {
                Sides(0, left - first, -1, true, radiusX, radiusY, filled);
            }
            else
            {
                long nearest = left == right ? 1 : 0;
                Sides(left < end ? 0 : left - end + 1, left - first, -1, false, radiusX, radiusY, filled);
                Sides(first - right > nearest ? first - right : nearest, end - 1 - right, 1, false, radiusX, radiusY, filled);
            }

            _runs.End();
        }

        // The columns at some distances to the left (-1) or right (1) of the centre, and if mirrored those opposite too.
        private void Sides(long distance, long last, int side, bool mirrored, int radiusX, int radiusY, bool filled)
        {
            // A reach outside this band puts the edge outside the canvas, so the time does not grow with the radius.
            // Reaches count from its low end, which keeps them small.
            long near = _top - _raster.RowCount > -_bottom ? _top - _raster.RowCount : -_bottom;
            long far = _top > _raster.RowCount - _bottom ? _top : _raster.RowCount - _bottom;
            long low = near > 0 ? near - 1 : -1;
            int top = Raster.Clamp(_top - low, -Bitmap.MaxSize, 4 * Bitmap.MaxSize);
            int bottom = Raster.Clamp(_bottom + low, -4 * Bitmap.MaxSize, 2 * Bitmap.MaxSize);
            int outer = Raster.Clamp(radiusY - low, 0, (int)((far > 0 ? far : 0) + 1 - low));
            int x = Raster.Clamp((side < 0 ? _left : _right) + (side * distance), 0, Bitmap.MaxSize) - side;
            int twin = mirrored ? (int)(_right - _left) - 2 : 0;
            int spread = mirrored ? 2 : 0;
            double a = radiusX + 0.5;
            double b = radiusY + 0.5;
            double reach = low + outer;

            // Each turn finds the reach of a column, and draws the one before it, whose outline ends at that reach.
            int drawn = -1;
            for (double d = distance, end = last + 1; d <= end; d++, drawn = outer, x += side, twin += spread)
            {
                for (double limit = (a - d) * (a + d) * b * b / (a * a); outer > 0 && reach * reach > limit; reach--)
                {
                    outer--;
                }

                if (drawn < 0)
                {
                    continue;
                }

                int inner = outer < drawn ? outer + 1 : drawn;
                if (filled || reach < 0 || top - inner + 1 >= bottom + inner)
                {
                    SweptRun(x, twin, top - drawn, bottom + drawn + 1);
                }
                else if (_sweep == FullTurn)
                {
                    _runs.Draw(x, twin, top - drawn, top - inner + 1);
                    _runs.Draw(x, twin, bottom + inner, bottom + drawn + 1);
                }
                else
                {
                    SweptRun(x, twin, top - drawn, top - inner + 1);
                    SweptRun(x, twin, bottom + inner, bottom + drawn + 1);
                }
            }
        }

        // Draws the parts of a run and its twin that lie within the sweep.
        private void SweptRun(int x, int twin, int top, int bottom)
        {
            if (_sweep == FullTurn || bottom <= _wholeAbove || top >= _wholeBelow)
            {
                _runs.Draw(x, twin, top, bottom);
                return;
            }

            for (int mirror = x + twin; ; x = mirror)
            {
                // Each is linear in the row, so it changes sign at most once. The run is cut where one does.
                for (int y = top, end; y < bottom; y = end)
                {
                    long afterStart = (_startX * (y - _top)) - (_startY * (x - _left));
                    long beforeEnd = (_endY * (x - _left)) - (_endX * (y - _top));
                    end = bottom;
                    if ((afterStart ^ (afterStart + ((end - y - 1) * _startX))) < 0)
                    {
                        end = y + SameSignFor(afterStart, _startX);
                    }

                    if ((beforeEnd ^ (beforeEnd - ((end - y - 1) * _endX))) < 0)
                    {
                        end = y + SameSignFor(beforeEnd, -_endX);
                    }

                    if ((_sweep <= 180 ? afterStart | beforeEnd : afterStart & beforeEnd) >= 0)
                    {
                        _runs.Draw(x, 0, y, end);
                    }
                }

                if (x == mirror)
                {
                    return;
                }
            }
        }
    }
}
