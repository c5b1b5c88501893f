namespace nanoDisplays.Cli.Run.Sensors;

/// <summary>Aosong's AHT20. Every read gives a status byte, the last measurement in 40 bits, and a CRC.</summary>
internal sealed class Aht20 : ISensor
{
    private const byte Calibrated = 0x18;
    private const byte Busy = 0x80;
    private const long MeasuringMicroseconds = 75_000;

    private readonly Quantity _temperature = Quantity.Temperature(most: 85);
    private readonly Quantity _humidity = Quantity.Humidity();
    private long _bits;
    private long? _doneAt;

    public IReadOnlyList<Quantity> Quantities => [_temperature, _humidity];

    public void Write(byte[] bytes, long now)
    {
        Settle(now);
        if (bytes is [0xAC, ..])
        {
            _doneAt = now + MeasuringMicroseconds;
        }
        else if (bytes is [0xBA])
        {
            (_bits, _doneAt) = (0, null);
        }
    }

    public byte[] Read(long now, int count)
    {
        Settle(now);
        return Crc.After([(byte)(Calibrated | (_doneAt is null ? 0 : Busy)), .. Enumerable.Range(0, 5).Select(i => (byte)(_bits >> (32 - (8 * i))))]);
    }

    private static long Scaled(double share) => Math.Min((long)Math.Round(share * (1 << 20)), (1 << 20) - 1);

    private void Settle(long now)
    {
        if (now >= _doneAt)
        {
            (_bits, _doneAt) = ((Scaled(_humidity.Value / 100) << 20) | Scaled((_temperature.Value + 50) / 200), null);
        }
    }
}
