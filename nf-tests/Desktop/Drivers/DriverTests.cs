using System.Reflection;

namespace nanoDisplays.Tests;

public class DriverTests
{
    [Theory]
    [InlineData("ssd1306-128x64", 25)]
    [InlineData("ssd1315-128x64", 32)]
    [InlineData("ssd1309-128x64", 5)]
    public void ScrollsTheWayThePictureFaces(string panel, int framesPerStep)
    {
        for (int i = 0; i < 16; i++)
        {
            var rig = new Rig(panel);
            var oled = (Ssd13xx)rig.Display;
            (oled.Rotation, oled.Mirrored) = ((Rotation)(i % 2 * 180), (i & 2) != 0);
            (var direction, bool diagonal) = ((ScrollDirection)(i / 4 % 2), i >= 8);
            oled.Canvas.DrawPixel(30, 20);
            oled.Canvas.DrawPixel(30, 2);
            Action start = diagonal ? () => oled.StartDiagonalScroll(direction, 3, 25, top: 16, height: 8, areaTop: 8) : () => oled.StartScroll(direction, 25, top: 16, height: 8);
            start();
            oled.Flush();
            Assert.Equal(framesPerStep, ((SimulatedOled)rig.Glass).ScrollFramesPerStep);
            rig.Bus.Wait(framesPerStep * 9344 * 5 / 2);
            var moved = new Picture(128, 64, (x, y) => (x, y) == (30, 2) || (x, y) == (direction == ScrollDirection.Left ? 28 : 32, diagonal ? 14 : 20));
            Assert.Equal(EveryPanel.OnGlass(moved, oled.Rotation, oled.Mirrored), rig.Glass.ToString());
            Assert.Empty(rig.Glass.GetBreaches());
        }
    }

    [Fact]
    public void HiddenRamScrollsInDark()
    {
        var rig = new Rig("ssd1306-64x32");
        ((Ssd13xx)rig.Display).StartScroll(ScrollDirection.Left);
        ((Ssd13xx)rig.Display).StartLine = 20;
        rig.Display.Flush();
        rig.Bus.Wait(1_000_000);
        Assert.DoesNotContain('#', rig.Glass.ToString());
    }

    [Fact]
    public void AUserDescribedPanelWorksWhenFlipped()
    {
        var glass = new SimulatedOled(88, 48, OledChip.Sh1106, firstColumn: 10, sequentialRows: true);
        var oled = new Sh1106(new SimulatedBus(glass), new OledPanel(88, 48, firstColumn: 10, ComPins.Sequential)) { Rotation = Rotation.Degrees180 };
        oled.Canvas.DrawText(0, 0, "F");
        oled.Initialize();
        Assert.Equal(EveryPanel.OnGlass(new Picture(88, 48, oled.Canvas.GetPixel), Rotation.Degrees180, false), glass.ToString());
    }

    [Fact]
    public void TheWrongDriverShowsWhatUsersReport()
    {
        var glass = new SimulatedOled();
        var oled = new Sh1106(new SimulatedBus(glass), OledPanel.Size128x64);
        oled.Initialize();
        Assert.False(glass.IsLit);
        glass.HasExternalVcc = true;
        oled.Canvas.DrawPixel(10, 0);
        oled.Flush();
        Assert.Equal(12, glass.GetLines()[0].IndexOf('#'));

        glass = new SimulatedOled();
        var halfHeight = new Ssd1306(new SimulatedBus(glass), OledPanel.Size128x32);
        halfHeight.Canvas.FillRectangle(0, 0, 128, 32);
        halfHeight.Initialize();
        Assert.Equal(string.Concat(Enumerable.Repeat(".#", 32)), string.Concat(glass.GetLines().Select(line => line[0])));
    }

    [Fact]
    public void AFrameWithHolesCostsAtMostThreeWindowsMoreThanAFullOne()
    {
        var rig = new Rig("gme12864");
        Canvas canvas = ((OledDisplay)rig.Display).Canvas;
        var random = new Random(2);
        for (int i = 0; i < 3000; i++)
        {
            canvas.Invert(0, 0, 128, 64);
            for (int holes = i % 12; holes > 0; holes--)
            {
                canvas.Invert(random.Next(-20, 128), random.Next(8) * 8, random.Next(40), 8);
            }

            Assert.InRange(rig.BytesOf(() => rig.Display.Flush()), 1, i % 12 == 0 ? 1045 : 1075);
        }
    }

