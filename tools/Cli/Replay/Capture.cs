using nanoDisplays.Cli.Preview;

namespace nanoDisplays.Cli.Replay;

/// <summary>One write. One that nothing acknowledged has reached no display.</summary>
internal sealed record TraceWrite(long Microseconds, int Address, int ClockHz, byte[] Bytes, bool Acknowledged = true);

/// <summary>The writes of a trace or of a logic analyser's export.</summary>
/// <param name="Writes">The writes, to any address.</param>
/// <param name="StartsAtPowerOn">Whether the file is known to hold all that the display was ever sent.</param>
/// <param name="HasTimes">Whether the times are real.</param>
internal sealed record Capture(List<TraceWrite> Writes, bool StartsAtPowerOn, bool HasTimes)
{
    /// <summary>Reads any of the formats, which it knows by their content.</summary>
    internal static Capture Read(string text, Module module)
    {
        if (SaleaeReader.Recognizes(text))
        {
            return SaleaeReader.Read(text).ToCapture(module.Address);
        }

        return SigrokReader.Recognizes(text)
            ? SigrokReader.Read(text).ToCapture(module.Address)
            : new Capture(TraceReader.Read(text, module.IsSpi ? 80_000_000 : 5_000_000), StartsAtPowerOn: true, HasTimes: true);
    }

    /// <summary>The display's address: the one asked for, or the likeliest of those that were sent data.</summary>
    internal int ChooseAddress(int? wanted, int usual)
    {
        int[] all = AddressesOf(write => true);
        if (wanted is int address)
        {
            int sevenBit = all.Contains(address) ? address : address >> 1;
            return all.Contains(sevenBit) ? sevenBit : throw Undecided(all);
        }

        // A scan tries every address with no data.
        int[] present = new[] { AddressesOf(write => write.Acknowledged && write.Bytes.Length > 0), all }.First(found => found.Length > 0);
        if (present.Contains(usual))
        {
            return usual;
        }

        // A display that never answers, beside a sensor that does.
        if (all.Contains(usual) && !present.Any(IsDisplay) && Writes.Count(write => write.Address == usual) > 1 && !Writes.Exists(write => write.Address == usual && write.Acknowledged))
        {
            return usual;
        }

        int[] likely = present.Length == 1 ? present : [.. present.Where(IsDisplay)];
        return likely.Length == 1 ? likely[0] : throw Undecided(present);
    }

    internal int[] AddressesOf(Func<TraceWrite, bool> filter) => [.. Writes.Where(filter).Select(write => write.Address).Distinct()];

    internal static string List(IEnumerable<int> addresses) => string.Join(", ", addresses.Select(address => $"{address:X2}"));

    private static bool IsDisplay(int address) => address is >= 0x3C and <= 0x3F;

    private static UserError Undecided(int[] addresses) => new($"the trace writes to {List(addresses)}; choose one of them with --address");
}
