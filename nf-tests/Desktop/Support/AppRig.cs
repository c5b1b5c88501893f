using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>An App with a knob on a simulated module, and a clock that the test moves.</summary>
internal sealed class AppRig : IDisposable
{
    internal AppRig(string panel = "amc1602")
    {
        Rig = new Rig(panel, initialize: false);
        App = new App(Rig.Display, Bench.Keys);
    }

    internal KeyBench Bench { get; } = new(Key.Clockwise, Key.Counterclockwise, Key.Select, Key.Back);

    internal Rig Rig { get; }

    internal App App { get; }

    internal string Shown
    {
        get
        {
            App.RunOnce(0);
            return string.Join('\n', Rig.Glass.GetLines());
        }
    }

    public void Dispose() => Bench.Dispose();

    /// <summary>Gives + and - for the knob, S for Select and B for Back, slowly.</summary>
    internal void Press(string keys)
    {
        App.RunOnce(0);
        foreach (char key in keys)
        {
            Bench.Now += 250;
            Bench.Keys.Post((Key)"?UDSB+-".IndexOf(key));
            App.RunOnce(0);
        }
    }

    internal void Pass(int milliseconds)
    {
        App.RunOnce(0);
        for (int passed = 0; passed < milliseconds; passed += 50)
        {
            Bench.Now += 50;
            App.RunOnce(0);
        }
    }
}
