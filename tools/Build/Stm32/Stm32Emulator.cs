using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>Runs an STM32's firmware under Renode, with the platforms and peripherals in tools/Stm32.</summary>
internal sealed class Stm32Emulator(string name, string target, string bus)
    : Emulator(name, $"NF_{name.ToUpperInvariant()}", $"the nanoCLR.elf of the firmware {target}")
{
    private const uint Ram = 0x2000_0000;
    private const int CortexM0VectorBytes = 192;

    private readonly ExternalTool _renode = ExternalTool.Find("RENODE") ?? new("renode");

    internal override string Bus => bus;

    // PC6 to PC8.
    internal override int FirstPin => 38;

    private bool IsCortexM0 => Name == "f091";

    internal static Stm32Emulator F091() => new("f091", "ST_NUCLEO64_F091RC", nameof(Stm32Board.NucleoF091));

    internal static Stm32Emulator F769() => new("f769", "ST_STM32F769I_DISCOVERY", nameof(Stm32Board.DiscoveryF769));

    protected override string Emulate(string folder, List<string> assemblies, Setup setup)
    {
        var image = new FlashImage(Firmware);
        image.Deploy(assemblies);
        if (IsCortexM0)
        {
            LetNmiIn(image);
            File.WriteAllBytes(Path.Combine(folder, "vectors.bin"), image.At(image.Vectors, CortexM0VectorBytes));
        }

        // Renode compiles one file at a time, and its scripts cannot name a path with a space.
        File.WriteAllBytes(Path.Combine(folder, "flash.bin"), image.Bytes);
        File.WriteAllLines(Path.Combine(folder, "Bench.cs"), Directory.GetFiles(Repository.At("tools/Stm32"), "*.cs").Select(File.ReadAllText));
        File.Copy(Repository.At($"tools/Stm32/{Name}.repl"), Path.Combine(folder, "board.repl"));
        File.WriteAllLines(Path.Combine(folder, "run.resc"), Script(image, setup));

        // Without --console, Renode listens on a port. After an error in the script it goes on to the next -e.
        string log = _renode.Run(["--console", "--disable-gui", "--plain", "-e", "include @run.resc", "-e", "quit"], folder);
        string events = Path.Combine(folder, "events.txt");
        return File.Exists(events) ? File.ReadAllText(events) : throw new UserError($"Renode did not run the firmware:\n{log}");
    }

    // ChibiOS leaves an interrupt by an NMI, which Renode 1.16.1 lets PRIMASK hold back. Its "b ." becomes "cpsie i; b .".
    private void LetNmiIn(FlashImage image)
    {
        Span<byte> routine = image.At(image.AddressOf("__port_exit_from_isr"), 16);
        int loop = routine.IndexOf<byte>([0xFE, 0xE7, 0xC0, 0x46]);
        if (loop < 0)
        {
            throw new UserError($"{Firmware} is not the firmware {target}");
        }

        ReadOnlySpan<byte> mended = [0x62, 0xB6, 0xFE, 0xE7];
        mended.CopyTo(routine[loop..]);
    }

    private List<string> Script(FlashImage image, Setup setup)
    {
        string Address(string symbol) => $"0x{image.AddressOf(symbol):X}";

        // A Cortex-M0 has no VTOR. It takes its vectors from address 0, where the firmware maps its RAM.
        string[] processor = IsCortexM0
            ? [$"sysbus LoadBinary @vectors.bin 0x{Ram:X}", "cpu VectorTableOffset 0"]
            : [$"cpu VectorTableOffset 0x{image.Vectors:X}", "probe MendReturnToBase nvic"];
        return
        [
            "include @Bench.cs",
            "mach create",
            "machine LoadPlatformDescription @board.repl",
            "logLevel 3",
            $"sysbus LoadBinary @flash.bin 0x{FlashImage.Origin:X}",
            .. processor,
            $"probe Listen {Address("_ZN9CLR_Debug4EmitEPKci")}",
            $"probe WatchFaults {Address("HardFault_Handler")}",
            $"probe WatchExceptions {Address("_ZN38Library_corlib_native_System_Exception14CreateInstanceER16CLR_RT_HeapBlockRK")}",
            $"probe WatchHeap {Address("_ZN22CLR_RT_ExecutionEngine24PerformGarbageCollection")} {Address("HeapBegin")}",
            .. setup.Devices.Select(device => $"i2c Answer {device.Key} \"{string.Concat(device.Value.Select(value => $"{value:X2}"))}\""),
            $"i2c FillEeprom \"{string.Concat(setup.Eeprom.Select(value => $"{value:X2}"))}\"",
            .. setup.Edges.OrderBy(edge => edge.Microseconds).Select(edge => $"probe AddEdge {edge.Microseconds} {edge.Pin} {edge.High}"),
            .. setup.Orders.Select(order => $"probe SayAt {order.Second * 1_000_000L} \"{order.Order}\""),
            "emulation SetGlobalAdvanceImmediately true",
            "emulation SetGlobalQuantum \"0.002\"",
            $"emulation RunFor \"{setup.Seconds}\"",
        ];
    }
}
