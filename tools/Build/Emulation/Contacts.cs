namespace nanoDisplays.Build;

/// <summary>The edges of buttons and knobs whose contacts bounce. Times are in microseconds.</summary>
internal static class Contacts
{
    internal const int DetentsPerSecond = 40;

    internal static IEnumerable<PinEdge> Press(int pin, long at, long length) => [.. Bounce(pin, at, high: false), .. Bounce(pin, at + length, high: true)];

    /// <summary>Clockwise when <paramref name="first"/> is pin a.</summary>
    internal static IEnumerable<PinEdge> Turn(int first, int second, long at, int detents) =>
        Enumerable.Range(0, 4 * detents).SelectMany(edge => Bounce(edge % 2 == 0 ? first : second, at + (edge * 250_000L / DetentsPerSecond), high: edge % 4 >= 2));

    private static IEnumerable<PinEdge> Bounce(int pin, long at, bool high) => [new(at, pin, high), new(at + 150, pin, !high), new(at + 400, pin, high)];
}
