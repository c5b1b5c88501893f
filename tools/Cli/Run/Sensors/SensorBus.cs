using nanoDisplays.Cli.Replay;

namespace nanoDisplays.Cli.Run.Sensors;

/// <summary>All that the program can measure: the sensors beside the panel, and the ADC's channels.</summary>
internal sealed class SensorBus
{
    private const int AdcChannels = 20;

    private static readonly Dictionary<string, (Func<ISensor> Make, int[] Addresses)> s_kinds = new(StringComparer.OrdinalIgnoreCase)
    {
        ["bme280"] = (() => new Bme280(), [0x76, 0x77]),
        ["sht3x"] = (() => new Sht3x(), [0x44, 0x45]),
        ["aht20"] = (() => new Aht20(), [0x38]),
        ["at24c32"] = (() => new Eeprom(), [0x50, 0x57]),
    };

    private readonly List<Fitted> _sensors = [];
    private readonly Quantity[] _adc = [.. Enumerable.Range(0, AdcChannels).Select(channel => new Quantity($"adc{channel}", "", 0, 4095, 1, 2048))];
    private readonly SortedSet<int> _sampled = [];

    /// <param name="options">Each a kind, and perhaps @ and an address.</param>
    /// <param name="isTaken">Whether the panel has an address.</param>
    internal SensorBus(IEnumerable<string> options, Func<int, bool> isTaken)
    {
        foreach (string[] words in options.Select(option => option.Split('@', 2)).OrderByDescending(words => words.Length))
        {
            if (!s_kinds.TryGetValue(words[0], out (Func<ISensor> Make, int[] Addresses) kind))
            {
                throw new UserError($"there is no sensor {TextFile.Quote(words[0])}; --sensor takes {string.Join(", ", s_kinds.Keys)}");
            }

            int[] wanted = words is [_, string hex] ? [TraceReader.Address(hex)] : kind.Addresses;
            int[] free = [.. wanted.Where(address => !isTaken(address) && !_sensors.Any(other => other.Addresses is [int only] && only == address))];
            _sensors.Add(free.Length > 0 ? new Fitted(words[0].ToLowerInvariant(), kind.Make()) { Addresses = free }
                : throw new UserError($"the {words[0]} cannot be at 0x{wanted[0]:X2}, which is taken; give it another address, as in {words[0]}@{wanted[0] + 1:X2}"));
        }
    }

    /// <summary>What the live page has a slider for.</summary>
    internal IEnumerable<(string Owner, Quantity Quantity)> Sliders =>
        _sensors.SelectMany(fitted => fitted.Sensor.Quantities.Select(quantity => (fitted.Name, quantity))).Concat(_sampled.Select(channel => ("", _adc[channel])));

    /// <summary>The kind of sensor that usually has an address, or null.</summary>
    internal static string? KindAt(int address) => s_kinds.FirstOrDefault(kind => kind.Value.Addresses.Contains(address)).Key;

    /// <summary>A sensor that was given no address takes the first of its usual ones that the program tries.</summary>
    internal ISensor? At(int address)
    {
        Fitted? fitted = _sensors.OrderBy(other => other.Addresses.Length).FirstOrDefault(other => other.Addresses.Contains(address));
        fitted?.Addresses = [address];
        return fitted?.Sensor;
    }

    /// <summary>Puts an EEPROM at an address, unless something answers there.</summary>
    internal void FitEeprom(int address)
    {
        if (At(address) is null)
        {
            _sensors.Add(new Fitted("at24c32", new Eeprom()) { Addresses = [address] });
        }
    }

    internal int Sample(int channel)
    {
        _sampled.Add(channel);
        return (int)_adc[channel].Value;
    }

    /// <summary>The quantities of a name such as temperature, temperature@44 or adc3.</summary>
    internal Quantity[] Find(string name)
    {
        string[] words = name.Split('@', 2);
        int? address = words is [_, string hex] ? TraceReader.Address(hex) : null;
        return [.. _sensors.Where(fitted => address is null || fitted.Addresses.Contains(address.Value)).SelectMany(fitted => fitted.Sensor.Quantities).Concat(_adc)
            .Where(quantity => quantity.Name.Equals(words[0], StringComparison.OrdinalIgnoreCase))];
    }

    private sealed record Fitted(string Name, ISensor Sensor)
    {
        internal required int[] Addresses { get; set; }
    }
}
