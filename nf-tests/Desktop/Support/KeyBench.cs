using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>Keys on a clock that the test moves. That clock and Keypad are shared by the process, so tests that touch them run alone.</summary>
internal sealed class KeyBench : IDisposable
{
    internal KeyBench(params Key[] declared)
    {
        SteadyClock.Source = () => Now;
        Keypad.Declare(declared);
    }

    internal long Now { get; set; } = 1000;

    internal Keys Keys { get; } = new();

    public void Dispose()
    {
        Keys.Dispose();
        Keys.Read(0);
        Keypad.Declare();
        Words.Current = new Words();
        SteadyClock.Source = null;
    }

    /// <summary>Posts a key several times, and only then hands them all to a widget.</summary>
    internal void Give(Widget widget, Key key, int times = 1, int gap = 250)
    {
        for (int i = 0; i < times; i++)
        {
            Now += gap;
            Keys.Post(key);
        }

        while ((key = Keys.Read(0)) != Key.None)
        {
            widget.Handle(key);
        }
    }
}

[CollectionDefinition(nameof(KeyBench), DisableParallelization = true)]
public class TestsWithKeys;
