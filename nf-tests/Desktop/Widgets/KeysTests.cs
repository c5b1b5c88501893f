using System.Device.Gpio;
using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>The queue and the knob, over the stand-in pins. What needs a clock runs under "run", and on the Pico.</summary>
[Collection(nameof(KeyBench))]
public sealed class KeysTests : IDisposable
{
    private readonly BoardFirmware _firmware = new();
    private readonly Keys _keys = new();

    public void Dispose()
    {
        _keys.Dispose();
        _firmware.Dispose();
    }

    [Theory]
    [InlineData("S3", 27, "flash memory on the ESP32-S3")]
    [InlineData("C3", 14, "flash memory on the ESP32-C3")]
    [InlineData("ESP32", 99, "does not exist on the ESP32")]
    [InlineData("ESP32", 21, "is SDA of I2C bus 1")]
    [InlineData("ESP32", 22, "is SCL of I2C bus 1")]
    [InlineData("STM32", 24, "is SCL of I2C bus 1")]
    [InlineData("STM32", 148, "is PJ4, which shares an interrupt line with PA4")]
    [InlineData("STM32", 200, "does not exist")]
    [InlineData("Pico", 30, "does not exist")]
    public void APinThatCannotWorkIsRefusedWithItsCause(string chip, int pin, string cause)
    {
        GpioController.Chip = chip switch { "S3" => Chip.Esp32S3, "C3" => Chip.Esp32C3, "ESP32" => Chip.Esp32, "STM32" => Chip.Stm32, _ => Chip.Pico };
        using DisplayBus bus = chip switch { "ESP32" => Esp32Board.WithPins(21, 22).Open(0x3C), "STM32" => Stm32Board.NucleoF091.Open(0x3C), _ => null };
        _keys.AddButton(4, Key.Up);
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => _keys.AddButton(pin, Key.Down)).Message);
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => _keys.AddKnob(5, pin)).Message);
        Assert.Equal((true, false, false), (Keypad.Has(Key.Up), Keypad.Has(Key.Down), Keypad.Has(Key.Clockwise)));
    }

    [Fact]
    public void ReleasedPinsAreTakenAgain()
    {
        GpioController.Chip = Chip.Pico;
        _keys.AddKnob(2, 18);
        new GpioController().Dispose();
        Assert.Equal(Key.None, _keys.Read(0));
        GpioPin[] pins = [.. GpioController.Pins.Cast<GpioPin>()];
        Array.ForEach([0, 1, 2, 3], edge => pins[edge % 2].Press(edge < 2));
        Assert.Equal([Key.Clockwise], All());
    }

    [Fact]
    public void AnEsp32ThatHasLostItsInterruptsSaysSo()
    {
        GpioController.Chip = Chip.Esp32;
        _keys.AddKnob(18, 19);
        new GpioController().Dispose();
        Assert.Contains("GpioController is disposed", Assert.Throws<InvalidOperationException>(() => _keys.Read(0)).Message);
        for (int attempt = 0; attempt < 2; attempt++)
        {
            Assert.Contains("GpioController is disposed", Assert.Throws<InvalidOperationException>(() => _keys.AddButton(4, Key.Up)).Message);
        }
    }

    [Fact]
    public void AKnobMayRestWithBothPinsLow()
    {
        GpioController.Observer = pin => pin.SetLevel(false);
        _keys.AddKnob(14, 15);
        GpioController.Observer = null;
        GpioPin[] pins = [.. GpioController.Pins.Cast<GpioPin>()];
        for (int click = 0; click < 6; click++)
        {
            Array.ForEach([0, 1, 2, 3], edge => pins[(click + edge) % 2].Press(edge >= 2));
            Assert.Equal([click % 2 == 0 ? Key.Clockwise : Key.Counterclockwise], All());
        }
    }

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
