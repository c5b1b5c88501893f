using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Run.Conversions;

/// <summary>A board's string.Format, which allows no spaces inside the braces.</summary>
internal static partial class CompositeText
{
    internal static string Format(string format, object?[] values, Func<object, string?, string> toText) => Piece().Replace(format, piece =>
    {
        if (!piece.Groups["index"].Success)
        {
            return piece.Length == 2 ? piece.Value[..1] : throw new ArgumentException($"Format error: wrong symbol or no closed brace, column {piece.Index}");
        }

        int Number(string name) => piece.Groups[name].Success ? int.Parse(piece.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        string text = values[Number("index")] is object value ? toText(value, piece.Groups["format"].Success ? piece.Groups["format"].Value : null) : "";
        return Number("width") < 0 ? text.PadRight(-Number("width")) : text.PadLeft(Number("width"));
    });

    [GeneratedRegex(@"\{\{|\}\}|\{(?<index>[0-9]+)(,(?<width>-?[0-9]+))?(:(?<format>[^}]+))?\}|[{}]")]
    private static partial Regex Piece();
}
