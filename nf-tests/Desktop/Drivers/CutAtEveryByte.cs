using Xunit.Abstractions;

namespace nanoDisplays.Tests;

public class CutAtEveryByte(ITestOutputHelper output)
{
    private static readonly BusStatus[] s_faults = [BusStatus.NotAcknowledged, BusStatus.PartialTransfer, BusStatus.Threw];

    public static TheoryData<string> Panels => Rig.Names(_ => true);

    [Theory]
    [MemberData(nameof(Panels))]
    public void TheNextFlushRestoresTheGlass(string panel)
    {
        var undisturbed = new Rig(panel, initialize: false);
        Action<Display>[] script = FeatureScript.For(undisturbed.Display);
        (long End, string View)[] steps = [.. script.Select(step =>
        {
            Run(undisturbed, step);
            return (undisturbed.Bus.BytesOnWire, undisturbed.View);
        })];
        Assert.Empty(Breaches(undisturbed));
        Assert.True(steps.DistinctBy(step => step.View).Count() >= 5);

        Parallel.For(0, (int)steps[^1].End * 2, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, run =>
        {
            (int cut, bool powerLoss) = (run / 2, run % 2 == 1);
            var rig = new Rig(panel, initialize: false);
            rig.Bus.InjectFault(cut, s_faults[cut % s_faults.Length], powerLoss);
            int hit = Array.FindIndex(steps, step => step.End > cut);
            for (int i = 0; i <= hit + 1 && i < script.Length; i++)
            {
                bool recovered = Run(rig, script[i]) || rig.Display.Flush();
                if (i >= hit && (!recovered || rig.View != steps[i].View))
                {
                    Assert.Fail($"cut at {cut}, power loss {powerLoss}, step {i}\nexpected\n{steps[i].View}\nactual\n{rig.View}");
                }
            }

            Assert.Equal(s_faults[cut % s_faults.Length], rig.Display.LastFault);
            Assert.Empty(Breaches(rig));
        });
        output.WriteLine($"cuts {steps[^1].End * 2}");
    }

    // The microcontroller restarts at each byte in turn, and the display keeps its power.
    [Theory]
    [InlineData("ssd1306-96x16")]
    [InlineData("ssd1309-96x16")]
    [InlineData("ssd1315-96x16")]
    [InlineData("sh1106-96x16")]
    [InlineData("sh1107-64x128")]
    [InlineData("st7567-128x64")]
    [InlineData("pcd8544-84x48-spi")]
    [InlineData("hd44780-16x2")]
    [InlineData("74hc595-16x2")]
    [InlineData("rw1063-16x2")]
    [InlineData("mcp23008-16x2")]
    [InlineData("pcf8574-16x2")]
    [InlineData("st7032-16x2")]
    [InlineData("aip31068-16x2")]
    public void ANewDriverComesUpRight(string panel)
    {
        var fresh = new Rig(panel, initialize: false);
        fresh.Display.Write("Café");
        fresh.Display.Initialize();
        string expected = fresh.View;
        var recorded = new Rig(panel, initialize: false);
        List<(long Time, byte[] Bytes)> writes = [];
        recorded.Bus.Observer = (time, _, buffer, offset, count) => writes.Add((time, buffer[offset..(offset + count)]));
        Array.ForEach(FeatureScript.For(recorded.Display), step => Run(recorded, step));
        for (int cut = 0; cut < recorded.Bus.BytesOnWire; cut++)
        {
            var rig = new Rig(panel, initialize: false);
            rig.Bus.InjectFault(cut);
            _ = writes.TrueForAll(write =>
            {
                rig.Bus.Wait((int)(write.Time - rig.Bus.Microseconds));
                return rig.Bus.Write(write.Bytes, 0, write.Bytes.Length) == BusStatus.Ok;
            });
            rig.Display.Write("Café");
            rig.Display.Initialize();
            Assert.True(expected == rig.View, $"cut at {cut}\n{rig.View}");
            Assert.Empty(Breaches(rig));
        }

        output.WriteLine($"restarts {recorded.Bus.BytesOnWire}");
    }

    private static bool Run(Rig rig, Action<Display> step)
    {
        step(rig.Display);
        return rig.Display.Flush();
    }

    // The script's raw command is foreign to an SH1106.
    private static IEnumerable<Breach> Breaches(Rig rig) => rig.Glass.GetBreaches().Where(breach => breach.Message != "this controller has no command 20");
}
