using CsCheck;
using static nanoDisplays.Tests.ReferenceShapes;

namespace nanoDisplays.Tests;

/// <summary>A random drawing call, which can be made on a canvas and on a plain array of pixels.</summary>
internal sealed record DrawCall(int Kind, DrawMode Mode, int[] N, int[] Clip, int Seed)
{
    private const int Kinds = 22;

    private static readonly Font[] s_fonts = [Font.Default, Fonts.Square8, Fonts.Tiny, Fonts.Proportional8, Fonts.European10, Fonts.Large16, Fonts.Digits24];

    private static readonly Gen<int> s_number = Gen.Frequency<int>(
        (12, Gen.Int[-6, 45]), (5, Gen.Int[-40, 180]), (4, Gen.Int[0, 5].Select(page => page * 8)), (1, Gen.Int), (1, Gen.OneOf(int.MinValue, int.MinValue + 1, int.MaxValue - 1, int.MaxValue)));

    internal static Gen<DrawCall> Any { get; } = Gen.Select(
        Gen.Int[0, Kinds - 1], Gen.Enum<DrawMode>(), s_number.Array[6], Gen.Frequency<int[]>((2, Gen.Const(Array.Empty<int>())), (1, s_number.Array[4])), Gen.Int[0, 1_000_000],
        (kind, mode, numbers, clip, seed) => new DrawCall(kind, mode, numbers, clip, seed));

    public override string ToString() => $"{Kind} {Mode} ({string.Join(", ", N)}) clip ({string.Join(", ", Clip)}) seed {Seed}";

    internal static Bitmap Noise(Random random, int width, int height)
    {
        byte[] pages = new byte[width * ((height + 7) / 8)];
        random.NextBytes(pages);
        return new Bitmap(width, height, pages);
    }

    /// <summary>Makes the call, and returns what the canvas should then hold.</summary>
    internal Picture Apply(Canvas canvas, Picture before)
    {
        canvas.ResetClip();
        Shape clip = Rectangle(0, 0, canvas.Width, canvas.Height);
        if (Clip.Length > 0)
        {
            canvas.SetClip(Clip[0], Clip[1], Clip[2], Clip[3]);
            clip = Rectangle(Clip[0], Clip[1], Clip[2], Clip[3]);
        }

        (Func<long, long, bool?> source, DrawMode mode) = Kind < 13 ? (Lit(DrawShape(canvas)), Mode) : DrawPicture(canvas, before, clip);
        return new Picture(canvas.Width, canvas.Height, (x, y) => !clip(x, y) || source(x, y) is not bool lit ? before[x, y] : mode switch
        {
            DrawMode.Set => before[x, y] || lit,
            DrawMode.Clear => before[x, y] && !lit,
            DrawMode.Xor => before[x, y] ^ lit,
            DrawMode.Opaque => lit,
            _ => !lit,
        });
    }

    private static Func<long, long, bool?> Lit(Shape shape) => (x, y) => shape(x, y) ? true : null;

    private Shape DrawShape(Canvas canvas)
    {
        (int a, int b, int c, int d, int e, int f) = (N[0], N[1], N[2], N[3], N[4], N[5]);
        (int start, int sweep) = (unchecked(d * 15), unchecked(e * 9));
        (Action draw, Shape shape) = Kind switch
        {
            0 => (() => canvas.DrawPixel(a, b, Mode), Rectangle(a, b, 1, 1)),
            1 => (() => canvas.DrawLine(a, b, c, d, Mode), Line(a, b, c, d)),
            2 => (() => canvas.FillRectangle(a, b, c, d, Mode), Rectangle(a, b, c, d)),
            3 => (() => canvas.DrawRectangle(a, b, c, d, Mode), Outline(Rectangle(a, b, c, d))),
            4 => (() => canvas.FillRoundedRectangle(a, b, c, d, e, Mode), Rounded(a, b, c, d, e)),
            5 => (() => canvas.DrawRoundedRectangle(a, b, c, d, e, Mode), Outline(Rounded(a, b, c, d, e))),
            6 => (() => canvas.FillEllipse(a, b, c, d, Mode), Ellipse(a, b, c, d)),
            7 => (() => canvas.DrawEllipse(a, b, c, d, Mode), Outline(Ellipse(a, b, c, d))),
            8 => (() => canvas.DrawCircle(a, b, c, Mode), Outline(Ellipse(a, b, c, c))),
            9 => (() => canvas.FillArc(a, b, c, start, sweep, Mode), Sector(Ellipse(a, b, c, c), a, b, start, sweep)),
            10 => (() => canvas.DrawArc(a, b, c, start, sweep, Mode), Sector(Outline(Ellipse(a, b, c, c)), a, b, start, sweep)),
            11 => (() => canvas.DrawTriangle(a, b, c, d, e, f, Mode), Triangle(a, b, c, d, e, f, filled: false)),
            _ => ((Action)(() => canvas.FillTriangle(a, b, c, d, e, f, Mode)), Triangle(a, b, c, d, e, f, filled: true)),
        };
        draw();
        return shape;
    }

    private (Func<long, long, bool?> Source, DrawMode Mode) DrawPicture(Canvas canvas, Picture before, Shape clip)
    {
        (int a, int b, int c, int d, int e, int f) = (N[0], N[1], N[2], N[3], N[4], N[5]);
        var random = new Random(Seed);
        Shape whole = Rectangle(0, 0, canvas.Width, canvas.Height);
        if (Kind == 13)
        {
            canvas.Scroll(a, b, c, d, e, f);
            bool Inside(long x, long y) => whole(x, y) && clip(x, y) && Rectangle(a, b, c, d)(x, y);
            return ((x, y) => Inside(x, y) ? Inside(x - e, y - f) && before[(int)(x - e), (int)(y - f)] : null, DrawMode.Opaque);
        }

        if (Kind < 17)
        {
            Bitmap bitmap = Kind == 14 ? canvas : Noise(random, random.Next(1, 70), random.Next(1, 30));
            Picture pixels = Kind == 14 ? before : new Picture(bitmap.Width, bitmap.Height, bitmap.GetPixel);
            (c, d, e, f) = Kind == 15 ? (0, 0, bitmap.Width, bitmap.Height) : (c / 2, d / 2, e, f);
            canvas.DrawBitmap(a, b, bitmap, c, d, e, f, Mode);
            return ((x, y) => Rectangle(a, b, e, f)(x, y) && Rectangle(0, 0, pixels.Width, pixels.Height)(x - a + c, y - b + d) ? pixels[(int)(x - a + c), (int)(y - b + d)] : null, Mode);
        }

        // The last two kinds stay near the fastest path.
        bool plain = Kind >= 20;
        canvas.Font = s_fonts[random.Next(plain ? 2 : s_fonts.Length)];
        canvas.TextScale = plain ? 1 : random.GetItems([1, 1, 1, 2, 2, 3, 4, 9], 1)[0];
        string text = random.GetString(plain ? "Wag1.%#_ Wag1.%#_é" : "Wig18.: é€Ж中\n", random.Next(plain ? 12 : 30));
        TextAlignment alignment = plain ? TextAlignment.Left : (TextAlignment)random.Next(3);
        DrawMode mode = plain || Kind == 19 ? DrawMode.Opaque : Mode;
        _ = Kind == 17 ? canvas.DrawText(a, b, ['x', .. text, 'x'], 1, text.Length, mode, alignment) : canvas.DrawText(a, b, text, mode, alignment);
        return (ReferenceText.Of(canvas.Font, canvas.TextScale, a, b, text, alignment), mode);
    }
}
