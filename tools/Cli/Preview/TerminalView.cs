using System.Text;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

/// <summary>Shows glass as text in a frame.</summary>
internal static class TerminalView
{
    // The bit of each dot of a Braille cell, row by row.
    private static readonly int[] s_brailleBits = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

    internal static string Of(IEnumerable<SimulatedDisplay> displays) => Of(displays, Console.IsOutputRedirected || Console.WindowWidth == 0 ? int.MaxValue : Console.WindowWidth);

    /// <summary>A display of pixels has 1x2 dots to a character, or 2x4 if that would not fit the columns.</summary>
    internal static string Of(IEnumerable<SimulatedDisplay> displays, int columns)
    {
        var text = new StringBuilder();
        foreach (SimulatedDisplay glass in displays)
        {
            string[] lines = glass switch
            {
                SimulatedLcd => glass.GetLines(),
                _ when glass.Width + 2 <= columns => Cells(glass, 1, 2, (x, y) => " ▄▀█"[(glass.GetPixel(x, y) ? 2 : 0) + (glass.GetPixel(x, y + 1) ? 1 : 0)]),
                _ => Cells(glass, 2, 4, (x, y) => (char)(0x2800 + s_brailleBits.Where((_, dot) => glass.GetPixel(x + (dot % 2), y + (dot / 2))).Sum())),
            };
            string rule = new('─', lines[0].Length);
            text.AppendJoin('\n', [$"┌{rule}┐", .. lines.Select(line => $"│{line}│"), $"└{rule}┘\n"]);
        }

        return text.ToString();
    }

    private static string[] Cells(SimulatedDisplay glass, int width, int height, Func<int, int, char> cell) =>
        [.. Enumerable.Range(0, glass.Height / height).Select(row => string.Concat(Enumerable.Range(0, glass.Width / width).Select(column => cell(column * width, row * height))))];
}
