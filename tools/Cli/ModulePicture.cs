using nanoDisplays.Simulator;
using SkiaSharp;

namespace nanoDisplays.Cli;

/// <summary>Draws dots as the real modules show them.</summary>
internal sealed record ModulePicture(Picture Dots, bool HasCells, SKColor Ground, SKColor Off, SKColor On)
{
    private const int White = 0xFFFFFF;
    private const int Margin = 14;
    private const int Bezel = 8;

    // Large assets get smaller dots, which keeps the image within bounds.
    private int Pitch => Math.Max(Dots.Width, Dots.Height) > 1024 ? 1 : 5;

    private int Width => Position(Dots.Width - 1, 5) + Pitch + Margin + Bezel;

    private int Height => Position(Dots.Height - 1, 8) + Pitch + Margin + Bezel;

    internal static ModulePicture Oled(Picture dots, double brightness = 1)
    {
        double level = 0.2 + (0.8 * Math.Sqrt(brightness));
        return new(dots, false, new SKColor(4, 6, 10), new SKColor(14, 18, 24), new SKColor((byte)(205 * level), (byte)(240 * level), (byte)(255 * level)));
    }

    // A plain backlight is the usual yellow-green. An RGB one tints grey glass.
    internal static ModulePicture Lcd(Picture dots, int backlight = White)
    {
        SKColor Tinted(int level) => new((byte)(40 + ((backlight >> 16) * level / 255)), (byte)(40 + (((backlight >> 8) & 255) * level / 255)), (byte)(40 + ((backlight & 255) * level / 255)));
        return backlight switch
        {
            White => new(dots, true, new SKColor(158, 196, 52), new SKColor(146, 184, 46), new SKColor(22, 36, 14)),
            0 => new(dots, true, new SKColor(84, 100, 52), new SKColor(78, 94, 48), new SKColor(22, 30, 16)),
            _ => new(dots, true, Tinted(210), Tinted(196), new SKColor(14, 14, 18)),
        };
    }

    internal static ModulePicture Of(SimulatedDisplay glass)
    {
        var dots = new Picture(glass.Width, glass.Height, glass.GetPixel);
        return glass switch
        {
            SimulatedOled oled => Oled(dots, oled.Brightness),
            SimulatedSsd1327 grey => Oled(dots, BrightestGrey(grey) / 15.0 * (grey.Contrast + 128) / 383),
            SimulatedLcd lcd => Lcd(dots, lcd.BacklightColor),
            _ => new(dots, false, new SKColor(178, 192, 170), new SKColor(169, 184, 162), new SKColor(26, 32, 34)),
        };
    }

    /// <summary>The modules, one below the other.</summary>
    internal static byte[] ToPng(params IReadOnlyList<ModulePicture> modules)
    {
        using var bitmap = new SKBitmap(modules.Max(module => module.Width), modules.Sum(module => module.Height + Bezel) - Bezel);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.Transparent);
        foreach (ModulePicture module in modules)
        {
            module.Draw(canvas);
            canvas.Translate(0, module.Height + Bezel);
        }

        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    private static int BrightestGrey(SimulatedSsd1327 glass) => Enumerable.Range(0, glass.Width * glass.Height).Max(i => glass.GetGray(i % glass.Width, i / glass.Width));

    // LCD cells have a dot's width between them.
    private int Position(int dot, int cellSize) => Bezel + Margin + ((dot + (HasCells ? dot / cellSize : 0)) * Pitch);

    private void Draw(SKCanvas canvas)
    {
        using var paint = new SKPaint { Color = new SKColor(44, 46, 52), IsAntialias = true };
        canvas.DrawRoundRect(0, 0, Width, Height, Bezel, Bezel, paint);
        paint.IsAntialias = false;
        paint.Color = Ground;
        canvas.DrawRect(Bezel, Bezel, Width - (2 * Bezel), Height - (2 * Bezel), paint);
        int size = Math.Max(1, Pitch - 1);
        for (int y = 0; y < Dots.Height; y++)
        {
            for (int x = 0; x < Dots.Width; x++)
            {
                paint.Color = Dots[x, y] ? On : Off;
                canvas.DrawRect(Position(x, 5), Position(y, 8), size, size, paint);
            }
        }
    }
}
