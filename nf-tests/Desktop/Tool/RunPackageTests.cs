using nanoDisplays.Cli.Run;

namespace nanoDisplays.Tests;

/// <summary>A project's own packages, and the stand-ins, under the run command.</summary>
public class RunPackageTests : Scratch
{
    private const string Native = "[System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.InternalCall)]";

    [Fact]
    public void ManagedCodeRunsAndNativeCodeThrowsWhenItIsReached()
    {
        // It has the name of one of the host's assemblies, and a type of that one's.
        Restore("System.Net.Primitives", $$"""
            namespace System.Net { public class IPAddress {
                ~IPAddress() => Lookup();
                public enum Kind { A, B }
                public string Name(Kind kind = Kind.B) => "own " + kind;
                public static IPAddress Parse(string text) => Lookup();
                {{Native}} static extern IPAddress Lookup(); } }
            """);
        string project = Project("Show(new System.Net.IPAddress().Name()); GC.WaitForPendingFinalizers(); try { System.Net.IPAddress.Parse(\"1.2.3.4\"); } catch { }", "System.Net.Primitives");
        Assert.Matches(@"^.*P\.cs\(5\): warning: System.Net.IPAddress.Parse is not simulated.*Lookup.*#if SIMULATED.\n$", Run(project, "own 1"));
    }

    [Fact]
    public void AStandInRunsInPlaceOfItsPackageWhoseWholeApiCompiles()
    {
        Restore("System.Device.Adc", $$"""
            namespace System.Device.Adc {
                public class AdcController { {{Native}} public extern AdcChannel OpenChannel(int channelNumber); public void Calibrate() { } }
                public class AdcChannel { {{Native}} public extern int ReadValue(); }
                public static class Volts { public static int Of(int raw) => raw * 3300 / 4096; } }
            """);
        string project = Project("var adc = new System.Device.Adc.AdcController(); Show(System.Device.Adc.Volts.Of(adc.OpenChannel(3).ReadValue()) + \" mV\"); try { adc.Calibrate(); } catch { }", "System.Device.Adc");
        Assert.Contains("AdcController.Calibrate is not simulated", Run(project, "1650 mV"));
    }

    [Fact]
    public void AFileThatIsNoPackageIsNamed()
    {
        Save("Junk.dll", "not an assembly");
        Assert.Matches(@"Junk\.dll: this is not a \.NET assembly", Tool("run", Project("", "Junk"), "--panel", "amc1602").Errors);
    }

    [Theory]
    [InlineData("var watch = Stopwatch.StartNew(); new CancellationTokenSource(1500).Token.WaitHandle.WaitOne(); Show(\"\" + watch.ElapsedMilliseconds);", "1500")]
    [InlineData("var source = new CancellationTokenSource(); source.Token.Register(() => Show(\"told\")); source.Cancel();", "told")]
    [InlineData("Rtc.SetSystemTime(new DateTime(2030, 5, 6)); Thread.Sleep(2000); Show(DateTime.UtcNow.ToString(\"yy ss \") + (Environment.TickCount64 / 1000));", "30 02 2")]
    [InlineData("if (DateTime.UtcNow.Year == 2026) { Rtc.SetSystemTime(new DateTime(2030, 5, 6)); Power.RebootDevice(); } Show(\"again\");", "again")]
    [InlineData("var table = new Hashtable { [\"a\"] = 1, [\"b\"] = 2, [\"a\"] = 3 }; table.Remove(\"b\"); foreach (DictionaryEntry entry in table) { Show($\"{entry.Key}{entry.Value}\"); }", "a3")]
    [InlineData("var text = new System.Text.StringBuilder(\"ab\"); var queue = new Queue(); queue.Enqueue(text[1]); text[0] = 'x'; Show(text.Append(queue.Dequeue()).ToString());", "xbb")]
    [InlineData("Configuration.SetPinFunction(4, DeviceFunction.PWM1); Configuration.SetPinFunction(5, DeviceFunction.COM2_RX); Show(\"\" + Configuration.GetFunctionPin(DeviceFunction.PWM1) + Configuration.GetFunctionPin(DeviceFunction.ADC1_CH7));", "4-1")]
    [InlineData("Show(\"\" + new System.Device.Spi.SpiConnectionSettings(1, 5) { ChipSelectLineActiveState = PinValue.High }.ChipSelectLineActiveState);", "High")]
    [InlineData("Show(\"\" + (Type.GetType(\"System.Net.Dns, System.Net.NameResolution\") == null) + Type.GetType(\"P\").Name);", "TrueP")]
    public void TheStandInsWork(string body, string shown) =>
        Assert.Equal("", Run(Project(body, "System.Threading", "System.Diagnostics.Stopwatch", "nanoFramework.System.Collections", "nanoFramework.System.Text"), shown));

    private void Restore(string name, string source) =>
        Save($"{name}.dll", DeviceCompiler.Emit(DeviceCompiler.Compilation(name, [DeviceCompiler.Parse(source)], [Libraries.CoreLibrary], isProgram: false), out _));

    private string Project(string body, params string[] packages)
    {
        Save("P.cs", "using System.Collections; using nanoFramework.Hardware.Esp32; using Rtc = nanoFramework.Runtime.Native.Rtc; using Power = nanoFramework.Runtime.Native.Power;" + RunTests.Program(body));
        string references = string.Concat(packages.Select(name => $@"<Reference Include=""{name}, Version=1.2.3.0""><HintPath>.\{name}.dll</HintPath></Reference>"));
        return Save("P.nfproj", $"""<Project><ItemGroup><Compile Include="P.cs" />{references}</ItemGroup></Project>""");
    }

    private string Run(string project, string shown)
    {
        (int code, _, string errors) = Tool("run", project, "--panel", "amc1602", "--text", At("glass"));
        Assert.True(code == 0, errors);
        Assert.Equal(shown, File.ReadAllText(At("glass")).Trim());
        return errors;
    }
}
