using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace nanoDisplays.Cli;

/// <summary>The one place where bytes become text.</summary>
internal static class TextFile
{
    private static readonly Encoding s_legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// Decodes UTF-8, UTF-16 or UTF-32, with line feeds as line ends. A legacy code page is read as Windows-1252, which is
    /// harmless where only comments go beyond ASCII; where <paramref name="everyLetterCounts"/>, it is refused.
    /// </summary>
    internal static string Decode(byte[] bytes, bool everyLetterCounts = false)
    {
        Encoding unmarked = Wide(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : s_legacy);
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd();
        if (everyLetterCounts && reader.CurrentEncoding.CodePage == s_legacy.CodePage)
        {
            throw new UserError("the text is in a legacy code page, which cannot be told apart from others; save it as UTF-8");
        }

        return text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A', '\0');
    }

    /// <summary>Reads a file from its start as <see cref="Decode"/> would, without keeping it. What is not Unicode is taken for a comment's.</summary>
    internal static TextReader Open(Stream file)
    {
        byte[] start = new byte[4];
        file.Position = 0;
        int count = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return new StreamReader(file, Wide(start.AsSpan(0, count)) ?? Encoding.UTF8, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
    }

    /// <summary>The lines that are not blank, trimmed, with their numbers.</summary>
    internal static IEnumerable<(int Number, string Text)> Lines(string text) => Lines(new StringReader(text));

    internal static IEnumerable<(int Number, string Text)> Lines(TextReader reader)
    {
        for (int number = 1; reader.ReadLine() is string line; number++)
        {
            if (Trim(line) is [_, ..] text)
            {
                yield return (number, text);
            }
        }
    }

    /// <summary>Without white space, and the marks that files begin and end with.</summary>
    internal static string Trim(string text) => text.Trim().Trim('\uFEFF', '\u001A', '\0').Trim();

    internal static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Makes text from a file safe to show in a message or a comment: nothing in it can end the line or steer a terminal.</summary>
    internal static string OneLine(string text) => string.Concat(text.Select(c => char.GetUnicodeCategory(c)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator ? ' ' : c));

    internal static string Quote(string text) => $"'{(text.Length > 24 ? text[..24] + "..." : text)}'";

    private static Encoding? Wide(ReadOnlySpan<byte> start) => start switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
