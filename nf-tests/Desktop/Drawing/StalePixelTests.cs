namespace nanoDisplays.Tests;

/// <summary>Whatever interrupts a frame or a flush, the next flush leaves the glass equal to the picture.</summary>
public class StalePixelTests
{
    private static readonly char[] s_three = ['a', 'b', 'c'];
    private static readonly int[] s_widths = [-1, 0, 40, 512, int.MaxValue];

    // Every way in which a drawing call can be refused.
    private static readonly Action<OledDisplay>[] s_refused =
    [
        .. from width in s_widths
           from format in new[] { (Decimals: -1, Digits: 1), (Decimals: 10, Digits: 1), (Decimals: 0, Digits: 0), (Decimals: 0, Digits: 13) }
           from call in Numbers(width, format.Decimals, format.Digits)
           select call,
        .. from digits in new[] { 0, 17 } from call in Hexadecimals(digits) select call,
        .. from range in new (char[] Text, int Start, int Count)[] { (null, 0, 0), (s_three, -1, 1), (s_three, 0, -1), (s_three, 2, 2) }
           from call in Texts(range.Text, range.Start, range.Count)
           select call,
        oled => oled.Canvas.DrawTime(0, 8, 1, 60),
        oled => oled.WriteTime(0, 1, -1, 0),
        oled => oled.Canvas.DrawBitmap(0, 8, null),
        oled => oled.Canvas.DrawBitmap(0, 8, null, 0, 0, 8, 8),
        oled => oled.Canvas.DrawBitmap(0, 8, null, scale: 2),
        oled => oled.Canvas.DrawBitmap(0, 8, new Canvas(8, 8), scale: 0),
        oled => oled.Canvas.DrawBitmap(0, 8, oled.Canvas, scale: 2),
        oled => oled.Canvas.DrawBitmap(0, 8, oled.Canvas, Turn.Clockwise),
        oled => oled.Canvas.Font = null,
        oled => oled.Canvas.TextScale = 0,
        oled => oled.GridFont = null,
        oled => new Widgets.Field(oled, 0, 1).Show(5, decimals: 10),
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AFlushThatIsInterruptedAtAnyWriteLosesNothing(bool secondBuffer) => Assert.All(Enumerable.Range(1, 400), seed =>
    {
        int interrupted = 0;
        while (PlayInterrupted(seed, secondBuffer, interrupted))
        {
            interrupted++;
        }
    });

    [Fact]
    public void ARefusedCallInMidFrameLeavesNothingOfTheLastFrame() => Assert.All(s_refused, refused => Assert.All([false, true], goesOn =>
    {
        var rig = new Rig("gme12864");
        var oled = (OledDisplay)rig.Display;
        var expected = new Canvas(128, 64);
        for (int frame = 0; frame < 3; frame++)
        {
            oled.Clear();
            expected.Clear();
            void Draw(int y, string text) => Array.ForEach([oled.Canvas, expected], canvas => canvas.DrawText(0, y, text));
            Draw(0, "A");
            if (frame == 1)
            {
                Assert.ThrowsAny<ArgumentException>(() => refused(oled));
            }
            else
            {
                Draw(8, "B");
                Draw(16, "E");
            }

            if (goesOn)
            {
                Draw(24, "F");
            }

            oled.Flush();
            Assert.Equal(Rig.Dots(expected), rig.Glass.ToString());
        }
    }));

    [Fact]
    public void ModesAndAlignmentsWithoutANameAreNeverTakenForOthers()
    {
        var oled = (OledDisplay)new Rig("ssd1306-64x32").Display;
        var expected = new Canvas(64, 32);
        int[] values = [-1, 0, 1, 3, 4, 11, 32, 35];
        (int Mode, int Alignment)[] all = [.. from mode in values from alignment in values select (mode, alignment)];
        foreach ((int mode, int alignment) in from first in all from second in all from next in new[] { first, second } select next)
        {
            foreach (Canvas canvas in new[] { oled.Canvas, expected })
            {
                canvas.Clear();
                canvas.DrawText(30, 0, "A", (DrawMode)mode, (TextAlignment)alignment);
            }

            Assert.Equal(Rig.Dots(expected), Rig.Dots(oled.Canvas));
        }
    }

    private static Action<OledDisplay>[] Numbers(int width, int decimals, int digits) =>
    [
        oled => oled.Canvas.DrawNumber(0, 8, 5L, decimals, digits: digits),
        oled => oled.Canvas.DrawNumber(0, 8, 5UL, decimals, digits: digits),
        oled => oled.Canvas.DrawNumber(0, 8, 0.5, decimals, digits: digits),
        oled => oled.Canvas.DrawNumberField(0, 8, width, 5L, "%", decimals, digits: digits),
        oled => oled.Canvas.DrawNumberField(0, 8, width, 5UL, null, decimals, digits: digits),
        oled => oled.Canvas.DrawNumberField(0, 8, width, 0.5, null, decimals, digits: digits),
        oled => oled.WriteNumber(0, 1, 5L, decimals, width, digits: digits),
        oled => oled.WriteNumber(0, 1, 5UL, "%", decimals, width, digits: digits),
        oled => oled.WriteNumber(0, 1, 0.5, decimals, width, digits: digits),
    ];

    private static Action<OledDisplay>[] Hexadecimals(int digits) =>
    [
        oled => oled.Canvas.DrawHex(0, 8, 5, digits),
        oled => oled.Canvas.DrawHex(0, 8, 5L, digits),
        oled => oled.WriteHex(0, 1, 5, digits),
        oled => oled.WriteHex(0, 1, 5L, digits),
    ];

    private static Action<OledDisplay>[] Texts(char[] text, int start, int count) =>
    [
        oled => oled.Canvas.DrawText(0, 8, text, start, count),
        oled => oled.Canvas.DrawTextBox(0, 8, 40, 16, text, start, count),
        oled => oled.Write(0, 1, text, start, count),
        oled => oled.WriteField(0, 1, 5, text, start, count),
    ];

    // Drawing from within a write is what another thread does while that write is on the wire. False if there was no such write.
    private static bool PlayInterrupted(int seed, bool secondBuffer, int interrupted)
    {
        var random = new Random(seed);
        var glass = new SimulatedOled(64, 48);
        var bus = new SimulatedBus(glass);
        var oled = new Ssd1306(bus, OledPanel.Size64x48, secondBuffer);
        var expected = new Canvas(64, 48);
        oled.Initialize();
        void Frame()
        {
            (int X, int Y, int Kind)[] calls = [.. Enumerable.Range(0, random.Next(4)).Select(_ => (20 * random.Next(3), 4 * random.Next(12), random.Next(4)))];
            foreach (Canvas canvas in new[] { oled.Canvas, expected })
            {
                canvas.Clear();
                Array.ForEach(calls, call => Draw(canvas, call.X, call.Y, call.Kind));
            }
        }

        int writes = 0;
        bus.Observer = (_, _, _, _, _) =>
        {
            if (writes++ == interrupted)
            {
                Frame();
            }
        };
        for (int frame = 0; frame < 4; frame++)
        {
            Frame();
            int before = writes;
            oled.Flush();
            if (before <= interrupted && interrupted < writes)
            {
                oled.Flush();
            }

            Assert.True(Rig.Dots(expected) == glass.ToString(), $"seed {seed}, write {interrupted}, frame {frame}");
        }

        return interrupted < writes;
    }

    private static void Draw(Canvas canvas, int x, int y, int kind)
    {
        switch (kind)
        {
            case 0: canvas.DrawText(x, y, "Menu"); break;
            case 1: canvas.DrawNumber(x, y, x + y); break;
            case 2: canvas.FillRectangle(x, y, 9, 9); break;
            default: canvas.DrawPixel(x, y); break;
        }
    }
}
