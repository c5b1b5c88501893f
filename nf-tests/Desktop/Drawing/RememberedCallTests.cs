using CsCheck;

namespace nanoDisplays.Tests;

/// <summary>An OLED's canvas skips the calls that a frame repeats. Nobody may be able to tell.</summary>
public class RememberedCallTests
{
    [Fact]
    public void NearlyEqualFramesEqualThoseDrawnInFull() => Assert.All(Enumerable.Range(1, 6000).AsParallel().Select(seed => (seed, Wrong: new DeviceTests.NearlyEqualFrames(seed).Play(14))), run => Assert.Null(run.Wrong));

    [Fact]
    public void NearlyEqualFramesEqualThePerPixelReference() => Property.Holds(Gen.Select(DrawCall.Any.Array[1, 7], Gen.Select(Gen.Int[0, 9], DrawCall.Any).Array[5]), 150, given =>
    {
        var rig = new Rig("ssd1306-64x48");
        Canvas canvas = ((OledDisplay)rig.Display).Canvas;
        DrawCall[] frame = [.. given.Item1];
        foreach ((int changed, DrawCall other) in given.Item2)
        {
            frame = [.. frame.Select((call, i) => i == changed ? other : call)];
            canvas.Clear();
            Picture expected = frame.Aggregate(new Picture(64, 48, (_, _) => false), (before, call) => call.Apply(canvas, before));
            rig.Display.Flush();
            Assert.Equal(expected.ToString(), rig.Glass.ToString());
        }
    });

    [Fact]
    public void ARepeatedCallLeavesItsPixelsAlone()
    {
        var oled = (OledDisplay)new Rig("gme12864").Display;
        void Frame(int number)
        {
            oled.Clear();
            oled.Canvas.DrawRectangle(0, 0, 128, 64);
            oled.Canvas.DrawLine(0, 11, 127, 11);
            oled.Write(1, 2, "Boiler");
            oled.Canvas.DrawNumber(8, 32, number);
            oled.Flush();
        }

        Frame(215);
        byte[] pixels = (byte[])typeof(Bitmap).GetField("Pixels", System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance).GetValue(oled.Canvas);
        int[] marked = [(1 * 128) + 50, (2 * 128) + 8, (4 * 128) + 9];
        Array.ForEach(marked, at => pixels[at] = 0x5A);
        Frame(216);
        Assert.All(marked, at => Assert.Equal(0x5A, pixels[at]));
    }

    // Without a barrier, a second core reads pixels that are not there yet in about one round of fifty.
    [Fact]
    public async Task AFlushOnAnotherCoreSeesAllOfAShape()
    {
        var rig = new Rig("ssd1306-64x48");
        Canvas canvas = ((OledDisplay)rig.Display).Canvas;
        using var done = new CancellationTokenSource();
        Task flushing = Task.Factory.StartNew(
            () =>
            {
                while (!done.IsCancellationRequested)
                {
                    rig.Display.Flush();
                }
            },
            TaskCreationOptions.LongRunning);
        int lost = 0;
        for (int round = 0; round < 100_000; round++)
        {
            bool lit = round % 2 == 0;
            Thread.SpinWait(round % 60);
            canvas.DrawRectangle(40, 17, 20, 6, lit ? DrawMode.Set : DrawMode.Clear);
            lock (rig.Display)
            {
                rig.Display.Flush();
                lost += (rig.Glass.GetPixel(40, 19), rig.Glass.GetPixel(59, 19), rig.Glass.GetPixel(50, 22)) == (lit, lit, lit) ? 0 : 1;
            }
        }

        await done.CancelAsync();
        await flushing;
        Assert.Equal(0, lost);
    }

    [Fact]
    public async Task AFlushFromAnotherThreadAtAnyMomentLosesNothing()
    {
        for (int round = 0; round < 300; round++)
        {
            (Rig rig, Rig alone) = (new Rig("ssd1306-64x48"), new Rig("ssd1306-64x48"));
            void Frame(Display display, int number)
            {
                Canvas canvas = ((OledDisplay)display).Canvas;
                canvas.Clear();
                canvas.FillRectangle(0, 0, 64, 11);
                canvas.DrawText(2, 2, "Title", DrawMode.Xor);
                canvas.DrawNumber(0, 13, number);
                display.WriteNumber(0, 4, number / 7, width: 5);
                canvas.DrawText(0, 22, number % 3 == 0 ? "on" : "off");
                canvas.DrawRectangle(40, 20, 20, 20);
            }

            Task drawing = Task.Run(() => Enumerable.Range(0, 200).ToList().ForEach(number => Frame(rig.Display, number)));
            while (!drawing.IsCompleted)
            {
                rig.Display.Flush();
            }

            await drawing;
            Frame(alone.Display, 199);
            Assert.True(rig.Display.Flush() && alone.Display.Flush());
            Assert.Equal(alone.Glass.ToString(), rig.Glass.ToString());
        }
    }
}
