namespace nanoDisplays.Tests;

/// <summary>Buttons and polled sources, which need the simulated time of "run".</summary>
public class ButtonTests : Scratch
{
    private const string Record = """for (string seen = ""; ; Show(seen)) { seen += "?UDSB+-"[(int)keys.Read(-1)]; }""";

    // The release of GPIO 4 reaches the pin, and no event tells of it.
    private const string LoseRelease = """
        keys.AddButton(4, Key.Down);
        object pin = ((System.Collections.ArrayList)typeof(GpioController).GetField("Pins", (System.Reflection.BindingFlags)40).GetValue(null))[0];
        new Thread(() => { Thread.Sleep(1100); pin.GetType().GetField("_high", (System.Reflection.BindingFlags)36).SetValue(pin, true); }).Start();
        """;

    private const string Ladder = """
        var adc = new System.Device.Adc.AdcController().OpenChannel(0);
        keys.AddSource(() => adc.ReadValue() < 1000 ? Key.Up : adc.ReadValue() < 2000 ? Key.Select : Key.None, Key.Up, Key.Select);
        """;

    [Theory]
    [InlineData("keys.AddButton(4, Key.Select);" + Record, "1 press 4 1\n1.2 press 4 4\n1.4 press 4 30", "S")]
    [InlineData("keys.AddButton(4, Key.Select, Key.Back);" + Record, "1 press 4 1\n1.4 press 4 30\n2 press 4 700", "SB")]
    [InlineData("keys.AddButton(4, Key.None, Key.Back);" + Record, "1 press 4 100\n2 press 4 700", "B")]
    [InlineData("keys.AddButton(4, Key.Select);" + Record, "1 press 4 50\n1.06 press 4 50\n1.16 press 4 50", "SS")]
    [InlineData("keys.AddButton(4, Key.Up, activeHigh: true);" + Record, "3 press 4", "U")]
    [InlineData("keys.AddButton(4, Key.Up);" + Record, "1 press 4 750", "UUUU")]
    [InlineData(LoseRelease + Record, "1 press 4 3000", "D")]
    [InlineData(Ladder + Record, "0 set adc0 4000\n1 set adc0 1500\n1.1 set adc0 4000\n2 set adc0 0\n2.62 set adc0 4000", "SUUU")]
    [InlineData("""keys.AddSource(() => throw new Exception("no ADC"), Key.Up); try { keys.Read(-1); } catch (Exception e) { Show(e.Message); }""", "#", "no ADC")]
    [InlineData("""keys.AddButton(4, Key.Up); for (string s = ""; ; Show(s)) { Thread.Sleep(500); s += keys.IsHeld(Key.Up) ? "#" : "."; }""", "0.8 press 4 1000", ".##......")]
    [InlineData("""keys.AddButton(4, Key.Down); var m = new Menu(lcd, new[] { "a", "b" }); lcd.IsOn = false; while (true) { m.Handle(keys.Read(-1)); lcd.Flush(); }""", "1 press 4 500", ">a")]
    [InlineData("""keys.AddButton(4, Key.Up); Thread.Sleep(3000);""" + Record, "1 press 4 1500", "U")]
    public void KeysAreWhatTheHandMeant(string body, string script, string shown)
    {
        string program = Save("P.cs", "using nanoDisplays.Widgets;" + RunTests.Program("var keys = new Keys();" + body));
        Assert.Equal(shown, Written("--text", "run", program, "--panel", "amc1602", "--script", Save("s.txt", script), "--seconds", "5").Split('\n')[0].Trim());
    }
}
