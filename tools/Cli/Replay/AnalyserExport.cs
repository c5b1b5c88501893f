namespace nanoDisplays.Cli.Replay;

/// <summary>Puts a logic analyser's addresses, bytes and acknowledges together into writes. Reads are left out.</summary>
internal sealed class AnalyserExport
{
    internal const int BitsPerByte = 9;

    private const int DefaultClockHz = 100_000;

    // An analyser counts from when it was started, so the display has had power for a while.
    private const long LeadMicroseconds = 1_000_000;

    // Without times, a byte takes over 100 ms, which is the longest wait that any controller asks for.
    private const int UntimedClockHz = 80;

    private readonly IEnumerable<BusEvent> _events;
    private readonly double _began;
    private readonly int _usualClockHz;

    /// <param name="events">Gone through anew for each use.</param>
    /// <param name="usualAddress">That of the panel.</param>
    internal AnalyserExport(IEnumerable<BusEvent> events, int usualAddress)
    {
        _events = events;
        HashSet<int> addresses = [];
        SortedDictionary<int, int> clocks = [];
        foreach (Transfer transfer in Transfers())
        {
            _began = addresses.Count == 0 ? transfer.Start.Seconds : _began;
            addresses.Add(transfer.Start.Value);
            if (transfer.ClockHz is int clock)
            {
                // To the nearest kHz, so that there are few of them.
                int rounded = (clock + 500) / 1000 * 1000;
                clocks[rounded] = clocks.GetValueOrDefault(rounded) + 1;
            }
        }

        if (addresses.Count == 0)
        {
            throw new UserError("the capture has no writes; export the addresses as well as the data, and check that SDA and SCL are not swapped in the decoder");
        }

        _usualClockHz = clocks.SelectMany(entry => Enumerable.Repeat(entry.Key, entry.Value)).Skip(clocks.Values.Sum() / 2).FirstOrDefault(DefaultClockHz);

        // Analysers can show an address with its read/write bit, which is 0 in every write.
        Shift = addresses.All(address => address % 2 == 0) && addresses.Any(address => address >= 0x78 || address == usualAddress * 2) ? 1 : 0;
    }

    internal bool HasTimes => !double.IsNaN(_began);

    /// <summary>By how many bits the file's addresses are shifted.</summary>
    internal int Shift { get; }

    internal IEnumerable<TraceWrite> Writes => Transfers().Select(transfer =>
    {
        int clock = HasTimes ? transfer.ClockHz ?? _usualClockHz : UntimedClockHz;
        double start = transfer.Bytes.Count > 0 ? transfer.FirstByte - ((double)BitsPerByte / clock) : transfer.Start.Seconds;
        long microseconds = LeadMicroseconds + (HasTimes ? (long)Math.Round((start - _began) * 1e6) : 0);
        return new TraceWrite(microseconds, transfer.Start.Value >> Shift, clock, [.. transfer.Bytes], transfer.Acknowledged) { BytesBefore = transfer.BytesBefore };
    });

    /// <summary>The time or the line of each of some bytes, which are counted from the file's first.</summary>
    internal Dictionary<int, string> PlacesOf(IReadOnlySet<int> bytes) =>
        _events.Where(happened => happened.Kind == BusEventKind.Data).Index().Where(item => bytes.Contains(item.Index)).Take(bytes.Count).ToDictionary(item => item.Index, item => item.Item.Place);

    // Bytes with no address before them, from a capture that begins inside a write, are dropped.
    private IEnumerable<Transfer> Transfers()
    {
        Transfer? open = null;
        int bytes = 0;
        foreach (BusEvent happened in _events.Append(new BusEvent(BusEventKind.Stop, 0, 0)))
        {
            if (happened.Kind == BusEventKind.Data)
            {
                open?.Add(happened);
                bytes++;
                continue;
            }

            if (open is not null)
            {
                open.End(refused: happened.Kind == BusEventKind.Refusal);
                yield return open;
            }

            open = happened.Kind == BusEventKind.WriteAddress ? new Transfer(happened, bytes) : null;
        }
    }

    private sealed record Transfer(BusEvent Start, int BytesBefore)
    {
        private double _lastByte;

        internal List<byte> Bytes { get; } = [];

        internal double FirstByte { get; private set; }

        internal bool Acknowledged { get; private set; } = true;

        /// <summary>From the spacing of the bytes. A measurement a little over a standard rate is that rate.</summary>
        internal int? ClockHz { get; private set; }

        internal void Add(BusEvent data)
        {
            (FirstByte, _lastByte) = (Bytes.Count == 0 ? data.Seconds : FirstByte, data.Seconds);
            Bytes.Add(data.Value);
        }

        // What was refused has not arrived: the last byte, or the address itself.
        internal void End(bool refused)
        {
            ClockHz = !(_lastByte > FirstByte) ? null : Math.Clamp(BitsPerByte * (Bytes.Count - 1) / (_lastByte - FirstByte), 1000, 5_000_000) switch
            {
                > 100_000 and < 105_000 => 100_000,
                > 400_000 and < 420_000 => 400_000,
                double hertz => (int)Math.Round(hertz),
            };
            Acknowledged = !refused || Bytes.Count > 0;
            if (refused && Acknowledged)
            {
                Bytes.RemoveAt(Bytes.Count - 1);
            }
        }
    }
}
