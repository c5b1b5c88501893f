using System.Text;
using CsCheck;

namespace nanoDisplays.Tests;

public class MutatedInputProperties : Scratch
{
    private static readonly string[] s_pieces = ["", "0", "-1", "255", "256", "65536", "2147483647", "-2147483648", "99999999999999999999999999999999", "{", "}", ",", "\n", " ", "/*", "#", "'", "0x", "\0", "\u00FF", "\"", "\\", "(", ";"];

    // Any other exception than the tool's own fails the test.
    [Theory]
    [InlineData("flag.pbm", "image")]
    [InlineData("images/flag-raw.pbm", "image")]
    [InlineData("flag.xbm", "image")]
    [InlineData("flag.h", "image --size 11x10 --layout adafruit")]
    [InlineData("sketch.ino", "image --all")]
    [InlineData("corner.svg", "image --fit 8x8")]
    [InlineData("images/blinking.png", "image --frames")]
    [InlineData("small.bdf", "font")]
    [InlineData("small.pcf", "font")]
    [InlineData("small-u8g2.c", "font")]
    [InlineData("small-thingpulse.h", "font")]
    [InlineData("captures/sigrok.txt", "replay --panel amc1602")]
    [InlineData("captures/pulseview.txt", "replay --panel ssd1306-64x32")]
    [InlineData("captures/logic1.csv", "replay --panel amc1602")]
    [InlineData("captures/logic2.csv", "replay --panel amc1602")]
    [InlineData("small.h", "font")]
    [InlineData("small-table.cs.txt", "font")]
    [InlineData("small-hashtable.cs.txt", "font")]
    [InlineData("small-switch.cs.txt", "font")]
    [InlineData("format-1/lcd.trace", "replay --panel amc1602")]
    [InlineData("format-1/lcd.trace", "replay --panel ssd1315-64x32")]
    public void DamagedInputSucceedsOrGetsOneLine(string file, string command)
    {
        string original = Encoding.Latin1.GetString(File.ReadAllBytes(Fixture(file)));
        Gen<string> piece = Gen.OneOf(Gen.OneOf(s_pieces), Gen.Byte.Select(value => $" {value:X2} "));
        Property.Holds(Gen.Select(Gen.Int[0, original.Length], Gen.Int[0, 4], piece).Array[1, 3], 700, edits =>
        {
            string text = original;
            foreach ((int at, int removed, string inserted) in edits)
            {
                text = text[..Math.Min(at, text.Length)] + inserted + text[Math.Min(at + removed, text.Length)..];
            }

            (int code, _, string errors) = Tool([.. command.Split(' '), Save("mutant", Encoding.Latin1.GetBytes(text))]);
            Assert.True(code == 0 || (errors.Contains("mutant: ") && errors.Count('\n') == 1), errors);
        });
    }

    [Fact]
    public void TheSimulatorTakesAnyBytes() => Property.Holds(Gen.Select(Gen.OneOf(Module.All.ToArray()), Gen.Byte.Array[0, 40].Array[1, 40]), 1500, given =>
    {
        SimulatedDisplay glass = given.Item1.CreateGlass();
        var bus = new SimulatedBus(glass, clockHz: 100_000);
        foreach (byte[] bytes in given.Item2)
        {
            bus.Wait(50_000);
            Assert.Equal(BusStatus.Ok, bus.Write(bytes, 0, bytes.Length));
        }

        Assert.Equal(glass.Height, new Picture(glass.Width, glass.Height, glass.GetPixel).ToString().Count('\n'));
        Assert.NotEmpty(glass.GetLines());
    });
}
