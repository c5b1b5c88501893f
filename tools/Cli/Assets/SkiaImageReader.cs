using SkiaSharp;

namespace nanoDisplays.Cli.Assets;

/// <summary>What counts as lit.</summary>
internal enum Ink
{
    Light,
    Dark,
    Opaque,
}

/// <summary>PNG, APNG, BMP, GIF, JPEG, WebP and ICO, known by their content.</summary>
internal static class SkiaImageReader
{
    private const long MostPixelsInAllFrames = 100_000_000;

    internal static bool Recognizes(byte[] bytes) =>
        bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, ..] or [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] or [(byte)'B', (byte)'M', ..]
        || IsIcon(bytes) || (bytes.AsSpan().StartsWith("RIFF"u8) && bytes.AsSpan(Math.Min(8, bytes.Length)).StartsWith("WEBP"u8));

    internal static List<Shades> Read(byte[] bytes, Ink ink, bool allFrames, (int Width, int Height)? fit, List<string> warnings)
    {
        using SKData data = SKData.CreateCopy(bytes);
        using SKCodec codec = SKCodec.Create(data) ?? throw new UserError("the picture's header is cut short, damaged, or claims an impossible size");
        Shades.CheckSize(codec.Info.Width, codec.Info.Height);
        ApngReader? animation = ApngReader.Find(bytes);
        int present = animation?.FrameCount ?? codec.FrameCount;
        int count = allFrames ? Math.Max(1, present) : 1;
        if (count > ImageCommand.MostPictures || (long)count * codec.Info.Width * codec.Info.Height > MostPixelsInAllFrames)
        {
            throw new UserError($"{count} frames of this size are beyond the limits of {ImageCommand.MostPictures} frames and {MostPixelsInAllFrames / 1_000_000} million pixels");
        }

        if (present > count)
        {
            warnings.Add($"only the first of {present} frames was converted; --frames takes all");
        }

        if (allFrames && animation is not null)
        {
            return [.. animation.Frames(codec.Info.Width, codec.Info.Height).Select(frame => ToShades(frame, SKEncodedOrigin.TopLeft, ink))];
        }

        // An icon file holds the picture at several sizes, each drawn for its own.
        SKSizeI size = IsIcon(bytes) && fit is var (width, height) ? codec.GetScaledDimensions(Math.Min(1, Math.Min((float)width / codec.Info.Width, (float)height / codec.Info.Height))) : codec.Info.Size;

        // With no colour space the stored values are used as they are, so a gamma or profile chunk changes nothing.
        var info = new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var bitmap = new SKBitmap(info);
        var frames = new List<Shades>();
        for (int i = 0; i < count; i++)
        {
            int prior = i > 0 && codec.GetFrameInfo(i, out SKCodecFrameInfo frame) && frame.RequiredFrame == i - 1 ? i - 1 : -1;
            SKCodecResult result = codec.GetPixels(info, bitmap.GetPixels(), new SKCodecOptions(i, prior));
            frames.Add(result == SKCodecResult.Success
                ? ToShades(bitmap, codec.EncodedOrigin, ink)
                : throw new UserError(result == SKCodecResult.IncompleteInput ? "the picture is cut short" : "the picture's data is damaged"));
        }

        return frames;
    }

    // Colours are premultiplied, so a transparent pixel is unlit whether inverted or not.
    internal static Shades ToShades(SKBitmap bitmap, SKEncodedOrigin origin, Ink ink)
    {
        bool swapped = origin >= SKEncodedOrigin.LeftTop;
        bool flipX = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        bool flipY = origin is SKEncodedOrigin.BottomLeft or SKEncodedOrigin.BottomRight or SKEncodedOrigin.RightBottom or SKEncodedOrigin.RightTop;
        (int width, int height, byte[] rgba) = (bitmap.Width, bitmap.Height, bitmap.Bytes);
        return Shades.Of(swapped ? height : width, swapped ? width : height, (x, y) =>
        {
            (x, y) = swapped ? (y, x) : (x, y);
            int at = 4 * (((flipY ? height - 1 - y : y) * width) + (flipX ? width - 1 - x : x));
            int light = ((299 * rgba[at]) + (587 * rgba[at + 1]) + (114 * rgba[at + 2]) + 500) / 1000;
            return (byte)(ink switch { Ink.Light => light, Ink.Dark => Math.Max(0, rgba[at + 3] - light), _ => rgba[at + 3] });
        });
    }

    private static bool IsIcon(byte[] bytes) => bytes is [0, 0, 1, 0, not 0, 0, ..];
}
