using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Assets;

internal enum TokenKind
{
    Word,
    Symbol,
    Text,
    Character,
    Comment,
    Directive,
}

/// <summary>A piece of source. A number is a word.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Position)
{
    internal bool IsNumber => Kind == TokenKind.Word && (Text[0] is (>= '0' and <= '9') or '-' or '+' || (Text is ['B', _, ..] && !Text.AsSpan(1).ContainsAnyExcept('0', '1')));

    internal bool Is(char symbol) => Kind == TokenKind.Symbol && Text[0] == symbol;
}

/// <summary>Splits C, C++ and C# into tokens, in one pass. Every reader of source code starts here.</summary>
internal static partial class CTokenizer
{
    private const int LongestSource = 4 << 20;

    internal static IEnumerable<Token> Read(string text)
    {
        if (text.Length > LongestSource)
        {
            throw new UserError($"this is in no known format, or is source code beyond the limit of {LongestSource >> 20} MB");
        }

        bool lineStart = true;
        for (int at = 0; at < text.Length;)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                lineStart |= text[at++] == '\n';
                continue;
            }

            (TokenKind kind, int end) = Next(text, at, lineStart);
            yield return new Token(kind, text[at..end], at);
            (at, lineStart) = (end, lineStart && kind == TokenKind.Comment);
        }
    }

    /// <summary>Blanks the comments, keeping every position.</summary>
    internal static string WithoutComments(string text)
    {
        char[] code = text.ToCharArray();
        foreach (Token comment in Read(text).Where(token => token.Kind == TokenKind.Comment))
        {
            Array.Fill(code, ' ', comment.Position, comment.Text.Length);
        }

        return new string(code);
    }

    /// <summary>Reads hex, binary (0b101 or Arduino's B101) and decimal.</summary>
    internal static int Number(string word) => TryNumber(word) ?? throw new UserError($"{TextFile.Quote(word)} is not a number");

    internal static int? TryNumber(string word)
    {
        if (word is ['\'', char letter, '\''])
        {
            return letter;
        }

        string digits = word.Replace("_", "", StringComparison.Ordinal).TrimEnd('u', 'U', 'l', 'L');
        (int skip, NumberStyles style) = digits switch
        {
            ['0', 'x' or 'X', ..] => (2, NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', ..] => (2, NumberStyles.AllowBinarySpecifier),
            ['B', ..] => (1, NumberStyles.AllowBinarySpecifier),
            _ => (0, NumberStyles.AllowLeadingSign),
        };
        return int.TryParse(digits.AsSpan(skip), style, CultureInfo.InvariantCulture, out int value) && (value >= 0 || skip == 0) ? value : null;
    }

    internal static byte[] Bytes(IEnumerable<string> words) =>
        [.. words.Select(Number).Select(value => value is >= 0 and <= 255 ? (byte)value : throw new UserError($"{value} does not fit a byte"))];

    /// <summary>The bytes of a string literal.</summary>
    internal static IEnumerable<byte> Unescape(Token literal) => literal.Text is not [_, .. string inside, '"']
        ? throw new UserError("a string is cut short")
        : Escape().Matches(inside).Select(match => (byte)(match.Value switch
        {
            ['\\', >= '0' and <= '7', ..] => Convert.ToInt32(match.Value[1..], 8),
            ['\\', 'x', _, ..] => Convert.ToInt32(match.Value[2..], 16),
            ['\\', char letter] when "abtnvfr".IndexOf(letter) is >= 0 and int index => 7 + index,
            _ => match.Value[^1],
        }));

    private static (TokenKind Kind, int End) Next(string text, int at, bool lineStart)
    {
        int Until(string close, int from, int past) => text.IndexOf(close, from, StringComparison.Ordinal) is >= 0 and int found ? found + past : text.Length;
        ReadOnlySpan<char> rest = text.AsSpan(at);
        int end = at + 1;
        switch (rest)
        {
            case ['/', '/', ..]:
                return (TokenKind.Comment, Until("\n", at, 0));
            case ['/', '*', ..]:
                return (TokenKind.Comment, Until("*/", at + 2, 2));
            case ['#', ..] when lineStart:
                while (end < text.Length && (text[end] != '\n' || text[end - 1] == '\\') && text.AsSpan(end) is not ['/', '/' or '*', ..])
                {
                    end++;
                }

                return (TokenKind.Directive, end);
            case ['R', '"', ..] when rest[..Math.Min(19, rest.Length)].IndexOf('(') is >= 2 and int open:
                string close = $"){rest[2..open]}\"";
                return (TokenKind.Text, Until(close, at + open, close.Length));
            case ['"' or '\'', ..]:
                while (end < text.Length && text[end] != rest[0] && text[end] != '\n')
                {
                    end += text[end] == '\\' ? 2 : 1;
                }

                return (rest[0] == '"' ? TokenKind.Text : TokenKind.Character, Math.Min(end + 1, text.Length));
            case [char first, ..] when char.IsLetterOrDigit(first) || first == '_' || (first is '-' or '+' && rest is [_, >= '0' and <= '9', ..]):
                while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '_'))
                {
                    end++;
                }

                return (TokenKind.Word, end);
            default:
                return (TokenKind.Symbol, end);
        }
    }

    [GeneratedRegex(@"\\[0-7]{1,3}|\\x[0-9a-fA-F]{1,2}|\\.|.", RegexOptions.Singleline)]
    private static partial Regex Escape();
}
