namespace nanoDisplays.Cli.Run.Sensors;

/// <summary>
/// Bosch's BME280. It gives raw readings, which a driver corrects with the chip's calibration, so this works out the raw
/// reading that the datasheet's formulas turn into the value that is set.
/// </summary>
internal sealed class Bme280 : ISensor
{
    private const int HumidityControl = 0xF2, Status = 0xF3, Control = 0xF4, Config = 0xF5, Pressure = 0xF7, Temperature = 0xFA, Humidity = 0xFD;

    // A plausible chip's calibration, with zeros for the terms of second order.
    private const int T1 = 27500, T2 = 26400, P1 = 36500, P2 = -10700, P4 = 2850, H2 = 360, H4 = 0x130;

    private readonly Quantity _temperature = Quantity.Temperature(most: 85);
    private readonly Quantity _humidity = Quantity.Humidity();
    private readonly Quantity _pressure = new("pressure", "hPa", 300, 1100, 0.25, 1013.25);
    private readonly byte[] _registers = new byte[256];
    private int _pointer;
    private long? _doneAt;

    internal Bme280()
    {
        foreach ((int register, int value) in new[] { (0x88, T1), (0x8A, T2), (0x8E, P1), (0x90, P2), (0x94, P4), (0xE1, H2), (0xE4, H4 >> 4), (0xD0, 0x60) })
        {
            (_registers[register], _registers[register + 1]) = ((byte)value, (byte)(value >> 8));
        }

        Reset();
    }

    public IReadOnlyList<Quantity> Quantities => [_temperature, _humidity, _pressure];

    // Registers and their values come in pairs. A register alone says where to read.
    public void Write(byte[] bytes, long now)
    {
        Settle(now);
        foreach (byte[] pair in bytes.Chunk(2))
        {
            _pointer = pair[0];
            if (pair is [0xE0, 0xB6])
            {
                Reset();
            }
            else if (pair is [HumidityControl or Control or Config, byte value])
            {
                _registers[_pointer] = value;
            }

            if (pair is [Control, byte control])
            {
                int samples = Samples(Control, 5) + Samples(Control, 2) + Samples(HumidityControl, 0);
                _doneAt = (control & 3) == 0 ? null : _doneAt ?? now + 2_000 + (2_000 * samples);
            }
        }
    }

    public byte[] Read(long now, int count)
    {
        Settle(now);
        _registers[Status] = (byte)(now < _doneAt ? 0x08 : 0);
        return _registers[_pointer..];
    }

    private int Samples(int register, int shift) => (1 << Math.Min((_registers[register] >> shift) & 7, 5)) / 2;

    private void Reset()
    {
        Array.Clear(_registers, HumidityControl, _registers.Length - HumidityControl);
        (_registers[Pressure], _registers[Temperature], _registers[Humidity], _doneAt) = (0x80, 0x80, 0x80, null);
    }

    // The chip sleeps again after a forced measurement, and goes on in normal mode.
    private void Settle(long now)
    {
        if (!(now >= _doneAt))
        {
            return;
        }

        double fine = _temperature.Value * 5120;
        double scale = (1 + (P2 * ((fine / 2) - 64000) / 524288 / 32768)) * P1;
        Put(Temperature, 20, Samples(Control, 5), ((fine / T2) + (T1 / 1024.0)) * 16384);
        Put(Pressure, 20, Samples(Control, 2), 1048576 - (P4 * 16) - (_pressure.Value * 100 * scale / 6250));
        Put(Humidity, 16, Samples(HumidityControl, 0), (_humidity.Value * 65536 / H2) + (H4 * 64));
        if ((_registers[Control] & 3) != 3)
        {
            (_registers[Control], _doneAt) = ((byte)(_registers[Control] & ~3), null);
        }
    }

    // A measurement that is skipped reads as its highest bit alone.
    private void Put(int register, int bits, int samples, double raw)
    {
        int value = samples == 0 ? 1 << 23 : (int)Math.Round(raw) << (24 - bits);
        Enumerable.Range(0, (bits + 7) / 8).ToList().ForEach(i => _registers[register + i] = (byte)(value >> (16 - (8 * i))));
    }
}
