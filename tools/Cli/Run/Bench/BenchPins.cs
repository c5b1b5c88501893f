namespace nanoDisplays.Cli.Run;

/// <summary>The buttons, knobs and lamps on the pins that the program has open. Times are in µs.</summary>
internal sealed class BenchPins(Agenda agenda)
{
    private const long KnobEdge = 5_000;

    // A click may be over before a program that polls has looked, so a lone one is made longer. Those that follow closely are
    // only as long as debouncing needs, or they would fall behind.
    private const long LonePress = 120_000;
    private const long QuickPress = 40_000;
    private const long ShortestGap = 45_000;
    private const long Pause = 300_000;

    private readonly SortedDictionary<(int Pin, string Name), Part> _parts = [];
    private readonly HashSet<int> _down = [];
    private readonly List<(int Pin, bool Down)> _edges = [];

    // When each pin may change next.
    private readonly Dictionary<int, long> _busyUntil = [];

    internal IEnumerable<Part> Parts => _parts.Values;

    internal bool HasEdges => _edges.Count > 0;

    internal bool IsInput(int pin) => InputAt(pin) is not null;

    internal void Show(Part part)
    {
        (int, string) key = (part.Pin, part.Pin < 0 ? part.Name : "");
        _parts[key] = part;
        if (part.Kind == PartKind.None)
        {
            _parts.Remove(key);
        }
    }

    /// <summary>For when the program ends.</summary>
    internal void Close()
    {
        _parts.Clear();
        _down.Clear();
        _edges.Clear();
    }

    internal (int Pin, bool Down)[] TakeEdges()
    {
        (int, bool)[] edges = [.. _edges];
        _edges.Clear();
        return edges;
    }

    internal void Hold(int pin, bool down)
    {
        if (down ? _down.Add(pin) : _down.Remove(pin))
        {
            _edges.Add((pin, down));
        }
    }

    /// <summary>A hand on the live page presses a button or lets it go.</summary>
    internal void Click(int pin, bool down, long now)
    {
        long free = _busyUntil.GetValueOrDefault(pin, -Pause);
        long time = Math.Max(now, free);
        agenda.Add(time, () => Hold(pin, down));
        _busyUntil[pin] = time + (down, now - free >= Pause) switch { (true, true) => LonePress, (true, false) => QuickPress, _ => ShortestGap };
    }

    /// <summary>Turns a knob, once any earlier turn is over. It is clockwise for a positive count, when a falls first.</summary>
    internal void Turn(int a, int b, int detents, long now)
    {
        int edges = Math.Abs(detents) * (InputAt(a) is { Kind: PartKind.Knob } knob ? (int)knob.Level : 4);
        long time = Math.Max(now, _busyUntil.GetValueOrDefault(a));
        for (int edge = 0; edge < edges; edge++, time += KnobEdge)
        {
            agenda.Add(time, () =>
            {
                int pin = _down.Contains(a) == _down.Contains(b) == detents > 0 ? a : b;
                Hold(pin, !_down.Contains(pin));
            });
        }

        _busyUntil[a] = _busyUntil[b] = time;
    }

    private Part? InputAt(int pin) => Parts.FirstOrDefault(part => part.Kind != PartKind.Lamp && pin >= 0 && (part.Pin == pin || part.SecondPin == pin));
}
