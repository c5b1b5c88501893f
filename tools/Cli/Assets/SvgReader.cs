using System.Xml.Linq;
using SkiaSharp;
using Svg.Skia;

namespace nanoDisplays.Cli.Assets;

/// <summary>Draws an SVG at the size that is wanted, so that its edges are sharp.</summary>
internal static class SvgReader
{
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(20);

    internal static bool Recognizes(string text) => text.AsSpan().TrimStart().StartsWith("<");

    internal static Shades Read(string text, Ink ink, (int Width, int Height)? fit, List<string> warnings)
    {
        XElement root = SvgCleaner.Clean(text, warnings);
        Task<Shades> drawing = Task.Factory.StartNew(() => Draw(root, ink, fit), TaskCreationOptions.LongRunning);
        try
        {
            return drawing.Wait(s_patience) ? drawing.Result : throw new UserError($"the SVG takes more than {s_patience.TotalSeconds} seconds to draw; simplify it, or export it as a PNG");
        }
        catch (AggregateException error)
        {
            throw error.InnerException as UserError ?? new UserError($"the SVG cannot be drawn ({error.InnerException?.Message}); export it as a PNG");
        }
    }

    private static Shades Draw(XElement root, Ink ink, (int Width, int Height)? fit)
    {
        // A snippet from a web page has no namespace.
        foreach (XElement element in root.DescendantsAndSelf().Where(element => element.Name.Namespace == XNamespace.None))
        {
            element.Name = XName.Get(element.Name.LocalName, "http://www.w3.org/2000/svg");
        }

        using var svg = new SKSvg();
        SKPicture? picture = svg.FromSvg(root.ToString(SaveOptions.DisableFormatting));
        SKRect box = picture is { CullRect: { Width: > 0, Height: > 0 } } ? picture.CullRect : throw new UserError("the SVG has no size; give it a viewBox");
        double scale = fit is var (across, down) ? Math.Min(across / box.Width, down / box.Height) : 1;
        (long width, long height) = (Math.Max(1, (long)Math.Round(box.Width * scale)), Math.Max(1, (long)Math.Round(box.Height * scale)));
        Shades.CheckSize(width, height);
        using var bitmap = new SKBitmap(new SKImageInfo((int)width, (int)height, SKColorType.Rgba8888, SKAlphaType.Premul));
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        canvas.Scale(width / box.Width, height / box.Height);
        canvas.DrawPicture(picture, -box.Left, -box.Top);
        return SkiaImageReader.ToShades(bitmap, SKEncodedOrigin.TopLeft, ink);
    }
}
