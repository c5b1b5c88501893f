using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

/// <summary>Reads a class derived from Iot.Device.Ssd13xx's IFont, without running it: a byte array per glyph, in rows with the lowest bit leftmost.</summary>
internal static partial class IotFontReader
{
    private const RegexOptions Linear = RegexOptions.NonBacktracking | RegexOptions.Singleline;

    internal static bool Recognizes(string text) => text.Contains("IFont", StringComparison.Ordinal);

    internal static SourceFont Read(string text, List<string> warnings)
    {
        string code = CTokenizer.WithoutComments(text);
        int Side(string name) => Dimension().Matches(code).FirstOrDefault(match => match.Groups[1].Value == name) is Match found
            ? UserError.CheckRange(CTokenizer.Number(found.Groups[2].Value), 1, Glyph.MostPixels, name)
            : throw new UserError($"the IFont class has no {name} that is a plain number, or is cut short");
        (int width, int height) = (Side("Width"), Side("Height"));
        Match[] arrays = ByteArray().Matches(code).ToArray();
        var glyphs = new Dictionary<int, Func<Glyph>>();
        (int Character, Match Array)[] assigned = [.. Assign(text, code, arrays)];
        if (DefaultGlyph().IsMatch(code) || arrays.Except(assigned.Select(glyph => glyph.Array)).Any())
        {
            warnings.Add("the IFont class has a default glyph, or one that no character names, and that is left out; a character that the font lacks is drawn as a replacement mark");
        }

        foreach ((int character, Match array) in assigned)
        {
            byte[] rows = CTokenizer.Bytes(CTokenizer.Read(array.Groups[1].Value).Where(token => !token.Is(',')).Select(token => token.Text));
            glyphs[character] = rows.Length == (width + 7) / 8 * height
                ? () => new Glyph(Picture.FromRows(width, height, rows, lowestBitFirst: true), 0, height, width)
                : throw new UserError($"a glyph of {width}x{height} takes {(width + 7) / 8 * height} bytes, but that of character {character} has {rows.Length}");
        }

        return glyphs.Count > 0 && code.Count('{') == code.Count('}') + Regex.Count(code, @"'\{'") - Regex.Count(code, @"'\}'")
            ? new SourceFont(height, 0, glyphs)
            : throw new UserError("the IFont class is cut short, or its indexer is not a switch, a Hashtable or a table read at 'index - first'");
    }

    // Which character each array draws, by what the indexer does.
    private static IEnumerable<(int Character, Match Array)> Assign(string text, string code, Match[] arrays)
    {
        Dictionary<int, string> keys = Key().Matches(code).ToDictionary(key => key.Groups[2].Index, key => key.Groups[1].Value);
        if (keys.Count > 0)
        {
            return arrays.Where(array => keys.ContainsKey(array.Index)).Select(array => (Character(keys[array.Index]), array));
        }

        Match[] cases = Case().Matches(code).ToArray();
        if (cases.Length == 0)
        {
            Match table = TableRead().Match(code);
            int first = table.Groups[1].Success ? Character(table.Groups[1].Value) : 0;
            return table.Success ? arrays.Select((array, i) => (first + i, array)) : [];
        }

        int[] ends = [.. arrays.Select(array => array.Index + array.Length)];
        return cases.SelectMany(match =>
        {
            int index = match.Groups["index"].Success ? CTokenizer.Number(match.Groups["index"].Value) : Math.Abs(Array.BinarySearch(ends, match.Index + match.Length) + 1);
            Match array = arrays.ElementAtOrDefault(index) ?? throw new UserError($"the indexer returns glyph {index}, but there are {arrays.Length}");
            return Label().Matches(match.Value).Select(label => (Widen(Character(label.Groups[1].Value), text, ends[index]), array));
        });
    }

    // Some indexers switch on a character's low byte only. The comment after the array then names the whole character.
    private static int Widen(int character, string text, int arrayEnd)
    {
        Match named = NamedCharacter().Match(text, arrayEnd, Math.Min(80, text.Length - arrayEnd));
        int whole = named.Success ? int.Parse(named.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture) : character;
        return (whole & 0xFF) == character ? whole : character;
    }

    private static int Character(string literal) => literal switch
    {
        ['\'', '\\', 'u' or 'x', _, .., '\''] => CTokenizer.Number("0x" + literal[3..^1]),
        ['\'', '\\', char escaped, '\''] => escaped switch { '0' => 0, 'n' => '\n', 'r' => '\r', 't' => '\t', _ => escaped },
        ['\'', char plain, '\''] => plain,
        _ => UserError.CheckRange(CTokenizer.Number(literal), 0, 0xFFFF, "a character"),
    };

    [GeneratedRegex(@"default\s*:\s*\{?\s*return\s+(?:new\s|\w+\s*\[)", Linear)]
    private static partial Regex DefaultGlyph();

    [GeneratedRegex(@"byte\s+(Width|Height)\s*(?:\{\s*get\s*)?(?:=>|\{\s*return|;\s*\}\s*=)\s*([0-9]\w*)\s*;", Linear)]
    private static partial Regex Dimension();

    [GeneratedRegex(@"new\s+byte\s*\[\s*\w*\s*\]\s*\{([^{}]*)\}", Linear)]
    private static partial Regex ByteArray();

    // An entry of a Hashtable, as IotByteFont writes them.
    [GeneratedRegex(@"\{\s*('(?:\\.\w*|[^\\])'|[0-9]\w*)\s*,\s*(new\s)", Linear)]
    private static partial Regex Key();

    [GeneratedRegex(@"(?:case\s+(?:\(char\)\s*)?(?:'(?:\\.\w*|[^\\])'|\w+)\s*:\s*)+return\s+(?:new\s|\w+\s*\[\s*(?<index>[0-9]\w*)\s*\])", Linear)]
    private static partial Regex Case();

    [GeneratedRegex(@"case\s+(?:\(char\)\s*)?('(?:\\.\w*|[^\\])'|\w+)\s*:", Linear)]
    private static partial Regex Label();

    [GeneratedRegex(@"(?:return|=>|\?|:)\s*\w+\s*\[\s*(?:\(\w+\)\s*)?[A-Za-z_]\w*\s*(?:-\s*('.'|[0-9]\w*)\s*)?\]", Linear)]
    private static partial Regex TableRead();

    [GeneratedRegex(@"^[^\n]*(?:U\+|\[0x)([0-9A-Fa-f]{4})")]
    private static partial Regex NamedCharacter();
}
