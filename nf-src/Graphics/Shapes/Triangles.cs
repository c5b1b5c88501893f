namespace nanoDisplays
{
    // A triangle's outline is its three lines, and a filled one is all between them in each column.
    internal sealed class Triangles
    {
        private readonly Raster _raster;
        private readonly Runs _runs;
        private readonly Lines _lines;

        internal Triangles(Raster raster, Runs runs, Lines lines)
        {
            _raster = raster;
            _runs = runs;
            _lines = lines;
        }

        // The rows that a line covers in column x, as top << 16 | bottom (exclusive) within the canvas, which sorts by top; -1 if it has none there.
        private int RowsOfLine(int x, int x0, int y0, int x1, int y1)
        {
            if ((x < x0 && x < x1) || (x > x0 && x > x1))
            {
                return -1;
            }

            long dx = x1 > x0 ? (long)x1 - x0 : (long)x0 - x1;
            long dy = y1 > y0 ? (long)y1 - y0 : (long)y0 - y1;
            long top;
            long bottom;
            if (dx >= dy && dx != 0)
            {
                long moved = Lines.Across((long)x - (x0 < x1 ? x0 : x1), dx, dy);
                top = (x0 < x1 ? y0 : y1) + (x0 < x1 == y0 < y1 ? moved : -moved);
                bottom = top + 1;
            }
            else
            {
                long moved = (long)x - (y0 < y1 ? x0 : x1);
                moved = moved < 0 ? -moved : moved;
                top = (y0 < y1 ? y0 : y1) + Lines.FirstStep(moved, dy, dx);
                bottom = (y0 < y1 ? y0 : y1) + Lines.FirstStep(moved + 1, dy, dx);
            }

            return (Raster.Clamp(top, 0, _raster.RowCount) << 16) | Raster.Clamp(bottom, 0, _raster.RowCount);
        }

        internal void Draw(int x0, int y0, int x1, int y1, int x2, int y2, bool filled, DrawMode mode)
        {
            if (!filled && mode != DrawMode.Xor)
            {
                // Only Xor minds a pixel that is drawn twice.
                _lines.Draw(x0, y0, x1, y1, mode);
                _lines.Draw(x1, y1, x2, y2, mode);
                _lines.Draw(x2, y2, x0, y0, mode);
            }
            else if (x0 > x1)
            {
                Draw(x1, y1, x0, y0, x2, y2, filled, mode);
            }
            else if (x1 > x2)
            {
                Draw(x0, y0, x2, y2, x1, y1, filled, mode);
            }
            else
            {
                SortedTriangle(x0, y0, x1, y1, x2, y2, filled, mode);
            }
        }

        // The corners are in order from left to right.
        private void SortedTriangle(int x0, int y0, int x1, int y1, int x2, int y2, bool filled, DrawMode mode)
        {
            int low = y0 < y1 ? y0 : y1;
            int high = y0 > y1 ? y0 : y1;
            if (!_runs.Begin(x0, low < y2 ? low : y2, x2 + 1L, (high > y2 ? high : y2) + 1L, mode))
            {
                return;
            }

            // Between the corners a column meets two edges, whose rows plain ints can follow unless a corner is far away.
            bool near = (((x0 + Bitmap.MaxSize) | (x2 + Bitmap.MaxSize) | (y0 + Bitmap.MaxSize) | (y1 + Bitmap.MaxSize) | (y2 + Bitmap.MaxSize)) & -(2 * Bitmap.MaxSize)) == 0;
            for (int x = _runs.Left, right = _runs.Right; x < right;)
            {
                if (!filled || !near || x == x0 || x == x1 || x == x2)
                {
                    MergeEdges(x, RowsOfLine(x, x0, y0, x1, y1), RowsOfLine(x, x1, y1, x2, y2), RowsOfLine(x, x2, y2, x0, y0), filled);
                    x++;
                }
                else if (x < x1)
                {
                    x = FillBetween(x, x1 < right ? x1 : right, x0, y0, x1, y1, x0, y0, x2, y2);
                }
                else
                {
                    x = FillBetween(x, x2 < right ? x2 : right, x1, y1, x2, y2, x0, y0, x2, y2);
                }
            }

            _runs.End();
        }

        // Draws the rows of three edges in a column, so that no pixel is hit twice.
        private void MergeEdges(int x, int a, int b, int c, bool filled)
        {
            int first = a < b ? a : b;
            int third = a > b ? a : b;
            first = first < c ? first : c;
            third = third > c ? third : c;
            int second = a ^ b ^ c ^ first ^ third;
            int top = (first < 0 ? second : first) >> 16;
            int bottom = top;
            for (int i = first < 0 ? 1 : 0; i < 3; i++)
            {
                int rows = i switch { 0 => first, 1 => second, _ => third };
                if (!filled && rows >> 16 > bottom)
                {
                    _runs.Draw(x, 0, top, bottom);
                    top = rows >> 16;
                }

                bottom = (rows & 0xFFFF) > bottom ? rows & 0xFFFF : bottom;
            }

            _runs.Draw(x, 0, top, bottom);
        }

        // Fills the columns from x up to end between two edges, each given from left to right, and returns end.
        private int FillBetween(int x, int end, int ax0, int ay0, int ax1, int ay1, int bx0, int by0, int bx1, int by1)
        {
            int a = TopTimesWidth(x, ax0, ay0, ax1, ay1);
            int b = TopTimesWidth(x, bx0, by0, bx1, by1);
            int aWidth = ax1 - ax0, aRise = ay1 - ay0, aRows = Longer(aWidth, aRise);
            int bWidth = bx1 - bx0, bRise = by1 - by0, bRows = Longer(bWidth, bRise);
            for (; x < end; x++, a += aRise, b += bRise)
            {
                int aEdge = a / aWidth;
                int bEdge = b / bWidth;
                int top = aEdge < bEdge ? aEdge : bEdge;
                aEdge = (a + aRows) / aWidth;
                bEdge = (b + bRows) / bWidth;
                _runs.Draw(x, 0, top, aEdge > bEdge ? aEdge : bEdge);
            }

            return end;
        }

        private static int Longer(int width, int rise)
        {
            rise = rise < 0 ? -rise : rise;
            return width > rise ? width : rise;
        }

        // A number that, divided by a line's width, gives its first row in a column between its ends. It grows by the line's rise per column.
        private static int TopTimesWidth(int x, int x0, int y0, int x1, int y1)
        {
            int width = x1 - x0;
            int rise = y1 - y0;
            int longer = Longer(width, rise);
            int exact = (y0 * width) + ((x - x0) * rise);
            return longer == width && rise >= 0 ? exact + (width >> 1) : exact - (longer >> 1) + width - 1;
        }
    }
}
