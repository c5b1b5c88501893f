using System.Buffers;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Replay;

/// <summary>Reads the annotations of sigrok's I2C decoder, as sigrok-cli prints them and PulseView exports them.</summary>
internal static partial class SigrokReader
{
    // Most lines have none of these, which is much quicker to see than that they do not match.
    private static readonly SearchValues<string> s_words = SearchValues.Create(["write", "read", "nack", "start", "stop"], StringComparison.OrdinalIgnoreCase);

    internal static bool Recognizes(CaptureFile file) => file.Lines().Take(1000).Any(line => line.Text[0] != '#' && Annotation().IsMatch(line.Text.Split('#')[0]));

    /// <summary>PulseView may export row by row. The sample numbers then give the order, and only then are the events kept in memory.</summary>
    internal static IEnumerable<BusEvent> Read(CaptureFile file)
    {
        (long previous, bool inOrder) = (0, true);
        foreach ((long? sample, _) in Annotations(file))
        {
            if (sample is null)
            {
                return Annotations(file).Select(found => found.Event);
            }

            (previous, inOrder) = (sample.Value, inOrder && sample >= previous);
        }

        return inOrder ? Annotations(file).Select(found => found.Event) : Annotations(file).OrderBy(found => found.Sample).Select(found => found.Event).ToArray();
    }

    // Bits and other decoders' lines are left out.
    private static IEnumerable<(long? Sample, BusEvent Event)> Annotations(CaptureFile file)
    {
        foreach ((int number, string line) in file.Lines().Where(line => line.Text.AsSpan().ContainsAny(s_words)))
        {
            GroupCollection parts = Annotation().Match(line).Groups;
            BusEventKind? kind = parts["what"].Value.ToUpperInvariant() switch
            {
                "ADDRESS WRITE" => BusEventKind.WriteAddress,
                "ADDRESS READ" => BusEventKind.ReadAddress,
                "DATA WRITE" => BusEventKind.Data,
                "NACK" => BusEventKind.Refusal,
                "START" or "STOP" => BusEventKind.Stop,
                _ => null,
            };
            if (kind is not null)
            {
                byte value = kind <= BusEventKind.Data ? UserError.In($"line {number}", () => TraceReader.Hex(parts["value"].Value)) : default;
                yield return (parts["sample"].Success ? long.Parse(parts["sample"].ValueSpan, provider: null) : null, new BusEvent(kind.Value, value, number));
            }
        }
    }

    [GeneratedRegex(
        """^(?:(?<sample>[0-9]{1,18})-[0-9]+\s)?(?:.{0,80}?[:"]\s{0,8})??(?<what>(?:Address|Data) (?:write|read)|NACK|Start|Stop)\b(?::\s*(?<value>[^\s"]*))?""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Annotation();
}
