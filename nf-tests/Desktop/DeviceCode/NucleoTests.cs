namespace nanoDisplays.Tests;

/// <summary>What can be held of the Nucleo F091's RAM without its firmware.</summary>
public class NucleoTests
{
    // A string's characters stay in flash, while an array initialiser is copied to RAM.
    [Theory]
    [InlineData("Core")]
    [InlineData("CharacterLcd")]
    [InlineData("I2c")]
    [InlineData("Boards.Stm32")]
    public void ItsLibrariesKeepTheirTablesInFlash(string library)
    {
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(Compiled.Files["nanoDisplays." + library]);
        Assert.Equal(0, module.GetTypes().SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length));
    }

    [Fact]
    public void ALetterIsLoadedOnceHoweverOftenItIsSent()
    {
        var lcd = new Rw1063(new SilentBus(), LcdPanel.Amc1602) { SelfRepair = true };
        lcd.Write("àáâãèéêëìí Жёлудь");
        lcd.Initialize();
        void Run()
        {
            for (int i = 0; i < 30; i++)
            {
                lcd.WriteNumber(0, 1, i);
                lcd.Flush();
            }

            lcd.Refresh();
        }

        Run();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Run();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Theory]
    [InlineData("#heap 800 15840", null)]
    [InlineData("#heap 788 15840", "only 788 bytes")]
    [InlineData("#exception FA000000", "out of memory")]
    [InlineData("#exception A1000000", "it printed")]
    [InlineData("#unplugged", "the glass shows")]
    public void TheRunIsJudgedByItsHeapItsExceptionsAndItsGlass(string lastLine, string fault)
    {
        var rig = new Rig("amc1602", initialize: false);
        List<BoardEvent> events = [new PrintedLine(0, 0, "#heap 2000 15840")];
        rig.Bus.Observer = (time, address, bytes, offset, count) => events.Add(new BusWrite(time, address, 100_000, bytes[offset..(offset + count)]));
        rig.Display.Write("Counter\n118");
        rig.Display.Initialize();
        string verdict = NucleoProgram.All[0].Judge([.. events, new PrintedLine(120_000_000, 0, lastLine)]);
        Assert.True(fault is null ? verdict is null : verdict.Contains(fault), verdict);
    }

    private sealed class SilentBus() : DisplayBus(1, 0x3C)
    {
        public override int ClockHz => 100_000;

        public override BusStatus Write(byte[] buffer, int offset, int count) => BusStatus.Ok;

        public override void Wait(int microseconds)
        {
        }
    }
}
