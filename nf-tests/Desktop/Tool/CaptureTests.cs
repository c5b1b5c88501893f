namespace nanoDisplays.Tests;

public class CaptureTests : Scratch
{
    private const string Header = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n";
    private const string Hi = "Hi      \n        \n";

    [Theory]
    [InlineData("sigrok.txt")]
    [InlineData("pulseview.txt")]
    [InlineData("logic1.csv")]
    [InlineData("logic2.csv")]
    public void EachExportShowsTheDisplayAmongOtherTraffic(string file)
    {
        string capture = Save("capture", File.ReadAllBytes(Fixture($"captures/{file}")));
        Assert.Equal(Hi, Written("--text", "replay", capture, "--panel", "amc0802"));
        Assert.Equal(Hi, Written("--text", "replay", capture, "--panel", "amc0802", "--address", "7A"));
        (_, string output, string errors) = Tool("replay", capture, "--panel", "amc0802");
        Assert.DoesNotContain("dark", output);
        Assert.DoesNotContain("warning", errors);
        Assert.Contains("only the writes to 3D", errors);
    }

    [Fact]
    public void TimingIsJudgedOnlyWhereThereAreTimes()
    {
        string hurried = File.ReadAllText(Fixture("captures/logic1.csv")).Replace("0.023", "0.019");
        Assert.Contains("still busy", Tool("replay", Save("a", hurried), "--panel", "amc0802").Errors);
        Assert.Contains("timing is not judged", Tool("replay", Fixture("captures/sigrok.txt"), "--panel", "amc0802").Errors);
    }

    [Fact]
    public void ATableMayHaveBeenThroughASpreadsheet() => Assert.Equal(Hi, Written("--text", "replay", "--panel", "amc0802", Save(
        "a", "My LCD\n\nTime [s];Packet ID;Address;Data;Read/Write;ACK/NAK\n0,1;0;60;64;Write;ACK\n0,1001;0;60;H (0x48);Write;ACK\n0,1002;0;60;0b 0110 1001;Write;ACK\n;;;;;\n")));

    [Theory]
    [InlineData("gme12864", "3C 00 21 02 03 22 01 01|3C 40 01 01")]
    [InlineData("gme12864", "3C 00 B1 02 10|3C 40 01 01")]
    [InlineData("sh1106-128x64", "3C 00 B1 04 10|3C 40 01 01")]
    public void AnOledCaptureMayStartAfterTheSetUp(string panel, string writes)
    {
        string capture = Save("a", "i2c-1: Data write: FF\n" + Sigrok(writes));
        string[] rows = Written("--text", "replay", capture, "--panel", panel).Split('\n');
        Assert.Equal(("..##.", 2), (rows[8][..5], rows.Sum(row => row.Count('#'))));
        Assert.Matches("^note: [^\n]*\nnote: the capture starts after the display's set-up", Tool("replay", capture, "--panel", panel).Errors);
    }

    [Fact]
    public void ABackpackCaptureMayStartAfterTheSetUp() =>
        Assert.Equal(Hi, Written("--text", "replay", Save("a", Sigrok("4E 88 8C 88 08 0C 08|4E 49 4D 49 89 8D 89 69 6D 69 99 9D 99")), "--panel", "pcf8574-8x2", "--address", "27"));

