using CsCheck;

namespace nanoDisplays.Tests;

public class CanvasProperties
{
    [Fact]
    public void EveryCallEqualsThePerPixelReference() => Property.Holds(Gen.Select(Gen.Int[1, 170], Gen.Int[1, 45], Gen.Bool, DrawCall.Any.Array[4]), 5000, given =>
    {
        (int width, int height, bool noisy, DrawCall[] calls) = given;
        var canvas = new Canvas(width, height);
        canvas.DrawBitmap(0, 0, DrawCall.Noise(new Random(width), noisy ? width : 1, height));
        var expected = new Picture(width, height, canvas.GetPixel);
        foreach (DrawCall call in calls)
        {
            expected = call.Apply(canvas, expected);
            Assert.True(expected.ToString() == Rig.Dots(canvas), $"{call}\nexpected\n{expected}actual\n{Rig.Dots(canvas)}");
        }
    });

    // A shape drawn step by step would take billions of steps here, and this test would never end.
    [Fact]
    public void AllCombinationsOfExtremeCoordinatesEqualTheReference()
    {
        int[] values = [int.MinValue, 3, int.MaxValue];
        for (int kind = 0; kind < 18; kind++)
        {
            for (int i = 0; i < 729; i++)
            {
                var call = new DrawCall(kind, DrawMode.Xor, [.. Enumerable.Range(0, 6).Select(place => values[i / (int)Math.Pow(3, place) % 3])], [], i);
                var canvas = new Canvas(9, 10);
                canvas.DrawLine(0, 0, 8, 9);
                Picture expected = call.Apply(canvas, new Picture(9, 10, canvas.GetPixel));
                Assert.True(expected.ToString() == Rig.Dots(canvas), $"{call}\nexpected\n{expected}actual\n{Rig.Dots(canvas)}");
            }
        }
    }

    [Fact]
    public void NumbersEqualDotNetsFormatting() => Property.Holds(Gen.Select(Gen.OneOf(Gen.Long, Gen.Long[-2000, 2000]), Gen.Int[0, 9]), 2000, given =>
    {
        (long value, int decimals) = given;
        (Canvas number, Canvas text) = (new Canvas(140, 8), new Canvas(140, 8));
        number.DrawNumber(0, 0, value, decimals);
        text.DrawText(0, 0, (value / (decimal)Math.Pow(10, decimals)).ToString($"F{decimals}", System.Globalization.CultureInfo.InvariantCulture));
        Assert.Equal(Rig.Dots(text), Rig.Dots(number));
    });
}
