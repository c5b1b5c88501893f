using System.Text;
using nanoDisplays.Cli.Run;

namespace nanoDisplays.Tests;

public class RunTests : Scratch
{
    public static TheoryData<string> Samples => [.. SampleProgram.All.Select(sample => sample.Name)];

    /// <summary>A program with an LCD at hand, whose own code starts in line 5.</summary>
    internal static string Program(string body, string members = "") => $$"""
        using System; using System.Device.Gpio; using System.Diagnostics; using System.Threading; using nanoDisplays;
        class P { static Rw1063 lcd; static void Main() {
        lcd = new Rw1063(Esp32Board.WithPins(21, 22).Open(0x3C), LcdPanel.Amc1602);
        lcd.Initialize();
        {{body}}
        } static void Show(string text) { lcd.WriteField(0, 0, 16, text); lcd.Flush(); } {{members}} }
        """;

    [Theory]
    [MemberData(nameof(Samples))]
    public void EverySampleRunsAndShowsWhatItDoesOnNanoClr(string name)
    {
        SampleProgram sample = SampleProgram.All.Single(sample => sample.Name == name);
        string seconds = name switch { "Esp32Lcd" or "Stm32Lcd" => "1.6", "Esp32Oled" or "Stm32Oled" => "1", "DeepSleep" => "68", _ => "0.3" };
        string project = Directory.GetFiles(sample.Project.Folder, "*.nfproj").Single();
        (int code, _, string errors) = Tool("run", project, "--panel", sample.Panel, "--seconds", seconds, "--text", At("glass"), "--sensor", "sht3x");
        Assert.Equal(0, code);

        // The simulation has no LM75.
        Assert.Matches(name == "SharedBus" ? "^hint: nothing is at 0x48.*--sensor.*\n$" : "^$", errors);
        Assert.EndsWith(sample.ExpectedGlass.Replace("  21.5 °C\n", name == "SharedBus" ? "no sensor\n" : "  21.5 °C\n"), File.ReadAllText(At("glass")));
    }

    [Theory]
    [InlineData("Show(\"asleep\"); Thread.Sleep(Timeout.Infinite);", "asleep")]
    [InlineData("Show(\"busy\"); while (true) { }", "busy")]
    [InlineData("var end = DateTime.UtcNow.AddSeconds(2); while (DateTime.UtcNow < end) { } Show(\"waited\");", "waited")]
    [InlineData("for (int i = 1; ; i++) { Show($\"{i:D3}\"); Thread.Sleep(TimeSpan.FromSeconds(1)); }", "060")]
    [InlineData("int n = 0; var t = new Timer(_ => Show(\"tick \" + ++n), null, 0, 7000); Thread.Sleep(-1);", "tick 9")]
    [InlineData("var e = new AutoResetEvent(false); var t = new Thread(() => { e.WaitOne(); Show(\"joined\"); }); t.Start(); Thread.Sleep(5000); e.Set(); t.Join();", "joined")]
    [InlineData("new Thread(() => { while (true) { lcd.Refresh(); } }).Start(); Thread.Sleep(500); Show(\"shared\");", "shared")]
    public void TimeIsSimulatedAndEveryRunEnds(string body, string shown) =>
        Assert.Equal(shown, Written("--text", "run", Save("P.cs", Program(body)), "--panel", "amc1602", "--seconds", "60").Trim());

