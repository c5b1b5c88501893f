namespace nanoDisplays.Cli.Run.Sensors;

/// <summary>A chip on the I2C bus beside the panel. Times are in µs.</summary>
internal interface ISensor
{
    IReadOnlyList<Quantity> Quantities { get; }

    void Write(byte[] bytes, long now);

    /// <summary>The bytes that a read would get, or null if it is not acknowledged. A longer read gets 0xFF.</summary>
    byte[]? Read(long now, int count);

    /// <summary>Whether it ignores its address just now.</summary>
    bool IsBusy(long now) => false;
}

/// <summary>Something that a slider or a script can set.</summary>
internal sealed class Quantity(string name, string unit, double least, double most, double step, double value)
{
    public string Name => name;

    public string Unit => unit;

    public double Least => least;

    public double Most => most;

    public double Step => step;

    public double Value { get; set; } = value;

    internal static Quantity Temperature(double most) => new("temperature", "°C", -40, most, 0.1, 21);

    internal static Quantity Humidity() => new("humidity", "%", 0, 100, 0.5, 45);

    internal bool Allows(double wanted) => wanted >= least && wanted <= most;
}

internal static class Crc
{
    /// <summary>Appends the CRC-8 that Sensirion and Aosong use: polynomial 0x31, from 0xFF.</summary>
    internal static byte[] After(params byte[] bytes) =>
        [.. bytes, (byte)bytes.Aggregate(0xFF, (crc, value) => Enumerable.Range(0, 8).Aggregate(crc ^ value, (rest, _) => (rest << 1) ^ ((rest & 0x80) != 0 ? 0x131 : 0)))];
}
