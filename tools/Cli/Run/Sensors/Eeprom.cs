namespace nanoDisplays.Cli.Run.Sensors;

/// <summary>An AT24C32: 4 KB in pages of 32 bytes, erased at first.</summary>
internal sealed class Eeprom : ISensor
{
    private const int PageLength = 32;
    private const int WriteMicroseconds = 10_000;

    private int _pointer;
    private long _busyUntil;

    public IReadOnlyList<Quantity> Quantities => [];

    internal byte[] Memory { get; } = [.. Enumerable.Repeat((byte)0xFF, 4096)];

    public bool IsBusy(long now) => now < _busyUntil;

    /// <summary>Two bytes of address, and then data that wraps round within its page.</summary>
    public void Write(byte[] bytes, long now)
    {
        if (bytes is not [byte high, byte low, .. byte[] data])
        {
            return;
        }

        _pointer = ((high << 8) | low) % Memory.Length;
        foreach (byte value in data)
        {
            Memory[_pointer] = value;
            _pointer = (_pointer / PageLength * PageLength) + ((_pointer + 1) % PageLength);
            _busyUntil = now + WriteMicroseconds;
        }
    }

    public byte[]? Read(long now, int count)
    {
        byte[] bytes = [.. Enumerable.Range(_pointer, count).Select(address => Memory[address % Memory.Length])];
        _pointer = (_pointer + count) % Memory.Length;
        return bytes;
    }
}
