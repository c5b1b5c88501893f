namespace nanoDisplays.Cli.Replay;

/// <summary>Puts a logic analyser's addresses, bytes and acknowledges together into writes. Reads are left out.</summary>
internal sealed class BusEvents
{
    private const int BitsPerByte = 9;
    private const int DefaultClockHz = 100_000;

    // An analyser counts from when it was started, so the display has had power for a while.
    private const long LeadMicroseconds = 1_000_000;

    // Without times, a byte takes over 100 ms, which is the longest wait that any controller asks for.
    private const int UntimedClockHz = 80;

    private readonly List<Transfer> _transfers = [];
    private Transfer? _open;

    internal void Address(int address, bool reads, double? seconds)
    {
        _open = reads ? null : new Transfer(address, seconds);
        if (_open is not null)
        {
            _transfers.Add(_open);
        }
    }

    /// <summary>Bytes with no address before them, from a capture that begins inside a write, are dropped.</summary>
    internal void Data(byte value, double? seconds) => _open?.Bytes.Add((value, seconds));

    /// <summary>The last address or byte was not acknowledged, so neither it nor the rest of its write arrived.</summary>
    internal void Refuse()
    {
        if (_open is { Bytes.Count: > 0 })
        {
            _open.Bytes.RemoveAt(_open.Bytes.Count - 1);
        }
        else
        {
            _open?.Acknowledged = false;
        }

        _open = null;
    }

    internal void Stop() => _open = null;

    internal Capture ToCapture(int usualAddress)
    {
        if (_transfers.Count == 0)
        {
            throw new UserError("the capture has no writes; export the addresses as well as the data, and check that SDA and SCL are not swapped in the decoder");
        }

        int shift = HasEightBitAddresses(usualAddress) ? 1 : 0;
        if (_transfers[0].Seconds is not double first)
        {
            return new Capture([.. _transfers.Select(transfer => transfer.ToWrite(LeadMicroseconds, shift, UntimedClockHz))], StartsAtPowerOn: false, HasTimes: false);
        }

        int[] clocks = [.. _transfers.Select(ClockOf).OfType<int>().Order()];
        int usualClock = clocks.Length > 0 ? clocks[clocks.Length / 2] : DefaultClockHz;
        List<TraceWrite> writes = [.. _transfers.Select(transfer =>
        {
            int clock = ClockOf(transfer) ?? usualClock;
            double start = transfer.Bytes is [(_, double firstByte), ..] ? firstByte - ((double)BitsPerByte / clock) : transfer.Seconds ?? first;
            return transfer.ToWrite(LeadMicroseconds + (long)Math.Round((start - first) * 1e6), shift, clock);
        })];
        return new Capture(writes, StartsAtPowerOn: false, HasTimes: true);
    }

    // From the spacing of the bytes. A measurement a little over a standard rate is that rate.
    private static int? ClockOf(Transfer transfer)
    {
        if (transfer.Bytes is not [(_, double first), .., (_, double last)] || last <= first)
        {
            return null;
        }

        return Math.Clamp(BitsPerByte * (transfer.Bytes.Count - 1) / (last - first), 1000, 5_000_000) switch
        {
            > 100_000 and < 105_000 => 100_000,
            > 400_000 and < 420_000 => 400_000,
            var hertz => (int)Math.Round(hertz),
        };
    }

    // Analysers can show an address with its read/write bit, which is 0 in every write.
    private bool HasEightBitAddresses(int usualAddress) =>
        _transfers.TrueForAll(transfer => transfer.Address % 2 == 0)
        && _transfers.Exists(transfer => transfer.Address >= 0x78 || transfer.Address == usualAddress * 2);

    private sealed record Transfer(int Address, double? Seconds)
    {
        internal List<(byte Value, double? Seconds)> Bytes { get; } = [];

        internal bool Acknowledged { get; set; } = true;

        internal TraceWrite ToWrite(long microseconds, int shift, int clockHz) =>
            new(microseconds, Address >> shift, clockHz, [.. Bytes.Select(item => item.Value)], Acknowledged);
    }
}
