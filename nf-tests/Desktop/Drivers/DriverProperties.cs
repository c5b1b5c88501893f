using CsCheck;

namespace nanoDisplays.Tests;

/// <summary>Random calls and faults, against a plain reference.</summary>
public class DriverProperties
{
    private const string Letters = "àáâçèéêëłš";
    private const string PlainLetters = "aaaceeeels";

    [Fact]
    public void AGlassOfPixelsEqualsTheReference() => Property.Holds(
        Gen.Select(Gen.OneOf(Module.All.Select(module => module.Name).Where(Rig.HasPixels).ToArray()), Gen.Select(DrawCall.Any, Gen.Int[0, 9999]).Array[1, 14]), 400, given =>
    {
        var rig = new Rig(given.Item1);
        var oled = (PixelDisplay)rig.Display;
        var picture = new Picture(oled.Canvas.Width, oled.Canvas.Height, (_, _) => false);
        foreach ((DrawCall call, int dice) in given.Item2)
        {
            if (dice % 5 == 0)
            {
                (oled.Rotation, oled.Mirrored, oled.Inverted) = ((Rotation)(dice / 5 % 4 * 90), dice % 3 == 0, dice % 4 == 0);
                picture = picture.Crop(0, 0, oled.Canvas.Width, oled.Canvas.Height);
            }

            picture = call.Apply(oled.Canvas, picture);
            if (FlushThroughFault(rig, dice))
            {
                Assert.Equal(EveryPanel.OnGlass(new Picture(picture.Width, picture.Height, (x, y) => picture[x, y] ^ oled.Inverted), oled.Rotation, oled.Mirrored), rig.Glass.ToString());
            }
        }

        Assert.Empty(rig.Glass.GetBreaches());
    });

    [Fact]
    public void WithoutTheSecondBufferTheGlassIsStillRight() => Property.Holds(Gen.Select(Gen.Int[0, 3], DrawCall.Any.Array[1, 6]), 300, given =>
    {
        var glass = new SimulatedOled(72, 40);
        var oled = new Ssd1306(new SimulatedBus(glass), OledPanel.Size72x40, secondBuffer: false) { Rotation = (Rotation)(given.Item1 * 90) };
        oled.Initialize();
        var picture = new Picture(oled.Canvas.Width, oled.Canvas.Height, (_, _) => false);
        foreach (DrawCall call in given.Item2)
        {
            picture = call.Apply(oled.Canvas, picture);
            oled.Flush();
            Assert.Equal(EveryPanel.OnGlass(picture, oled.Rotation, false), glass.ToString());
        }
    });

    [Fact]
    public void LcdGlassEqualsTheReference() => Property.Holds(
        Gen.Select(
            Gen.OneOf(Module.All.Select(module => module.Name).Where(name => !Rig.HasPixels(name) && !name.Contains("40x4")).ToArray()),
            Gen.Select(Gen.Int[-3, 42], Gen.Int[-1, 4], Gen.String[Gen.Char["AAAB  \n\r°" + Letters], 0, 30], Gen.Int[0, 9999]).Array[1, 16]),
        1500,
        given =>
    {
        var rig = new Rig(given.Item1);
        var lcd = (LcdDisplay)rig.Display;
        bool shifts = lcd.Rows == 2;
        lcd.WholeLines = shifts;
        char[][] cells = [.. Enumerable.Range(0, lcd.Rows).Select(_ => new string(' ', lcd.Columns).ToCharArray())];
        foreach ((int column, int row, string text, int dice) in given.Item2)
        {
            lcd.Wrap = (TextWrap)(dice % 2);
            lcd.Shift = shifts && dice % 5 == 0 ? dice : lcd.Shift;
            lcd.Write(column, row, text);
            Write(cells, column, row, text, wrap: dice % 2 == 1);
            if (FlushThroughFault(rig, dice))
            {
                string wanted = string.Concat(cells.SelectMany(line => Enumerable.Range(0, lcd.Panel.Columns).Select(i => line[(i + lcd.Shift) % line.Length])));
                string shown = string.Concat(rig.Glass.GetLines());

                // Only when all slots are showing other glyphs may a letter fall back.
                bool full = shown.Where(c => Letters.Contains(c) || (c == '°' && lcd is St7032)).Distinct().Count() == (lcd is St7032 ? 6 : 8);
                Assert.Equal(string.Concat(wanted.Select((c, i) => full && !shown.Contains(c) ? (c == '°' && lcd is St7032 ? 'o' : Letters.Contains(c) ? PlainLetters[Letters.IndexOf(c)] : c) : c)), shown);
            }
        }

        Assert.Empty(rig.Glass.GetBreaches());
    });

    [Fact]
    public void NoCellEverShowsAnotherCellsLetter() => Property.Holds(Gen.String[Gen.Char[Letters + "îôû"], 16, 16].Array[4], 200, screens =>
    {
        var rig = new Rig("amc0802", 400_000);
        foreach (string screen in screens)
        {
            string before = string.Concat(rig.Glass.GetLines());
            rig.Bus.Observer = (_, _, _, _, _) => Assert.All(
                string.Concat(rig.Glass.GetLines()).Index(), cell => Assert.True(cell.Item == before[cell.Index] || cell.Item == screen[cell.Index] || char.IsAsciiLetter(cell.Item)));
            rig.Display.Write(0, 0, screen.Insert(8, "\n"));
            Assert.True(rig.Display.Flush());
        }
    });

    // Returns false if it chose not to flush.
    private static bool FlushThroughFault(Rig rig, int dice)
    {
        if (dice % 7 == 0)
        {
            rig.Bus.InjectFault(dice / 7 % 300, (BusStatus)(1 + (dice / 7 % 5)), cutPower: dice % 3 == 0);
        }

        if (dice % 11 == 0)
        {
            rig.Glass.Scramble(dice);
            Assert.True(rig.Display.Refresh() || rig.Display.Flush());
        }

        Assert.True(dice % 13 < 3 || rig.Display.Flush() || rig.Display.Flush());
        return dice % 13 >= 3;
    }

    private static void Write(char[][] cells, int column, int row, string text, bool wrap)
    {
        foreach (char c in text)
        {
            if (c == '\n' || (c != '\r' && wrap && column >= cells[0].Length))
            {
                (column, row) = (0, row + 1);
            }

            if (c is not ('\n' or '\r') && row >= 0 && row < cells.Length && column >= 0 && column < cells[0].Length)
            {
                cells[row][column] = c;
            }

            column = c is '\n' or '\r' ? 0 : column + 1;
        }
    }
}