    [Theory]
    [InlineData("gme12864", "3C 00 8D 14 A5", "never switched on (AF)")]
    [InlineData("gme12864", "3C 00 8D 14 A5 AF AE", "switched off (AE)")]
    [InlineData("gme12864", "3C 00 A5 AF", "charge pump is off")]
    [InlineData("sh1106-128x64", "3C 00 AD 8A A5 AF", "DC-DC converter is off")]
    [InlineData("ssd1306-72x40", "3C 00 8D 14 A5 AF", "without AD 30")]
    [InlineData("gme12864", "3C 40 00 00", "every pixel")]
    [InlineData("gme12864", "3C", "no command or data")]
    [InlineData("amc1602", "3C 00 38 01|3C 40 41", "never switched on (0C)")]
    [InlineData("amc1602", "3C 00 38 0C 01|3C 40 41|3C 00 08", "switched off (08)")]
    [InlineData("amc1602", "3C 00 38 0C 01", "only spaces")]
    [InlineData("amc1602", "3C 00 38 0C 01 A8|3C 40 41", "outside display RAM")]
    [InlineData("amc1602", "3C 00 38 0C 01 94|3C 40 41", "0x14, which this panel does not show")]
    [InlineData("amc1602", "3C 00 30 0C 01 C0|3C 40 41", "chose one line")]
    [InlineData("st7032-16x2", "3E 00 38 0C 01|3E 40 41", "voltage follower")]
    public void TheLastLineSaysWhyTheGlassIsDark(string panel, string writes, string reason) => Assert.Contains(reason, LastLine(Sigrok(writes), panel));

    [Fact]
    public void AMissingAcknowledgeIsTheReason()
    {
        const string Silent = "i2c-1: Address write: 3C\ni2c-1: NACK\ni2c-1: Stop\n";
        Assert.Contains("nothing acknowledged address 3C; check the supply", LastLine(Silent, "gme12864"));
        Assert.Contains("nothing acknowledged address 3C; a device answers at 76", LastLine(Silent + Silent + Sigrok("76 D0"), "gme12864"));
    }

    [Fact]
    public void BytesThatCameTooSoonAreNamed() => Assert.Contains("busy or starting, and were lost", LastLine("1000 3C 00 38 0C\n", "amc1602"));

    [Fact]
    public void AScanInATraceIsNotTakenForTheDisplay() =>
        Assert.Equal(Hi, Written("--text", "replay", Save("a", "50000 3C\n50200 3D\n60000 3D 00 38 0C 01\n70000 3D 40 48 69\n"), "--panel", "amc0802"));

    [Fact]
    public void AWriteOutsideDisplayRamIsAWarning() =>
        Assert.Contains("address 0x68 is outside display RAM", Tool("replay", Save("a", "60000 3C 00 38 0C E8\n70000 3C 40 48\n"), "--panel", "amc1602").Errors);

    [Theory]
    [InlineData("i2c-1: Data write: 00\n", "export the addresses as well")]
    [InlineData("i2c-1: Address write: 3C\ni2c-1: Data write: 0G\n", "line 2: '0G' is not a byte")]
    [InlineData("Time [s],Channel 0,Channel 1\n0.0,1,1\n", "not the raw samples")]
    [InlineData("name,type,start_time,duration,ack,address,read,data\nI2C,address,0.1,0,true,<,false,\n", "line 2: '<' is not a byte; export the table with the radix")]
    public void AnExportOfTheWrongKindNamesTheCure(string text, string cure) => Assert.Contains(cure, Refusal("replay", Save("a", text), "--panel", "amc1602"));

    [Theory]
    [InlineData("gme12864", 400_000, "0")]
    [InlineData("gme12864", 700_000, "")]
    [InlineData("sh1106-128x64", 100_000, "0")]
    [InlineData("amc1602", 100_000, "0")]
    [InlineData("amc1602", 400_000, "0")]
    [InlineData("pcf8574-16x2", 100_000, "0")]
    [InlineData("mcp23008-16x2", 400_000, "0")]
    public void WithoutPacketNumbersTheTimesTellTheWritesApart(string panel, int clockHz, string packet)
    {
        string shown = Written("--text", "preview", "hello", "--panel", panel, "--bus-khz", $"{clockHz / 1000}", "--trace", At("trace"));
        IEnumerable<string> rows = File.ReadLines(At("trace")).Where(line => line[0] != '#').Select(line => line.Split(' ')).SelectMany(words => words.Skip(2)
            .Select((value, i) => FormattableString.Invariant($"{(long.Parse(words[0], provider: null) / 1e6) + ((10.0 + (9 * i)) / clockHz):F7},{packet},0x{words[1]},0x{value},Write,ACK\n")));
        Assert.Equal(shown, Written("--text", "replay", Save("a", Header + string.Concat(rows)), "--panel", panel));
    }

