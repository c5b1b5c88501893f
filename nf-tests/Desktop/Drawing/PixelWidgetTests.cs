using CsCheck;
using nanoDisplays.Widgets;
using ZXing;

namespace nanoDisplays.Tests;

public class PixelWidgetTests
{
    [Theory]
    [InlineData(64, 230)]
    [InlineData(32, 17)]
    public void AnotherReaderDecodesTheGlassAtEveryLength(int size, int capacity)
    {
        var rig = new Rig(size == 64 ? "gme12864" : "nb-104-0085");
        var code = new QrCode(((OledDisplay)rig.Display).Canvas, 20, 0, size);
        var random = new Random(size);
        Assert.Equal(capacity, code.Capacity);
        foreach (string text in Enumerable.Range(1, capacity).Select(length => random.GetString("WIFI:;abcxyz0189/. ", length)).Append("Łódź 21℃ 😀"[(size == 64 ? 0 : 5)..]))
        {
            code.Show(text);
            rig.Display.Flush();
            Assert.Equal(text, Decode(rig.Glass));
        }

        Assert.Contains($"{capacity} bytes", Assert.Throws<ArgumentException>(() => code.Show(new string('é', (capacity / 2) + 1))).Message);
        code.Redraw();
        Assert.Equal(0, rig.BytesOf(() => rig.Display.Flush()));
    }

    [Theory]
    [InlineData("sh1107-128x128")]
    [InlineData("gme12864")]
    [InlineData("nb-104-0085")]
    public void TheWifiScreenCanBeScanned(string panel)
    {
        var rig = new Rig(panel);
        new Samples.WifiScreen((OledDisplay)rig.Display).Show(0);
        Assert.Equal("WIFI:T:WPA;S:shed-42;P:green-tractor-9;;", Decode(rig.Glass));
    }

    [Fact]
    public void AChangeEqualsARedrawAndStaysInItsBox() => Property.Holds(Gen.Select(Gen.Int[0, 7], Gen.Int[0, 999].Array[1, 40]), 400, given =>
    {
        var canvas = new Canvas(128, 64) { Font = Fonts.Tiny, TextScale = 2 };
        (Widget widget, Action<int> change) = Create(given.Item1, canvas);
        foreach (int dice in given.Item2)
        {
            change(dice);
            string shown = Rig.Dots(canvas);
            widget.Redraw();
            Assert.Equal(Rig.Dots(canvas), shown);
        }

        Assert.Contains('#', Rig.Dots(canvas));
        Assert.Equal((Fonts.Tiny, 2, false), (canvas.Font, canvas.TextScale, canvas.Ellipsis));
        canvas.FillRectangle(given.Item1 == 4 ? 0 : 5, given.Item1 == 4 ? 0 : 3, given.Item1 == 4 ? 128 : 100, 43, DrawMode.Clear);
        Assert.DoesNotContain('#', Rig.Dots(canvas));
    });

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void AnUnchangedValueDrawsNothing(int kind)
    {
        var canvas = new Canvas(128, 64);
        Action<int> change = Create(kind, canvas).Change;
        change(42);
        canvas.FillRectangle(0, 0, 128, 64, DrawMode.Clear);
        change(42);
        Assert.DoesNotContain('#', Rig.Dots(canvas));
    }

    [Fact]
    public void EnlargedAndTurnedPicturesEqualTheReference() => Property.Holds(Gen.Select(Gen.Int[-30, 45], Gen.Int[-30, 45], Gen.Int[0, 5], Gen.Enum<DrawMode>(), Gen.Int), 1500, given =>
    {
        (int left, int top, int kind, DrawMode mode, int seed) = given;
        var random = new Random(seed);
        (Canvas actual, Canvas expected) = (new Canvas(40, 37) { TextScale = 2 }, new Canvas(40, 37));
        Bitmap ground = DrawCall.Noise(random, 40, 37);
        Array.ForEach([actual, expected], canvas => canvas.DrawBitmap(0, 0, ground));
        var text = new Canvas(36, 16) { TextScale = 2 };
        text.DrawText(0, 0, "rpé");
        Bitmap source = kind >= 4 ? text : DrawCall.Noise(random, random.Next(1, 20), random.Next(1, 20));
        Picture result = kind < 2 ? new Picture(source.Width * 3, source.Height * 3, (x, y) => source.GetPixel(x / 3, y / 3))
            : new Picture(source.Height, source.Width, (x, y) => kind % 2 == 0 ? source.GetPixel(y, source.Height - 1 - x) : source.GetPixel(source.Width - 1 - y, x));
        expected.DrawBitmap(left, top, new Bitmap(result.Width, result.Height, result.ToPages()), mode);
        Action draw = kind switch
        {
            < 2 => () => actual.DrawBitmap(left, top, source, scale: 3, mode),
            < 4 => () => actual.DrawBitmap(left, top, source, (Turn)(kind % 2), mode),
            _ => () => Assert.Equal(top + 36, actual.DrawText(left, top, "rpé", (Turn)(kind % 2), mode)),
        };
        draw();
        Assert.Equal(Rig.Dots(expected), Rig.Dots(actual));
    });

