using System.Runtime.InteropServices;
using SkiaSharp;

namespace nanoDisplays.Cli.Assets;

/// <summary>A picture in 256 shades, from unlit to lit.</summary>
internal sealed record Shades(int Width, int Height, byte[] Levels)
{
    internal const int MostPixels = 25_000_000;

    /// <summary>Below this, a shade is as good as unlit.</summary>
    internal const int Black = 16;

    internal static void CheckSize(long width, long height)
    {
        if (width is < 1 or > 16384 || height is < 1 or > 16384 || width * height > MostPixels)
        {
            throw new UserError($"a picture of {width}x{height} is outside the limits of 16384 pixels a side and {MostPixels / 1_000_000} million in all");
        }
    }

    internal static Shades Of(Picture picture, bool invert) =>
        Of(picture.Width, picture.Height, (x, y) => picture[x, y] != invert ? byte.MaxValue : byte.MinValue);

    internal static Shades Of(int width, int height, Func<int, int, byte> level)
    {
        byte[] levels = new byte[width * height];
        for (int i = 0; i < levels.Length; i++)
        {
            levels[i] = level(i % width, i / width);
        }

        return new(width, height, levels);
    }

    internal Shades Crop(int left, int top, int width, int height) => Of(width, height, (x, y) => Levels[((top + y) * Width) + left + x]);

    /// <summary>The largest size within a box that keeps the proportions.</summary>
    internal (int Width, int Height) SizeWithin((int Width, int Height) box)
    {
        double scale = Math.Min((double)box.Width / Width, (double)box.Height / Height);
        return (Math.Max(1, (int)Math.Round(Width * scale)), Math.Max(1, (int)Math.Round(Height * scale)));
    }

    /// <summary>If most of a shape on a transparent or black ground is below a threshold, the usual shade of that part.</summary>
    /// <param name="cover">How opaque each pixel is.</param>
    /// <param name="threshold">The least shade that is lit.</param>
    internal int? DarkShape(Shades? cover, int threshold)
    {
        bool cutOut = cover is not null && cover.Levels.Min() < 128;
        if (!cutOut && Levels[0] >= Black)
        {
            return null;
        }

        int[] counts = new int[256];
        for (int i = 0; i < Levels.Length; i++)
        {
            counts[Levels[i]] += (cutOut ? cover!.Levels[i] >= 192 : Levels[i] >= 2 * Black) ? 1 : 0;
        }

        // The soft edges of a thin, light shape are dark too, but they have no shade in common.
        int commonest = Array.IndexOf(counts, counts[..threshold].Max());
        return counts[..threshold].Sum() > counts[threshold..].Sum() && (cutOut || counts[commonest] > counts[threshold..].Max()) ? commonest : null;
    }

    /// <summary>Averages when shrinking, and keeps edges hard when enlarging.</summary>
    internal Shades Resize(int width, int height)
    {
        if (width == Width && height == Height)
        {
            return this;
        }

        using var source = new SKBitmap(new SKImageInfo(Width, Height, SKColorType.Gray8, SKAlphaType.Opaque));
        Marshal.Copy(Levels, 0, source.GetPixels(), Levels.Length);
        using SKBitmap resized = source.Resize(
            new SKSizeI(width, height), width < Width ? new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear) : new SKSamplingOptions(SKFilterMode.Nearest));
        return new(width, height, resized.Bytes);
    }

    /// <summary>Lights the pixels at or above the threshold, spreading each one's error as Floyd and Steinberg do if asked to dither.</summary>
    internal Picture ToPicture(int threshold, bool dither)
    {
        int stride = Width + 2;
        float[] errors = new float[stride * (Height + 1)];
        return new Picture(Width, Height, (x, y) =>
        {
            int at = (y * stride) + x + 1;
            float level = Levels[(y * Width) + x] + errors[at];
            float error = dither ? (level - (level >= threshold ? 255 : 0)) / 16 : 0;
            errors[at + 1] += 7 * error;
            errors[at + stride - 1] += 3 * error;
            errors[at + stride] += 5 * error;
            errors[at + stride + 1] += error;
            return level >= threshold;
        });
    }
}