    [Theory]
    [InlineData("var l = Same(1);", "static T Same<T>(T t) => t;", "P.cs(6,", "generics")]
    [InlineData("var grid = new int[2, 2];", "", "P.cs(5,", "dimension")]
    [InlineData("int[] a = [1];", "", "P.cs(5,", "C# 9")]
    [InlineData("Show(\"a\".Replace('a', 'b'));", "", "P.cs(5,", "CoreLibrary lacks")]
    [InlineData("Stopwatch.StartNew();", "", "P.cs(5,", "nanoFramework.System.Diagnostics.Stopwatch package")]
    [InlineData("new CancellationTokenSource();", "", "P.cs(5,", "nanoFramework.System.Threading package")]
    [InlineData("new System.IO.FileInfo(\"a\");", "", "P.cs(5,", "nanoFramework.System.IO.FileSystem package")]
    [InlineData("Show(\"\" + Math.Round(1.25, 1));", "", "P.cs(5,", "CoreLibrary lacks")]
    [InlineData("Show(5.ToString(\"00\"));", "", "P.cs(5)", "Use \"D2\"")]
    [InlineData("Native();", "static extern void Native();", "P.cs(5)", "P.Native is not simulated")]
    [InlineData("var a = new long[] { MANY };", "", "P.cs(5,", "64 KB")]
    [InlineData("Shw();", "", "P.cs(5,", "CS0103")]
    [InlineData("Fail();", "static void Fail() => throw new ArgumentException(\"oops\");", "P.cs(6)", "unhandled ArgumentException: oops")]
    [InlineData("new Thread(() => Show(((string)null).Trim())).Start(); Thread.Sleep(-1);", "", "P.cs(5)", "NullReferenceException")]
    [InlineData("Deep(0);", "static int Deep(int n) => Deep(n + 1) + 1;", "crashed", "Stack overflow")]
    public void WhatFailsIsNamedAndWritesNothing(string body, string members, string place, string cause)
    {
        string source = Save("P.cs", Program(body.Replace("MANY", string.Join(',', Enumerable.Range(0, 9000))), members));
        (int code, _, string errors) = Tool("run", source, "--panel", "amc1602", "--text", At("glass"));
        Assert.Equal(1, code);
        Assert.Contains(place, errors);
        Assert.Contains(cause, errors);
        Assert.False(File.Exists(At("glass")));
    }

    [Fact]
    public void TheProgramsOfTheDocsRun()
    {
        string[] blocks = [.. Directory.GetFiles(Repository.At("docs"), "*.md").Append(Repository.At("README.md"))
            .SelectMany(page => File.ReadAllText(page).Split("```csharp\n").Skip(1)).Select(block => block.Split("```")[0])];
        string controller = Assert.Single(blocks, block => block.Contains("class Ch1116"));
        string[] programs =
        [
            .. blocks.Where(block => block.Contains("static void Main(")),
            $"using nanoDisplays; var oled = new Ch1116(Esp32Board.WithPins(21, 22).Open(0x3C), OledPanel.Size128x64); oled.Write(\"Hello\"); oled.Initialize();\n{controller}",
        ];
        Assert.True(programs.Length > 1);
        Assert.All(programs, program =>
            Assert.Contains('#', Written("--text", "run", Save("P.cs", program), "--panel", program.Contains(controller) ? "sh1106-128x64" : "gme12864", "--sensor", "sht3x", "--seconds", "1")));
    }

    [Fact]
    public void AnotherAddressFailsAsOnABoardWithAHint()
    {
        string source = Save("P.cs", Program("Show(\"found\");").Replace("0x3C", "0x3D"));
        Assert.Matches(@"P\.cs\(4\).*No display at 0x3D.*\nhint: .*--address 3D", Tool("run", source, "--panel", "amc1602").Errors);
        Assert.StartsWith("found", Written("--text", "run", source, "--panel", "amc1602", "--address", "3D"));
    }

