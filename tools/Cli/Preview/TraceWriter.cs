using System.Globalization;
using System.Text;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

/// <summary>Records the writes on simulated buses that share their wires.</summary>
internal sealed class TraceWriter
{
    private readonly StringBuilder _text = new();

    internal TraceWriter(List<SimulatedBus> buses)
    {
        _text.Append(CultureInfo.InvariantCulture, $"# bus {buses[0].ClockHz}\n");
        buses.ForEach(bus => bus.Observer = Record);
    }

    public override string ToString() => _text.ToString();

    internal void BeginFrame(int frame) => _text.Append(CultureInfo.InvariantCulture, $"# frame {frame}\n");

    private void Record(long microseconds, int address, byte[] buffer, int offset, int count) =>
        _text.Append(CultureInfo.InvariantCulture, $"{microseconds} {address:X2} {BitConverter.ToString(buffer, offset, count).Replace('-', ' ')}\n");
}
