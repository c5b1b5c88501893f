namespace nanoDisplays.Tests;

public sealed class MultiplexerTests : IDisposable
{
    private readonly SimulatedOled[] _glass = [.. Enumerable.Range(0, 8).Select(_ => new SimulatedOled(96, 16))];
    private readonly SimulatedMultiplexer _chip;
    private readonly SimulatedBus _control;
    private readonly SimulatedBus _shared;
    private readonly Tca9548a _multiplexer;
    private readonly Ssd1306[] _oleds;

    public MultiplexerTests()
    {
        _chip = new SimulatedMultiplexer(_glass);
        (_control, _shared) = (_chip.Connect(0x70), _chip.Connect(0x3C));
        _multiplexer = new Tca9548a(_control);
        _oleds = [.. Enumerable.Range(0, 8).Select(channel => new Ssd1306(_multiplexer.Open(channel, _shared), OledPanel.Size96x16))];
        Array.ForEach(_oleds, oled => oled.Initialize());
    }

    public void Dispose() => _multiplexer.Dispose();

    [Fact]
    public void EightThreadsEachReachTheirOwnDisplay()
    {
        Parallel.For(0, 8, channel =>
        {
            for (int i = 0; i < 300; i++)
            {
                _oleds[channel].WriteNumber(0, 0, (channel * 1000) + i);
                Assert.True(_oleds[channel].Flush());
            }
        });
        AssertAllRight();
    }

    [Fact]
    public void TheChannelIsSelectedOnlyWhenItChanges() => Assert.Equal("04\n01", Rig.Sent(_control, () =>
    {
        foreach (int channel in new[] { 7, 2, 2, 0, 0 })
        {
            _oleds[channel].Write("x");
            _oleds[channel].Flush();
        }
    }));

    [Theory]
    [InlineData("reset")]
    [InlineData("selection lost")]
    [InlineData("selection threw")]
    public void AfterAFaultTheChannelIsSelectedAgain(string fault)
    {
        Ssd1306 oled = _oleds[fault == "reset" ? 7 : 3];
        if (fault == "reset")
        {
            _chip.PowerCycle();
        }
        else
        {
            _control.InjectFault(1, fault == "selection lost" ? BusStatus.NotAcknowledged : BusStatus.Threw);
        }

        oled.Write("lost");
        Assert.False(oled.Flush());
        Assert.True(oled.Flush());
        AssertAllRight();
    }

    [Fact]
    public void AChannelIsLentToASensorAndTheDisplaysSelectTheirsAgain()
    {
        int selected = 0;
        Assert.True(_multiplexer.UseChannel(2, () => selected = _chip.Channels));
        Assert.Equal(1 << 2, selected);
        _oleds[7].Write("mine");
        Assert.True(_oleds[7].Flush());
        AssertAllRight();

        _control.InjectFault(0);
        Assert.False(_multiplexer.UseChannel(2, () => Assert.Fail("the channel is not selected")));
    }

    [Fact]
    public void AChannelOpensOnceUntilDisposed()
    {
        Assert.Contains("already open on channel 2", Assert.Throws<InvalidOperationException>(() => _multiplexer.Open(2, _shared)).Message);
        Assert.Contains("0 to 7", Assert.Throws<ArgumentOutOfRangeException>(() => _multiplexer.Open(8, _shared)).Message);
        _oleds[2].Dispose();
        Assert.Equal(0x3C, _multiplexer.Open(2, _shared).Address);
        Assert.False(_shared.IsDisposed);
        _multiplexer.Dispose();
        Assert.True(_shared.IsDisposed && _control.IsDisposed);
    }

    private void AssertAllRight() => Assert.All(_oleds, (oled, channel) => Assert.Equal(new Picture(96, 16, oled.Canvas.GetPixel).ToString(), _glass[channel].ToString()));
}