    [Theory]
    [InlineData("0 50 100 150 200 250", "00 8D 00 14 00 AF")]
    [InlineData("0 0 0 0 0 0", "00 8D 00 14 00 AF")]
    [InlineData("0 22.5 60 82.5 120 142.5", "00 8D 00 14 00 AF")]
    [InlineData("0 22.5 45 145 167.5", "00 8D 14 AF A5")]
    public void TimesThatLeaveADoubtGetNoDiagnosis(string microseconds, string bytes)
    {
        IEnumerable<string> rows = microseconds.Split(' ').Zip(bytes.Split(' '), (time, value) => $"{time}e-6,0,0x3C,0x{value},Write,ACK\n");
        Assert.Contains("export the data table", Refusal("replay", Save("a", Header + string.Concat(rows)), "--panel", "gme12864"));
    }

    [Fact]
    public void ABreachIsAtTheFilesOwnTimeOrLine()
    {
        string table = Header + "-0.5,1,0x3C,0x00,Write,ACK\n-0.49991,1,0x3C,0xAE,Write,ACK\n0.25,2,0x3C,0x00,Write,ACK\n0.25009,2,0x3C,0xAF,Write,ACK\n0.25018,2,0x3C,0xA4,Write,ACK\n";
        Assert.StartsWith("warning: at 0.25009 s: display on (AF)", Tool("replay", Save("a", table), "--panel", "gme12864").Errors);
        Assert.StartsWith("warning: at line 7: display on (AF)", Tool("replay", Save("a", Sigrok("3C 00 AE|3C 00 A4 AF A4")), "--panel", "gme12864").Errors);
    }

    [Theory]
    [InlineData("a.sr", "PK\u0003\u0004 version", "sigrok-cli -i a.sr -P i2c")]
    [InlineData("a", "PK\u0003\u0004 version", "sigrok session")]
    [InlineData("a.sal", "PK\u0003\u0004 meta.json", "Saleae Logic's own file")]
    [InlineData("a", "Time [s], Analyzer Name, Decoded Protocol Result\n0.5,I2C,0x00 + ACK\n", "Export as text/csv file")]
    public void AnAnalysersOtherFilesAreNamed(string file, string text, string cure) => Assert.Contains(cure, Refusal("replay", Save(file, text), "--panel", "gme12864"));

    [Theory]
    [InlineData("A8", "        \nA       \n")]
    [InlineData("AA", "        \n  A     \n")]
    [InlineData("E9", " A      \n        \n")]
    public void AnHd44780CountsOnPastALinesEnd(string command, string shown)
    {
        string capture = Save("a", Sigrok($"27 {command[0]}C {command[0]}8 {command[1]}C {command[1]}8|27 4D 49 1D 19"));
        Assert.Equal(shown, Written("--text", "replay", capture, "--panel", "pcf8574-8x2"));
        Assert.Contains("is outside display RAM", Tool("replay", capture, "--panel", "pcf8574-8x2").Errors);
    }

    [Fact]
    public void ACaptureLargerThanTheHeapIsReplayed()
    {
        string capture = Save("a", string.Concat(Enumerable.Repeat(Sigrok("3C 40 55 55 55"), 200_000)));
        var start = new System.Diagnostics.ProcessStartInfo("dotnet", [typeof(Cli.Program).Assembly.Location, "replay", capture, "--panel", "gme12864", "--text", At("glass")])
        {
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x1000000" },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var tool = System.Diagnostics.Process.Start(start);
        tool.StandardOutput.ReadToEnd();
        tool.WaitForExit();
        Assert.True(new FileInfo(capture).Length > 0x1000000);
        Assert.StartsWith("########", File.ReadAllText(At("glass")));
    }

    private static string Sigrok(string writes) => string.Concat(writes.Split('|').SelectMany(
        write => write.Split(' ').Select((word, place) => $"i2c-1: {(place == 0 ? "Address" : "Data")} write: {word}\n")));

    private string LastLine(string capture, string panel) => Tool("replay", Save("a", capture), "--panel", panel).Output.TrimEnd().Split('\n')[^1];
}