    [Fact]
    public void TwoSmallChangesCostLittleMoreThanTheBetterOfOneWindowAndTwo()
    {
        var rig = new Rig("gme12864");
        Canvas canvas = ((OledDisplay)rig.Display).Canvas;
        for (int i = 0; i < 2 * 110; i++)
        {
            (int gap, int page) = (i / 2, i % 2);
            canvas.Invert(3, 8, 5, 8);
            canvas.Invert(8 + gap, 8 + (page * 8), 5, 8);
            int best = Math.Min(10 + ((10 + gap) * (page + 1)), 2 * (10 + 5));
            Assert.InRange(rig.BytesOf(() => rig.Display.Flush()), 1, best + 10);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void OneCharacterCostsAtMost18Bytes(bool secondBuffer)
    {
        var bus = new SimulatedBus(new SimulatedOled());
        var oled = new Ssd1306(bus, OledPanel.Gme12864, secondBuffer) { GridFont = Fonts.Square8 };
        oled.Initialize();
        long before = bus.BytesOnWire;
        oled.Write(5, 3, "W");
        oled.Flush();
        Assert.InRange(bus.BytesOnWire - before, 1, 18);
    }

    [Fact]
    public void BuffersStayWithinTheirBudgets()
    {
        var bus = new SimulatedBus(new SimulatedOled());
        Assert.Equal(3623, BufferBytes(new Ssd1306(bus, OledPanel.Gme12864), []));
        Assert.Equal(1599, BufferBytes(new Ssd1306(bus, OledPanel.Gme12864, secondBuffer: false), []));
        Assert.Equal(557, BufferBytes(new Rw1063(bus, LcdPanel.Size40x2), []));
        Assert.Equal(696, BufferBytes(new Pcf8574Lcd(bus, LcdPanel.Size40x2), []));
    }

    [Theory]
    [InlineData(LcdRom.A00)]
    [InlineData(LcdRom.A02)]
    [InlineData(LcdRom.Ascii)]
    public void EveryEuropeanLetterShowsAsItselfAndHasAPlainTwin(LcdRom rom)
    {
        var glass = new SimulatedLcd { HasEuropeanRom = rom == LcdRom.A02 };
        var lcd = new Rw1063(new SimulatedBus(glass), LcdPanel.Amc1602, rom);
        lcd.Initialize();
        string letters = string.Concat(Enumerable.Range(0x21, 0x15F).Where(c => c is < 0x7F or (> 0xA0 and not 0xAD)).Select(c => (char)c)) + "ȘșȚțẞ€";
        char Shown(char letter)
        {
            lcd.Write(0, 0, $"{letter}");
            lcd.Flush();
            return glass.GetLines()[0][0];
        }

        Assert.Equal(letters, string.Concat(letters.Select(Shown)));
        Enumerable.Range(0, 8).ToList().ForEach(slot => lcd.DefineGlyph(slot, new byte[8]));
        Assert.All(letters.Where(char.IsLetter), letter => Assert.True(Shown(letter) == letter || char.IsAsciiLetter(Shown(letter)), $"{letter}"));
        Assert.All("ŁłØßŒŠ".Zip("LlOsOS"), pair => Assert.Contains(Shown(pair.First), new[] { pair.First, pair.Second }));
    }

    [Theory]
    [InlineData("gme12864")]
    [InlineData("pcf8574-20x4")]
    public async Task ThreadsThatWriteAndFlushLoseNothing(string panel)
    {
        for (int round = 0; round < 30; round++)
        {
            (Rig rig, Rig alone) = (new Rig(panel), new Rig(panel));
            void Write(Display display)
            {
                for (int i = 0; i < 2000; i++)
                {
                    display.WriteNumber(i * 7 % 17, i % 4, i);
                    (display as OledDisplay)?.Canvas.DrawPixel(i * 31 % 128, 32 + (i % 29), DrawMode.Xor);
                }
            }

            var writer = Task.Run(() => Write(rig.Display));
            await Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Task.Run(() => SpinWait.SpinUntil(() => !rig.Display.Flush() || writer.IsCompleted))).Append(writer));
            Write(alone.Display);
            Assert.True(rig.Display.Flush() && alone.Display.Flush());
            Assert.Equal(alone.View, rig.View);
            Assert.Empty(rig.Glass.GetBreaches());
        }
    }

    [Fact]
    public void ThePreviewKnowsTheFiveModules() =>
        Assert.Equal(["ssd1306-128x64", "ssd1306-128x32", "rw1063-8x2", "rw1063-16x2", "rw1063-20x2"], new[] { "GME12864", "nb-104-0085", "amc0802", "Amc1602", "amc2002" }.Select(name => Module.Find(name).Name));

    // Every array that a driver reaches, tables included and fonts aside. A string's characters stay in flash.
    private static int BufferBytes(object part, HashSet<object> seen) =>
        part is null or Font or DisplayBus or string || part.GetType().IsValueType || !seen.Add(part) ? 0
        : part is object[] references ? 12 * references.Length
        : part is Array array ? Buffer.ByteLength(array)
        : Fields(part.GetType()).Sum(field => BufferBytes(field.GetValue(part), seen));

    private static IEnumerable<FieldInfo> Fields(Type type) =>
        type is null ? [] : type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.DeclaredOnly).Concat(Fields(type.BaseType));
}
