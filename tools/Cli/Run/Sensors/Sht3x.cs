namespace nanoDisplays.Cli.Run.Sensors;

/// <summary>Sensirion's SHT30, SHT31 and SHT35: commands of two bytes, and an answer that can be read once, when it is ready.</summary>
internal sealed class Sht3x : ISensor
{
    private const int HeaterOn = 0x2000;

    private readonly Quantity _temperature = Quantity.Temperature(most: 125);
    private readonly Quantity _humidity = Quantity.Humidity();
    private byte[]? _answer;
    private long _readyAt;
    private bool _periodic;
    private int _status;

    public IReadOnlyList<Quantity> Quantities => [_temperature, _humidity];

    public void Write(byte[] bytes, long now)
    {
        (_answer, _readyAt) = (null, now);
        switch (bytes)
        {
            // One measurement, which takes longer for less noise. With 0x2C the chip holds the clock until it is done.
            case [0x24 or 0x2C, byte repeatability]:
                _answer = Measure();
                _readyAt += bytes[0] == 0x2C ? 0 : repeatability switch { 0x16 => 2_500, 0x0B => 4_500, _ => 12_500 };
                break;
            case [0x20 or 0x21 or 0x22 or 0x23 or 0x27 or 0x2B, _]:
                _periodic = true;
                break;
            case [0xE0, 0x00] when _periodic:
                _answer = Measure();
                break;
            case [0x30, 0x93 or 0xA2]:
                (_periodic, _status) = (false, bytes[1] == 0xA2 ? 0 : _status);
                break;
            case [0x30, 0x6D or 0x66]:
                _status = bytes[1] == 0x6D ? HeaterOn : 0;
                break;
            case [0xF3, 0x2D]:
                _answer = Word(_status);
                break;
        }
    }

    public byte[]? Read(long now, int count) => now < _readyAt ? null : Interlocked.Exchange(ref _answer, null);

    private static byte[] Word(double value) => Crc.After((byte)((int)Math.Round(value) >> 8), (byte)(int)Math.Round(value));

    private byte[] Measure() => [.. Word((_temperature.Value + 45) * 65535 / 175), .. Word(_humidity.Value * 65535 / 100)];
}