    [Fact]
    public void AProjectBringsItsSourcesInAnyEncodingAndItsPackages()
    {
        Directory.CreateDirectory(At("my app/Lib"));
        Save("my app/Main.cs", Encoding.Unicode.GetPreamble().Concat(Encoding.Unicode.GetBytes("""
            using System.Device.I2c; using nanoDisplays; using nanoFramework.Hardware.Esp32;
            Configuration.SetPinFunction(Gpio.IO21, DeviceFunction.I2C1_DATA);
            var lcd = new Rw1063(new I2cDisplayBus(I2cDevice.Create(new I2cConnectionSettings(1, 0x3C))), LcdPanel.Amc1602);
            var table = new System.Collections.Hashtable { [1] = System.Math.Max(2, 5) };
            foreach (System.Collections.DictionaryEntry entry in table) { lcd.Write(new System.Text.StringBuilder(Texts.Price).Append((int)entry.Value).ToString()); }
            lcd.Initialize();
            System.Diagnostics.Debug.WriteLine("printed");
            """.ReplaceLineEndings("\r"))).ToArray());
        Save("my app/Lib/Texts.cs", CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes("public static class Texts { public static string Price => \"Café €\"; }"));
        Save("my app/Lib/Lib.nfproj", """<Project><ItemGroup><Compile Include="*.cs" /></ItemGroup></Project>""");
        string project = Save("my app/App.nfproj", """
            <Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003"><ItemGroup><Compile Include="Main.cs" /><ProjectReference Include="Lib\Lib.nfproj" />
            <Reference Include="System.Math, Version=1.5.0.0" /><Reference Include="nanoFramework.System.Text" /><Reference Include="nanoFramework.System.Collections" />
            <Reference Include="Iot.Device.Bmxx80" /></ItemGroup></Project>
            """);
        Assert.Matches("(?s)^printed\n.*│Café €5 ", Tool("run", project, "--panel", "amc1602") is (0, string output, _) ? output : Tool("run", project, "--panel", "amc1602").Errors);

        Save("my app/Main.cs", "using Iot.Device.Bmxx80;\nreturn;");
        Assert.Matches("^.*not restored.*Iot.Device.Bmxx80.*\n$", Tool("run", project, "--panel", "amc1602").Errors);
        Save("my app/Main.cs", "Shw();");
        Assert.Matches("^.*CS0103.*Shw.*\n$", Tool("run", project, "--panel", "amc1602").Errors);
    }

    [Fact]
    public void TheTraceReplaysAndTheGifHasEachPicture()
    {
        string source = Save("P.cs", Program("for (int i = 0; i < 3; i++) { Show(\"\" + new Random().Next()); Thread.Sleep(700); }"));
        string shown = Written("--text", "run", source, "--panel", "amc1602", "--trace", At("trace"), "--gif", At("run.gif"));
        Assert.Equal(shown, Written("--text", "replay", At("trace"), "--panel", "amc1602"));
        Assert.Equal(shown, Written("--text", "run", source, "--panel", "amc1602"));
        using var gif = SkiaSharp.SKCodec.Create(At("run.gif"));
        Assert.Equal(3, gif.FrameCount);
        Assert.All(gif.FrameInfo, frame => Assert.InRange(frame.Duration, 690, 720));
    }

    [Fact]
    public void TheSimulationHasCoreLibrarysMembers()
    {
        using var core = Mono.Cecil.ModuleDefinition.ReadModule(new MemoryStream(Libraries.CoreLibrary));
        IEnumerable<string> lacking = core.Types.Where(type => type.IsPublic).SelectMany(type => type.Methods).Where(method => method.IsPublic && Cli.Run.Linking.Replacements.Find(method) is null)
            .Where(method => Cli.Run.Linking.TypeMap.Counterpart(method.DeclaringType.FullName) is not Type type || !type.GetMembers().OfType<System.Reflection.MethodBase>().Any(other =>
                other.Name == method.Name && other.GetParameters().Select(parameter => parameter.ParameterType.Name).SequenceEqual(method.Parameters.Select(parameter => parameter.ParameterType.Name))
                && (other as System.Reflection.MethodInfo)?.ReturnType.Name == (method.IsConstructor ? null : method.ReturnType.Name)))
            .Select(method => method.DeclaringType.Name).Where(name => !name.EndsWith("Attribute", StringComparison.Ordinal)).Distinct();

        // These have a member each that stops a run with a message.
        Assert.Equal(["SpinWait", "RemotingServices", "Assembly", "IOException"], lacking);
    }

    [Fact]
    public void ABackpackAt400KilohertzIsToldTheCure()
    {
        string program = Save("P.cs", "using nanoDisplays; class P { static void Main() => new Pcf8574Lcd(Esp32Board.WithPins(21, 22).Open(0x27), LcdPanel.Size16x2).Initialize(); }");
        Assert.Contains("WithSpeed(I2cBusSpeed.StandardMode)", Tool("run", program, "--panel", "pcf8574-16x2").Errors);
    }
}
