namespace nanoDisplays.Tests;

/// <summary>Values to text and back under the run command.</summary>
public class ConversionTests : Scratch
{
    [Fact]
    public void EveryResultIsThePicos()
    {
        string output = Tool("run", PicoConversions.Source, "--panel", "amc1602").Output;
        Assert.InRange(PicoConversions.Expected.Length, 800, 2000);
        Assert.Equal(PicoConversions.Expected, output.Split('\n').Where(line => line.EndsWith(';')));
    }

    [Theory]
    [InlineData("21.456.ToString(\"0.0\")", "0.0", "not '21.5'. Use \"F1\"")]
    [InlineData("$\"{21.456:0.00} C\"", "0.00 C", "Use \"F2\"")]
    [InlineData("\"\" + 21.5", "21.4999999999999", "Use \"F1\"")]
    [InlineData("new System.Text.StringBuilder().Append(21.456f).ToString()", "21.4559994", "Use \"F1\"")]
    [InlineData("PinMode.Output.ToString()", "3", "not 'Output'. An enum has no names")]
    [InlineData("int.Parse(\"\\t7\") + \" \" + 21.456.ToString(\"F1\") + DateTime.UtcNow.ToString(\" HH:mm\")", "7 21.5 12:00", null)]
    [InlineData("double.Parse(\"-5\") + \" \" + Convert.ToByte(\"101\", 2)", "-5 5", null)]
    public void WhatWouldSurpriseGetsAWarningWithItsLine(string expression, string shown, string cure)
    {
        string errors = Tool("run", Save("P.cs", RunTests.Program($"Show({expression}); Show({expression});")), "--panel", "amc1602", "--text", At("glass")).Errors;
        Assert.Equal(shown, File.ReadAllText(At("glass")).Trim());
        Assert.Matches(cure is null ? "^$" : $@"^.*P\.cs\(5\): warning: .*{System.Text.RegularExpressions.Regex.Escape(cure)}.*\n$", errors);
    }
}
