using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Replay;

/// <summary>Reads the annotations of sigrok's I2C decoder, as sigrok-cli prints them and PulseView exports them.</summary>
internal static partial class SigrokReader
{
    internal static bool Recognizes(string text) =>
        TextFile.Lines(text).Take(1000).Any(line => line.Text[0] != '#' && Annotation().IsMatch(line.Text.Split('#')[0]));

    internal static BusEvents Read(string text)
    {
        var events = new BusEvents();
        foreach ((int number, Match match) in InBusOrder(text))
        {
            string what = match.Groups["what"].Value.ToUpperInvariant();
            switch (what)
            {
                case "ADDRESS WRITE" or "ADDRESS READ":
                    events.Address(Value(number, match), reads: what == "ADDRESS READ", seconds: null);
                    break;
                case "DATA WRITE":
                    events.Data(Value(number, match), seconds: null);
                    break;
                case "NACK":
                    events.Refuse();
                    break;
                case "START" or "STOP":
                    events.Stop();
                    break;
            }
        }

        return events;
    }

    // PulseView may export row by row; the sample numbers give the order. Bits and other decoders' lines are left out.
    private static IEnumerable<(int Number, Match Match)> InBusOrder(string text)
    {
        List<(int Number, Match Match)> found = [.. TextFile.Lines(text).Select(line => (line.Number, Annotation().Match(line.Text))).Where(line => line.Item2.Success)];
        return found.TrueForAll(line => line.Match.Groups["sample"].Success)
            ? found.OrderBy(line => long.Parse(line.Match.Groups["sample"].ValueSpan, provider: null))
            : found;
    }

    private static byte Value(int number, Match match) => UserError.In($"line {number}", () => TraceReader.Hex(match.Groups["value"].Value));

    [GeneratedRegex(
        """^(?:(?<sample>[0-9]{1,18})-[0-9]+\s)?(?:.{0,80}?[:"]\s{0,8})??(?<what>(?:Address|Data) (?:write|read)|NACK|Start|Stop)\b(?::\s*(?<value>[^\s"]*))?""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Annotation();
}
