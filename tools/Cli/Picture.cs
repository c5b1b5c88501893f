using System.Text;

namespace nanoDisplays.Cli;

/// <summary>A one-bit picture of any size, as the converters work on it.</summary>
internal sealed class Picture
{
    private readonly bool[] _lit;

    internal Picture(int width, int height, Func<int, int, bool> isLit)
    {
        Width = width;
        Height = height;
        _lit = new bool[width * height];
        for (int i = 0; i < _lit.Length; i++)
        {
            _lit[i] = isLit(i % width, i / width);
        }
    }

    internal int Width { get; }

    internal int Height { get; }

    internal bool IsBlank => !_lit.Contains(true);

    internal bool IsFull => !_lit.Contains(false);

    internal bool this[int x, int y] => x >= 0 && y >= 0 && x < Width && y < Height && _lit[(y * Width) + x];

    /// <summary>Reads rows that are each padded to whole bytes.</summary>
    internal static Picture FromRows(int width, int height, IReadOnlyList<byte> rows, bool lowestBitFirst) =>
        new(width, height, (x, y) => ((rows[(y * ((width + 7) / 8)) + (x / 8)] >> (lowestBitFirst ? x % 8 : 7 - (x % 8))) & 1) != 0);

    internal Picture Crop(int left, int top, int width, int height) => new(width, height, (x, y) => this[left + x, top + y]);

    /// <summary>The smallest rectangle that holds every lit pixel; all 0 if there is none.</summary>
    internal (int Left, int Top, int Right, int Bottom) Ink()
    {
        int[] lit = [.. Enumerable.Range(0, _lit.Length).Where(i => _lit[i])];
        return lit.Length == 0 ? default : (lit.Min(i => i % Width), lit[0] / Width, lit.Max(i => i % Width) + 1, (lit[^1] / Width) + 1);
    }

    /// <summary>The canvas's layout: bands of eight rows, a byte per column, lowest bit on top.</summary>
    internal byte[] ToPages() =>
        [.. Enumerable.Range(0, Width * ((Height + 7) / 8)).Select(i => (byte)Enumerable.Range(0, 8).Sum(bit => this[i % Width, (i / Width * 8) + bit] ? 1 << bit : 0))];

    /// <summary>A character LCD's layout: eight rows, bit 4 leftmost.</summary>
    internal byte[] ToLcdRows() => [.. Enumerable.Range(0, 8).Select(y => (byte)Enumerable.Range(0, 5).Sum(x => this[x, y] ? 16 >> x : 0))];

    public override string ToString()
    {
        var text = new StringBuilder();
        for (int i = 0; i < _lit.Length; i++)
        {
            text.Append(_lit[i] ? '#' : '.').Append(i % Width == Width - 1 ? "\n" : "");
        }

        return text.ToString();
    }
}
