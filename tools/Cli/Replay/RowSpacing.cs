using nanoDisplays.Cli.Preview;

namespace nanoDisplays.Cli.Replay;

/// <summary>
/// Tells by the times where writes begin, in a table that does not mark them. Within a write, bytes follow at the least gap that
/// an address has. Between two writes there is an address too, so the gap is at least twice that.
/// </summary>
internal sealed class RowSpacing
{
    // A little under 2, for the analyser's sampling.
    private const double LeastBreak = 1.9;

    private static readonly int[] s_standardClocks = [100_000, 400_000, 1_000_000];

    private readonly Dictionary<int, (double Least, int Count)> _gaps = [];
    private readonly Dictionary<int, double> _longestWithin = [];
    private readonly HashSet<int> _broken = [];

    internal RowSpacing(IEnumerable<ByteRow> rows)
    {
        ByteRow? previous = null;
        foreach (ByteRow row in rows)
        {
            if (previous is not null && row.MayContinue(previous) && !row.Reads)
            {
                (double least, int count) = _gaps.GetValueOrDefault(row.Address, (double.MaxValue, 0));
                _gaps[row.Address] = (Math.Min(least, row.Seconds - previous.Seconds), count + 1);
            }

            previous = row;
        }
    }

    internal bool IsBreak(ByteRow previous, ByteRow row)
    {
        if (row.Reads)
        {
            return false;
        }

        double gap = row.Seconds - previous.Seconds;
        if (gap >= LeastBreak * _gaps[row.Address].Least)
        {
            _broken.Add(row.Address);
            return true;
        }

        _longestWithin[row.Address] = Math.Max(gap, _longestWithin.GetValueOrDefault(row.Address));
        return false;
    }

    /// <summary>Refuses to go on unless the writes to a display were found beyond doubt. They must have been gone through.</summary>
    /// <param name="shownAddress">Its address as the file has it.</param>
    /// <param name="writes">The writes to it.</param>
    /// <param name="module">What it is.</param>
    internal void CheckCertain(int shownAddress, IEnumerable<TraceWrite> writes, Module module)
    {
        if (!_gaps.TryGetValue(shownAddress, out (double Least, int Count) gaps))
        {
            return;
        }

        // A PCF8574 takes each byte alone, so only the times matter to it.
        bool certain = gaps.Least > 0 && (module.Name.StartsWith("pcf8574", StringComparison.OrdinalIgnoreCase) || (IsRegular(shownAddress, gaps.Least, gaps.Count) && BeginRightly(writes, module)));
        if (!certain)
        {
            throw new UserError("this export does not mark where each write begins, and its times do not show it beyond doubt. In Logic 2, export the data table instead: Analyzers, the ⋮ beside Data, Export Table");
        }
    }

    // With a control byte, or an MCP23008's register, and with something after it. A pause inside a write would hardly give that.
    private static bool BeginRightly(IEnumerable<TraceWrite> writes, Module module)
    {
        bool hasRegisters = module.Name.StartsWith("mcp23008", StringComparison.OrdinalIgnoreCase);
        bool cutShort = false;
        foreach (byte[] bytes in writes.Select(write => write.Bytes).Where(bytes => bytes.Length > 0))
        {
            if (cutShort || (hasRegisters ? bytes[0] > 0x0A : (bytes[0] & 0x3F) != 0))
            {
                return false;
            }

            cutShort = bytes.Length == 1 && bytes[0] != 0 && !hasRegisters;
        }

        return true;
    }

    // At an odd rate, evenly spaced rows may as well be separate writes from a slow program.
    private bool IsRegular(int address, double least, int count)
    {
        double spread = _longestWithin.GetValueOrDefault(address) / least;
        bool standard = s_standardClocks.Any(clock => AnalyserExport.BitsPerByte / least / clock is > 0.7 and < 1.1);
        return standard ? spread < 1.5 : spread < 1.1 && (_broken.Contains(address) || count < 2);
    }
}
