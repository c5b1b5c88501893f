using System.Text.RegularExpressions;

namespace nanoDisplays.Tests;

/// <summary>The samples on App, each under its script in the tool, with only the line that names the display changed.</summary>
public partial class AppSampleTests : Scratch
{
    private const string Oled = "new Ssd1306(board.Open(0x3C), OledPanel.Gme12864)";
    private const string Lcd = "new Rw1063(board.WithSpeed(System.Device.I2c.I2cBusSpeed.StandardMode).Open(0x3C), LcdPanel.Amc1602)";

    [Theory]
    [InlineData("Thermostat", 35, 13, "Temperat  22.6°C|Target    23.0°C", "app.AddPage(Shown(\"Temperature\", 22.6), Setting.Number(\"Target\", 230, 50, 300, 5, 1, \"°C\"));")]
    [InlineData("AlarmClock", 45, 62, "    Wake up!    |                ", "app.ShowMessage(\"Wake up!\");")]
    [InlineData("WifiSetUp", 55, 13, "Network         |         HomeNet", "app.AddPage(Setting.Text(\"Network\", \"HomeNet\", 32));")]
    public void ASampleWorksOnAnLcdAndAnOledAndOutlivesARestart(string name, int mostLines, int seconds, string onLcd, string onOled)
    {
        string folder = Repository.At($"nf-samples/{name}");
        string source = File.ReadAllText($"{folder}/Program.cs");
        Assert.InRange(MainMethod().Match(source).Value.Count(c => c == '\n') + 1, 10, mostLines);
        string Shown(string display, string panel)
        {
            string[] sources = [Save("P.cs", DisplayLine().Replace(source, $"Display display = {display};")), .. Directory.GetFiles(folder, "*.cs").Where(file => Path.GetFileName(file) != "Program.cs")];
            string project = Save("P.nfproj", $"""<Project><ItemGroup><Compile Include="{string.Join(';', sources)}" /></ItemGroup></Project>""");
            return Written("--text", "run", project, "--panel", panel, "--sensor", "sht3x", "--script", $"{folder}/demo.txt", "--seconds", $"{seconds}");
        }

        Assert.Equal(onLcd, Shown(Lcd, "amc1602").TrimEnd('\n').Replace('\n', '|'));
        Assert.Equal(Written("--text", "run", Program(Oled, onOled + "app.Run();"), "--panel", "gme12864", "--seconds", "1"), Shown(Oled, "gme12864"));
    }

    [Fact]
    public void ATaskKeepsItsPeriodThroughTheKnobASaveAndANewDate()
    {
        string program = Program(Oled, """
            keys.AddKnob(14, 15); keys.AddButton(27, Key.Select);
            app.AddMenu(Setting.Number("A", 0, 0, 9999), Setting.Text("B", new string('b', 200), 200));
            app.KeepSettings(new At24C32(board, 0x57));
            app.Chosen += setting => nanoFramework.Runtime.Native.Rtc.SetSystemTime(new DateTime(2030, 1, 1));
            app.Every(100, () => Console.WriteLine(Environment.TickCount64.ToString()));
            app.Run();
            """);
        (_, string output, string errors) = Tool("run", program, "--panel", "gme12864", "--script", Save("s.txt", "1 press 27\n1.5 turn 14 15 200\n6 press 27"));
        long[] times = [.. output.Split('\n').TakeWhile(line => long.TryParse(line, out _)).Select(long.Parse)];
        Assert.Empty(errors);
        Assert.InRange(times.Length, 95, 100);
        Assert.All(times.Select((time, i) => time - times[0] - (100 * i)), late => Assert.InRange(late, 0, 30));
    }

    [Fact]
    public void DriveIIsInMemoryAndOutlivesAProgramThatHasEnded()
    {
        string outside = At("outside.txt");
        string program = Program(Oled, $$"""
            System.IO.Directory.CreateDirectory("I:\\logs");
            string text = System.IO.File.Exists("I:\\logs\\n") ? System.IO.File.ReadAllText("I:/logs/n") : "";
            System.IO.File.WriteAllText("I:\\logs\\n", text + "é");
            Console.WriteLine("had " + text);
            try { System.IO.File.WriteAllText(@"{{outside}}", "x"); } catch (System.IO.IOException) { }
            new SettingsFile(@"I:\..\..{{outside}}").Read(0, 1);
            """);
        (_, string output, string errors) = Tool("run", program, "--panel", "gme12864", "--script", Save("s.txt", "1 restart\n2 restart"));
        Assert.StartsWith("had \nhad é\nhad éé\n", output);
        Assert.Contains("is not on drive I:", errors);
        Assert.False(File.Exists(outside));
    }

    [GeneratedRegex("Display display = [^;]*;")]
    private static partial Regex DisplayLine();

    [GeneratedRegex(@"void Main.*?\n        }", RegexOptions.Singleline)]
    private static partial Regex MainMethod();

    private string Program(string display, string body) => Save("Own.cs", $$"""
        using System; using nanoDisplays; using nanoDisplays.Widgets;
        public static class Program
        {
            static Setting Shown(string name, double value) { Setting reading = Setting.Reading(name, 1, "°C"); reading.Show(value); return reading; }
            public static void Main()
            {
                var board = Esp32Board.WithPins(21, 22); var keys = new Keys(); var app = new App({{display}}, keys);
                {{body}}
            }
        }
        """);
}
