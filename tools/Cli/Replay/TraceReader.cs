using System.Globalization;

namespace nanoDisplays.Cli.Replay;

/// <summary>Reads the trace format of docs/formats.md.</summary>
internal static class TraceReader
{
    private const int DefaultClockHz = 100_000;

    // About ten years.
    private const long LatestMicroseconds = 315_000_000_000_000;

    internal static IEnumerable<TraceWrite> Read(CaptureFile file, int fastestHz)
    {
        int clockHz = DefaultClockHz;
        TraceWrite? last = null;
        foreach ((int number, string line) in file.Lines())
        {
            if (line[0] == '#')
            {
                clockHz = UserError.In($"line {number}", () => ReadClock(TextFile.Words(line[1..]), fastestHz)) ?? clockHz;
            }
            else
            {
                yield return last = UserError.In($"line {number}", () => ReadWrite(line.Split('#', 2)[0], clockHz, last?.Microseconds ?? 0));
            }
        }

        _ = last ?? throw new UserError("the trace has no writes");
    }

    internal static int Address(string word) => Hex(word) switch
    {
        >= 0x78 and <= 0xEF and var address => throw new UserError($"{address:X2} is an 8-bit address; the 7-bit address is {address >> 1:X2}"),
        (< 0x08 or > 0x77) and var address => throw new UserError($"{address:X2} is not a device address"),
        var address => address,
    };

    internal static byte Hex(string word) =>
        byte.TryParse(word.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? word[2..] : word, NumberStyles.AllowHexSpecifier, null, out byte value)
            ? value
            : throw new UserError($"{TextFile.Quote(word)} is not a byte in hex");

    // A comment that merely begins with the word "bus" is left alone.
    private static int? ReadClock(string[] words, int fastestHz)
    {
        if (words.Length < 2 || !words[0].Equals("bus", StringComparison.OrdinalIgnoreCase) || !char.IsAsciiDigit(words[1][^1]) && !char.IsAsciiDigit(words[1][0]))
        {
            return null;
        }

        bool inHertz = words.Length == 2 || words[2][0] == '#' || words[2].Equals("Hz", StringComparison.OrdinalIgnoreCase);
        return inHertz && int.TryParse(words[1], NumberStyles.None, null, out int hertz) && hertz >= 1000 && hertz <= fastestHz
            ? hertz
            : throw new UserError($"give the bus clock in Hz, from 1000 to {fastestHz}, as in '# bus 400000'");
    }

    private static TraceWrite ReadWrite(string line, int clockHz, long previous)
    {
        string[] words = [.. Words(line).Take(8)];
        if (!decimal.TryParse(words[0], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal time) || time > LatestMicroseconds || words.Length < 2)
        {
            throw new UserError($"expected a time in µs, an address and bytes, as in '50000 3C 00 38', but found {TextFile.Quote(string.Join(' ', words))}");
        }

        if ((long)time < previous)
        {
            throw new UserError($"the time {time} is before the previous write's {previous}");
        }

        return new TraceWrite((long)time, Address(words[1]), clockHz, [.. Words(line).Skip(2).Select(Hex)]);
    }

    // One at a time, since a line may hold millions.
    private static IEnumerable<string> Words(string line)
    {
        for (int start = 0, end = 0; end <= line.Length; end++)
        {
            if (end == line.Length || char.IsWhiteSpace(line[end]))
            {
                if (end > start)
                {
                    yield return line[start..end];
                }

                start = end + 1;
            }
        }
    }
}