    [Fact]
    public void EveryIconIsDifferent()
    {
        Icon[] all = Enum.GetValues<Icon>();
        Assert.Equal(2 * all.Length, all.Select(Icons.Small).Concat(all.Select(Icons.Large)).Select(Rig.Dots).Distinct().Count(dots => dots.Contains('#')));
    }

    private static (Widget Widget, Action<int> Change) Create(int kind, Canvas canvas)
    {
        static (Widget, Action<int>) With<T>(T widget, Action<T, int> change)
            where T : Widget => (widget, dice => change(widget, dice));

        return kind switch
        {
            0 => With(new Label(canvas, 5, 3, 100, 43, null, TextAlignment.Center), (label, dice) => label.Show(new string('x', dice % 30), Icons.Small((Icon)(dice % 9)))),
            1 => With(new Reading(canvas, 5, 3, 100, Fonts.Digits24, "°C", "Boiler"), (reading, dice) => reading.Show(dice * dice / 50.0, 1)),
            2 => With(new Bar(canvas, 5, 3, 100, 11), (bar, dice) => bar.Show(dice / 8.0)),
            3 => With(new Gauge(canvas, 5, 3, 100, 43), (gauge, dice) => gauge.Show(dice / 8.0)),
            4 => With(new StatusBar(canvas), (bar, dice) =>
            {
                bar.ShowTitle(new string('x', dice / 40));
                bar.ShowBattery(dice % 101);
                bar.ShowSignal(dice % 5);
            }),
            5 or 6 => With(new Plot(canvas, 5, 3, 100, 43, kind == 5 ? PlotStyle.Bars : PlotStyle.Line), (plot, dice) => plot.Add(dice % 7)),
            _ => With(
                new PixelSettingsMenu(canvas, [.. Enumerable.Range(0, 7).Select(i => i % 3 == 0 ? Setting.Submenu("More", Setting.OnOff("Beep")) : Setting.Number($"Entry {i}", 9, 0, 20, unit: "V"))], 5, 3, 100, 43),
                (menu, dice) => ((dice % 7) switch { 0 => () => menu.Select(), 1 => () => menu.Back(), 2 or 3 => menu.Up, _ => (Action)menu.Down })()),
        };
    }

    // As a camera sees it: enlarged, with the dark rest of the glass around it. ZXing fails to find about one in a
    // hundred perfect codes, its own too, so the camera may also be held at another angle.
    private static string Decode(SimulatedDisplay glass) => Enumerable.Range(0, 4).Select(turns =>
    {
        const int Side = 136 * 4;
        bool Lit(int x, int y, int left) => left == 0 ? glass.GetPixel((x / 4) - 4, (y / 4) - 4) : Lit(y, Side - 1 - x, left - 1);
        byte[] light = [.. Enumerable.Range(0, Side * Side).Select(i => (byte)(Lit(i % Side, i / Side, turns) ? 255 : 0))];
        var picture = new BinaryBitmap(new ZXing.Common.HybridBinarizer(new RGBLuminanceSource(light, Side, Side, RGBLuminanceSource.BitmapFormat.Gray8)));
        return new ZXing.QrCode.QRCodeReader().decode(picture, new Dictionary<DecodeHintType, object> { [DecodeHintType.TRY_HARDER] = true })?.Text;
    }).FirstOrDefault(text => text is not null);
}
