using System.Device.Gpio;
using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>The queue and the knob, over the stand-in pins. What needs a clock runs under "run", and on the Pico.</summary>
[Collection(nameof(BoardTests))]
public sealed class KeysTests : IDisposable
{
    private readonly Keys _keys = new();

    public KeysTests() => GpioController.Pins.Clear();

    public void Dispose() => _keys.Dispose();

    [Theory]
    [InlineData(4)]
    [InlineData(2)]
    public void ABouncingKnobGivesAKeyPerDetent(int edges)
    {
        _keys.AddKnob(14, 15, edges);
        GpioPin[] pins = [.. GpioController.Pins.Cast<GpioPin>()];
        var random = new Random(edges);
        int phase = 0;
        for (int round = 0; round < 200; round++)
        {
            int[] turns = random.GetItems([1, 1, 1, -1], 25);
            foreach (int way in turns.SelectMany(turn => Enumerable.Repeat(turn, edges)))
            {
                int between = way > 0 ? phase : phase - 1;
                phase += way;
                bool low = (between & 1) == 0 ? (phase & 3) is 1 or 2 : (phase & 3) >= 2;
                Array.ForEach<bool>(random.Next(2) == 0 ? [low] : [low, !low, low, !low, low], pins[between & 1].Press);
            }

            Assert.Equal(turns.Select(turn => turn > 0 ? Key.Clockwise : Key.Counterclockwise), All());
        }
    }

    [Fact]
    public void AFullQueueKeepsWhatItHasAndRunsOfAnyLength()
    {
        Key[] posted = [.. Enumerable.Range(0, 40).SelectMany(run => Enumerable.Repeat(run % 2 == 0 ? Key.Up : Key.Select, run == 3 ? 5000 : 1))];
        Array.ForEach(posted, _keys.Post);
        Assert.Equal([.. posted[..^8], Key.Select, Key.Select, Key.Select, Key.Select], All());
    }

    [Fact]
    public async Task KeysFromManyThreadsAllArriveAndWakeTheReader()
    {
        Task posting = Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Enumerable.Repeat(Key.Down, 2000).ToList().ForEach(_keys.Post))));
        Assert.All(Enumerable.Range(0, 8000), _ => Assert.Equal(Key.Down, _keys.Read(-1)));
        await posting;
        Assert.Equal(Key.None, _keys.Read(1));
    }

    [Fact]
    public void ABadPinIsNamedAndNothingIsKept()
    {
        _keys.AddButton(27, Key.Select);
        Assert.Contains("GPIO 27 is in use", Assert.Throws<InvalidOperationException>(() => _keys.AddKnob(14, 27)).Message);
        Assert.Contains("GPIO -3", Assert.Throws<InvalidOperationException>(() => _keys.AddButton(-3, Key.Up)).Message);
        _keys.AddKnob(14, 15);
        _keys.Dispose();
        Assert.Empty(GpioController.Pins);
    }

    private List<Key> All() => [.. Enumerable.Range(0, int.MaxValue).Select(_ => _keys.Read(0)).TakeWhile(key => key != Key.None)];
}
