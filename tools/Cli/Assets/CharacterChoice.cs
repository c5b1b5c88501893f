using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

/// <summary>Turns ranges and sample texts into sets of characters, and back into words.</summary>
internal static partial class CharacterChoice
{
    internal static IEnumerable<int> FromRanges(string ranges) => ranges.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).SelectMany(range =>
    {
        int[] ends = [.. range.Split('-', StringSplitOptions.TrimEntries).Select(Code)];
        return ends.Length <= 2 && ends[0] >= 0 && ends[0] <= ends[^1] && ends[^1] <= 0xFFFF
            ? Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
            : throw new UserError($"{TextFile.Quote(range)} is not a range up to U+FFFF, such as 32-126 or U+0400-U+045F");
    });

    internal static IEnumerable<int> FromText(string text) => text.EnumerateRunes().Select(rune => rune.Value).Where(IsPrintable);

    internal static bool IsPrintable(int character) => Rune.IsValid(character) && Rune.GetUnicodeCategory(new Rune(character)) is not (UnicodeCategory.Control or UnicodeCategory.Format);

    /// <summary>Splits ascending characters into runs without gaps.</summary>
    internal static List<(int First, int Last)> Runs(IEnumerable<int> characters)
    {
        List<(int First, int Last)> runs = [];
        foreach (int character in characters)
        {
            if (runs.Count > 0 && runs[^1].Last == character - 1)
            {
                runs[^1] = (runs[^1].First, character);
            }
            else
            {
                runs.Add((character, character));
            }
        }

        return runs;
    }

    internal static string Describe(IEnumerable<int> characters) => string.Join(", ", Runs(characters).Select(run => run.Last - run.First < 8
        ? string.Join(", ", Enumerable.Range(run.First, run.Last - run.First + 1).Select(character => $"U+{character:X4} {char.ConvertFromUtf32(character)}"))
        : $"U+{run.First:X4}-U+{run.Last:X4}"));

    private static int Code(string text)
    {
        if (HexCode().Match(text) is { Success: true } hex)
        {
            return int.Parse(hex.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        }

        return int.TryParse(text, NumberStyles.None, null, out int code) ? code : -1;
    }

    [GeneratedRegex(@"\A(?:U\+|0x)([0-9A-F]{1,6})\z", RegexOptions.IgnoreCase)]
    private static partial Regex HexCode();
}
