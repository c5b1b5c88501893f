namespace nanoDisplays.Build;

/// <summary>Runs the device tests and whole programs on the F769's firmware, and the programs that must fit the F091 on its own.</summary>
internal static class OnStm32
{
    internal static int Test()
    {
        (Stm32Emulator large, Stm32Emulator small) = (Stm32Emulator.F769(), Stm32Emulator.F091());
        return large.Test(
        [
            .. NucleoProgram.All.Select(program => (program.Name, new Func<string>(() => program.Run(small)))),
            .. FirmwareProgram.On(large, onlyI2c: true),
            ("Stm32Oled", () => MeasureOledHeap(large)),
        ]);
    }

    // The F769's heap is so large that nothing is ever collected, so a second thread makes garbage until it is.
    private static string MeasureOledHeap(Stm32Emulator board)
    {
        SampleProgram sample = SampleProgram.All.Single(sample => sample.Name == "Stm32Oled");
        DeviceBuild build = board.NewBuild(sample.Name);
        build.Compile(sample.Project with { IsProgram = false });
        build.CompileHost("""
            using System.Threading;
            static class Host
            {
                static void Main()
                {
                    var program = new Thread(Stm32Oled.Program.Main);
                    program.Start();
                    Thread.Sleep(3000);
                    for (int i = 0; i < 300; i++)
                    {
                        Waste();
                    }

                    program.Abort();
                }

                static int Waste() => new byte[60_000].Length;
            }
            """);
        List<BoardEvent> events = board.Run(build, new Setup(20) { Devices = new Dictionary<int, int[]> { [0x3C] = [] } });
        int[] used = [.. NucleoProgram.Heaps(events.SkipWhile(happened => happened is not BusWrite)).Select(heap => heap.Total - heap.Free)];
        return used.Length > 0 ? $"Test passed,{sample.Name},{used.Min()} bytes of heap in use" : $"Test failed,{sample.Name},it wrote nothing";
    }
}
