namespace nanoDisplays.Tests;

/// <summary>The plain definition of each shape, one pixel at a time, in arithmetic that cannot overflow.</summary>
internal static class ReferenceShapes
{
    internal delegate bool Shape(long x, long y);

    internal static Shape Rectangle(long left, long top, long width, long height) => (x, y) => x >= left && x < left + width && y >= top && y < top + height;

    internal static Shape Outline(Shape solid) => (x, y) => solid(x, y) && !(solid(x - 1, y) && solid(x + 1, y) && solid(x, y - 1) && solid(x, y + 1));

    internal static Shape Ellipse(long centreX, long centreY, long radiusX, long radiusY) => (x, y) =>
    {
        (Int128 a, Int128 b, Int128 dx, Int128 dy) = ((2 * radiusX) + 1, (2 * radiusY) + 1, 2 * Math.Abs(x - centreX), 2 * Math.Abs(y - centreY));
        return dx < a && dy < b && (UInt128)(dy * a) * (UInt128)(dy * a) <= (UInt128)((a * a) - (dx * dx)) * (UInt128)(b * b);
    };

    internal static Shape Rounded(long left, long top, long width, long height, long radius) => (x, y) =>
    {
        long r = Math.Max(0, Math.Min(radius, (Math.Min(width, height) - 1) / 2));
        return width > 0 && height > 0 && Ellipse(Math.Clamp(x, left + r, left + width - 1 - r), Math.Clamp(y, top + r, top + height - 1 - r), r, r)(x, y);
    };

    // The ends of an arc point along whole multiples of 2^-20.
    internal static Shape Sector(Shape circle, long centreX, long centreY, long start, long sweep) => (x, y) =>
    {
        long size = Math.Min(360, Math.Abs(sweep));
        long from = (start % 360) - (sweep < 0 ? size : 0);
        long Side(long degrees) => ((long)Math.Round(double.CosPi(degrees / 180.0) * (1 << 20)) * (y - centreY)) - ((long)Math.Round(double.SinPi(degrees / 180.0) * (1 << 20)) * (x - centreX));
        return size > 0 && circle(x, y) && (size == 360 || (size <= 180 ? Side(from) >= 0 && Side(from + size) <= 0 : Side(from) >= 0 || Side(from + size) <= 0));
    };

    internal static Shape Line(long x0, long y0, long x1, long y1)
    {
        (long dx, long dy) = (Math.Abs(x1 - x0), Math.Abs(y1 - y0));
        return dy > dx ? (x, y) => Line(y0, x0, y1, x1)(y, x)
            : x1 < x0 ? Line(x1, y1, x0, y0)
            : (x, y) => x >= x0 && x <= x1 && y == (dx == 0 ? y0 : y0 + (Math.Sign(y1 - y0) * ((((Int128)(x - x0) * dy) + (dx / 2)) / dx)));
    }

    internal static Shape Triangle(long x0, long y0, long x1, long y1, long x2, long y2, bool filled) => (x, y) =>
    {
        int Side(long ax, long ay, long bx, long by) => Int128.Sign(((Int128)(bx - ax) * (y - ay)) - ((Int128)(by - ay) * (x - ax)));
        bool inside = Math.Abs(Side(x0, y0, x1, y1) + Side(x1, y1, x2, y2) + Side(x2, y2, x0, y0)) == 3;
        return (filled && inside) || Line(x0, y0, x1, y1)(x, y) || Line(x1, y1, x2, y2)(x, y) || Line(x2, y2, x0, y0)(x, y);
    };
}
