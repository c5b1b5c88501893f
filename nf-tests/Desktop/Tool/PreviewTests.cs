using nanoDisplays.Cli.Preview;
using SkiaSharp;

namespace nanoDisplays.Tests;

public class PreviewTests : Scratch
{
    [Fact]
    public void MessageShowsWhatAViewerWouldRead() =>
        Assert.Equal("@Café 5€\n~ok     \n", Written("--text", "preview", "message", "--panel", "AMC0802", "--message", "@Café 5€\r\n~ok"));

    [Theory]
    [InlineData("gme12864", "400")]
    [InlineData("sh1106-128x64", "100")]
    [InlineData("amc1602", "400")]
    [InlineData("pcf8574-20x4", "100")]
    public void ATraceReplaysToTheSameGlassWithoutWarnings(string panel, string kilohertz)
    {
        // A hardware scroll goes on after the last write, where a trace ends.
        foreach (Sample sample in Sample.All.Where(sample => sample.Name != "scrolling" || panel != "gme12864"))
        {
            string glass = Written("--text", "preview", sample.Name, "--panel", panel, "--bus-khz", kilohertz, "--frames", "12", "--trace", At("trace"));
            Assert.Equal(glass, Written("--text", "replay", At("trace"), "--panel", panel));
            Assert.DoesNotContain("warning", Tool("replay", At("trace"), "--panel", panel).Errors);
        }

        string[] lines = File.ReadAllLines(At("trace"));
        Assert.Equal([$"# bus {kilohertz}000", .. Enumerable.Range(0, 12).Select(frame => $"# frame {frame}")], lines.Where(line => line[0] == '#'));
        Assert.All(lines.Where(line => line[0] != '#'), line => Assert.Matches("^[0-9]+( [0-9A-F]{2})+$", line));
    }

    [Fact]
    public void AnSh1106DrivenPageWiseAsAnSsd1306IsShiftedByTwo()
    {
        string pages = string.Concat(Enumerable.Range(0, 8).Select(page => $"0 3C 00 B{page} 10 00\n0 3C 40 00 00 00 00 FF{string.Concat(Enumerable.Repeat(" 00", 123))}\n"));
        string trace = Save("trace", $"0 3C 00 A1 C8 8D 14\n{pages}900000 3C 00 AF");
        Assert.StartsWith("....#...", Written("--text", "replay", trace, "--panel", "ssd1306-128x64"));
        string[] shifted = Written("--text", "replay", trace, "--panel", "sh1106-128x64").Split('\n')[..64];
        Assert.All(shifted, line => Assert.StartsWith("..#.....", line));
        Assert.Contains(shifted, line => line.EndsWith('#'));
        Assert.Contains("no command 8D", Tool("replay", trace, "--panel", "sh1106-128x64").Errors);
    }

    [Fact]
    public void ThePngHasADotForEachPixel()
    {
        string text = Written("--text", "preview", "hello", "--panel", "nb-104-0085", "--png", At("new folder/hello.png"));
        using SKBitmap png = SKBitmap.Decode(At("new folder/hello.png"));
        Assert.Equal(text, new Picture(128, 32, (x, y) => png.GetPixel(23 + (x * 5), 23 + (y * 5)).Blue > 128).ToString());
    }

    [Fact]
    public void ANarrowTerminalGetsSmallerDots()
    {
        var rig = new Rig("gme12864");
        ((OledDisplay)rig.Display).Canvas.DrawLine(0, 0, 3, 3);
        rig.Display.Flush();
        Assert.Equal("│▀▄".PadRight(129) + "│", TerminalView.Of([rig.Glass], 130).Split('\n')[1]);
        Assert.Equal("│⠑⢄".PadRight(65, '\u2800') + "│", TerminalView.Of([rig.Glass], 80).Split('\n')[1]);
    }

    [Fact]
    public void PlayShowsEachFrame() =>
        Assert.Equal(["│n 0     │", "│n 1     │", "│n 2     │"], Tool("preview", "counter", "--panel", "amc0802", "--play", "--frames", "3").Output.Split('\n').Where(line => line.Contains("n ")));

    [Theory]
    [InlineData("preview hello --panel nokia", "amc1602, amc2002, ssd1306-128x64")]
    [InlineData("preview goodbye --panel amc1602", "hello, message, counter")]
    [InlineData("preview hello", "--panel")]
    [InlineData("preview hello --panel amc1602 --frames 0", "--frames is 0")]
    [InlineData("preview hello --panel amc1602 --bus-khz fast", "fast")]
    [InlineData("replay nowhere.trace --panel amc1602", "nowhere.trace: no such file")]
    public void MistakesGetOneLine(string command, string expected) => Assert.Contains(expected, Refusal(command.Split(' ')));

    [Theory]
    [InlineData("# only a comment", "no writes")]
    [InlineData("5 3C 00\n4 3C 00", "line 2: the time 4 is before")]
    [InlineData("5 78 00", "the 7-bit address is 3C")]
    [InlineData("5 3C 100", "'100' is not a byte")]
    [InlineData("# bus 400 kHz\n5 3C 00", "line 1: give the bus clock in Hz")]
    [InlineData("5 3D 00\n6 3E 00", "--address")]
    public void ABadTraceIsRefusedByLine(string trace, string expected) => Assert.Contains(expected, Refusal("replay", Save("trace", trace), "--panel", "amc1602"));

    [Fact]
    public void AFailedOutputLeavesTheOthersAsTheyWere()
    {
        Save("kept.txt", "before");
        Refusal("preview", "hello", "--panel", "amc1602", "--png", At("kept.txt"), "--text", Path.Combine(Save("file", "x"), "below"));
        Assert.Equal("before", File.ReadAllText(At("kept.txt")));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }
}
