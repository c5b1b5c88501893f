using nanoDisplays.Cli.Preview;

namespace nanoDisplays.Cli.Replay;

/// <summary>One write. One that nothing acknowledged has reached no display.</summary>
internal sealed record TraceWrite(long Microseconds, int Address, int ClockHz, byte[] Bytes, bool Acknowledged = true)
{
    /// <summary>How many data bytes an analyser's export has before this write's.</summary>
    internal int BytesBefore { get; init; }
}

/// <summary>How many writes an address had: in all, acknowledged, with data, and both.</summary>
internal readonly record struct Traffic(int Writes, int Acknowledged, int WithData, int Delivered);

/// <summary>The writes of a trace or of a logic analyser's export, which is known by its content. They are read anew for each use.</summary>
internal sealed class Capture
{
    private readonly OrderedDictionary<int, Traffic> _traffic = [];
    private readonly RowSpacing? _spacing;
    private readonly Module _module;

    internal Capture(CaptureFile file, Module module)
    {
        _module = module;
        file.CheckIsText();
        if (SpiCapture.IsExport(file))
        {
            throw SpiCapture.Refusal;
        }

        if (SaleaeTable.Find(file) is SaleaeTable table)
        {
            var reader = new SaleaeReader(table);
            (Export, _spacing) = (new AnalyserExport(reader.Events, module.Address), reader.Spacing);
        }
        else if (SigrokReader.Recognizes(file))
        {
            Export = new AnalyserExport(SigrokReader.Read(file), module.Address);
        }

        Writes = Export?.Writes ?? TraceReader.Read(file, module.IsSpi ? 80_000_000 : 5_000_000);
        foreach (TraceWrite write in Writes)
        {
            (int answered, int carries) = (write.Acknowledged ? 1 : 0, write.Bytes.Length > 0 ? 1 : 0);
            Traffic sum = To(write.Address);
            _traffic[write.Address] = new Traffic(sum.Writes + 1, sum.Acknowledged + answered, sum.WithData + carries, sum.Delivered + (answered * carries));
        }
    }

    /// <summary>The writes, to any address.</summary>
    internal IEnumerable<TraceWrite> Writes { get; }

    /// <summary>Null for a trace, which is known to hold all that the display was ever sent.</summary>
    internal AnalyserExport? Export { get; }

    internal Traffic To(int address) => _traffic.GetValueOrDefault(address);

    /// <summary>Refuses a file in which a display's writes cannot be told apart for sure.</summary>
    internal void CheckCertain(int address) => _spacing?.CheckCertain(address << Export!.Shift, Writes.Where(write => write.Address == address), _module);

    /// <summary>The display's address: the one asked for, or the likeliest of those that were sent data.</summary>
    internal int ChooseAddress(int? wanted, int usual)
    {
        int[] all = AddressesOf(traffic => true);
        if (wanted is int address)
        {
            int sevenBit = all.Contains(address) ? address : address >> 1;
            return all.Contains(sevenBit) ? sevenBit : throw Undecided(all);
        }

        // A scan tries every address with no data.
        int[] present = new[] { AddressesOf(traffic => traffic.Delivered > 0), all }.First(found => found.Length > 0);
        if (present.Contains(usual))
        {
            return usual;
        }

        // A display that never answers, beside a sensor that does.
        if (!present.Any(IsDisplay) && To(usual) is { Writes: > 1, Acknowledged: 0 })
        {
            return usual;
        }

        int[] likely = present.Length == 1 ? present : [.. present.Where(IsDisplay)];
        return likely.Length == 1 ? likely[0] : throw Undecided(present);
    }

    internal int[] AddressesOf(Func<Traffic, bool> filter) => [.. _traffic.Where(entry => filter(entry.Value)).Select(entry => entry.Key)];

    internal static string List(IEnumerable<int> addresses) => string.Join(", ", addresses.Select(address => $"{address:X2}"));

    private static bool IsDisplay(int address) => address is >= 0x3C and <= 0x3F;

    private static UserError Undecided(int[] addresses) => new($"the trace writes to {List(addresses)}; choose one of them with --address");
}
