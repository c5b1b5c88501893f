namespace nanoDisplays.Cli.Assets;

/// <summary>A list in braces or a string that a declaration gives its variable.</summary>
/// <param name="Name">The variable, or empty.</param>
/// <param name="Words">The declaration's words, its type among them.</param>
/// <param name="IsArray">Whether it has square brackets.</param>
/// <param name="Comment">The comments just before it and at its start.</param>
/// <param name="Rows">What each innermost pair of braces holds, without the commas.</param>
internal sealed record CValue(string Name, string[] Words, bool IsArray, string Comment, List<List<Token>> Rows)
{
    private static readonly string[] s_byteTypes = ["char", "byte", "uint8_t", "int8_t", "uint8", "u8", "uchar", "prog_uchar", "prog_uint8_t", "u8g_pgm_uint8_t", "u8g_fntpgm_uint8_t"];

    internal bool IsText => Rows is [[{ Kind: TokenKind.Text }, ..]];

    internal bool HasNumbers => Rows.Exists(row => row.Exists(token => token.IsNumber));

    internal bool IsByteArray => IsArray && HasNumbers && !Words.Contains("*") && Words.Intersect(s_byteTypes, StringComparer.OrdinalIgnoreCase).Any();

    internal byte[] Bytes() => IsText ? [.. Rows[0].SelectMany(CTokenizer.Unescape)] : CTokenizer.Bytes(Rows.SelectMany(row => row).Select(token => token.Text));
}

/// <summary>What a whole sketch or header defines: its values, its named numbers and its calls. Conditions of the preprocessor are not followed.</summary>
internal sealed class CSource
{
    private const int LongestDeclaration = 40;

    private static readonly string[] s_notNames = ["new", "byte", "char", "const", "PROGMEM", "U8X8_PROGMEM", "U8G_PROGMEM"];

    private readonly List<Token> _code = [];

    // The comments before each token of _code that has any.
    private readonly Dictionary<int, string> _comments = [];

    internal CSource(string text)
    {
        foreach (Token token in CTokenizer.Read(text))
        {
            if (token.Kind == TokenKind.Comment)
            {
                string before = _comments.GetValueOrDefault(_code.Count, "");
                _comments[_code.Count] = $"{before[Math.Max(0, before.Length - 200)..]}\n{token.Text[Math.Max(0, token.Text.Length - 400)..]}";
            }
            else if (token.Kind != TokenKind.Directive)
            {
                _code.Add(token);
            }
            else if (TextFile.Words(token.Text[1..]) is ["define", string name, string value, ..] && CTokenizer.TryNumber(value.Trim('(', ')')) is int number)
            {
                Numbers.TryAdd(name, number);
            }
        }

        for (int at = 0; at < _code.Count; at++)
        {
            if (_code[at].Is('=') && at > 0 && at + 2 < _code.Count && _code[at + 2].Is(';') && CTokenizer.TryNumber(_code[at + 1].Text) is int number)
            {
                Numbers.TryAdd(_code[at - 1].Text, number);
            }
            else if (_code[at].Is('{') ? at == 0 || _code[at - 1].Is('=') || _code[at - 1].Is(']') : _code[at].Kind == TokenKind.Text && at > 0 && _code[at - 1].Is('='))
            {
                at = ReadValue(at);
            }
        }

        // Numbers that were pasted with nothing around them.
        if (_code.Count > 0 && _code[0].IsNumber && !_code.Exists(token => token.Is('{')))
        {
            Values.Add(new CValue("", [], false, _comments.GetValueOrDefault(0, ""), [[.. _code.Where(token => !token.Is(',') && !token.Is(';'))]]));
        }
    }

    internal List<CValue> Values { get; } = [];

    /// <summary>Defines and constants, in the order of the file.</summary>
    internal OrderedDictionary<string, int> Numbers { get; } = [];

    /// <summary>The one with the given name, or the only one.</summary>
    internal static CValue Choose(IReadOnlyList<CValue> values, string? name, string kind, string advice = "")
    {
        string Names() => string.Join(", ", values.Take(30).Select(value => value.Name[..Math.Min(60, value.Name.Length)])) + (values.Count > 30 ? " and more" : "");
        if (name is not null)
        {
            return values.FirstOrDefault(value => value.Name == name) ?? throw new UserError($"there is no {kind} {TextFile.Quote(name)}, only {Names()}");
        }

        return values.Count == 1 ? values[0] : throw new UserError($"the file holds {values.Count} {kind}s: {Names()}. Choose one with --array NAME{advice}");
    }

    /// <summary>The calls of functions whose names begin so. An argument is its last word, unless it is a sum or the like.</summary>
    internal IEnumerable<(string Name, string[] Arguments)> Calls(params string[] beginnings)
    {
        for (int at = 0; at + 1 < _code.Count; at++)
        {
            string name = _code[at].Text;
            if (_code[at + 1].Is('(') && beginnings.Any(beginning => name.StartsWith(beginning, StringComparison.OrdinalIgnoreCase)))
            {
                yield return (name, Arguments(at + 2));
            }
        }
    }

    internal int? Evaluate(string word) => Numbers.TryGetValue(word, out int number) ? number : CTokenizer.TryNumber(word);

    private string[] Arguments(int start)
    {
        List<string> arguments = [""];
        bool plain = true;
        for (int at = start, depth = 0, brackets = 0; at < Math.Min(_code.Count, start + 200) && depth >= 0; at++)
        {
            Token token = _code[at];
            depth += (token.Is('(') ? 1 : 0) - (token.Is(')') ? 1 : 0);
            brackets += (token.Is('[') ? 1 : 0) - (token.Is(']') ? 1 : 0);
            if (token.Is(',') && depth == 0)
            {
                arguments.Add("");
                plain = true;
            }
            else if (brackets == 0 && depth == 0 && !token.Is(')') && !token.Is(']'))
            {
                plain &= token.Kind == TokenKind.Word && arguments[^1] == "";
                arguments[^1] = plain ? token.Text : "?";
            }
        }

        return [.. arguments];
    }

    // Returns the place of the value's last token.
    private int ReadValue(int start)
    {
        List<List<Token>> rows = [];
        List<Token>? row = null;
        int at = start;
        if (_code[start].Kind == TokenKind.Text)
        {
            rows.Add([.. _code.Skip(start).TakeWhile(token => token.Kind == TokenKind.Text)]);
            at += rows[0].Count - 1;
        }

        for (int depth = 0; _code[start].Is('{'); at++)
        {
            Token token = at < _code.Count ? _code[at] : throw new UserError("an array is cut short: its closing brace is missing");
            if (token.Is('{'))
            {
                (depth, row) = (depth + 1, []);
            }
            else if (token.Is('}'))
            {
                rows.AddRange(row is null ? [] : [row]);
                row = null;
                if (--depth == 0)
                {
                    break;
                }
            }
            else if (!token.Is(','))
            {
                row?.Add(token);
            }
        }

        int first = start;
        while (first > 0 && start - first < LongestDeclaration && !_code[first - 1].Is(';') && !_code[first - 1].Is('{') && !_code[first - 1].Is('}'))
        {
            first--;
        }

        List<Token> declaration = _code[first..start];
        string comment = string.Concat(Enumerable.Range(first, start + 2 - first).Select(index => _comments.GetValueOrDefault(index)));
        Values.Add(new CValue(NameIn(declaration), [.. declaration.Select(token => token.Text)], declaration.Exists(token => token.Is('[')), comment, rows));
        return at;
    }

    // In C the name comes before the brackets; otherwise it is the last word before the equals sign.
    private static string NameIn(List<Token> declaration)
    {
        List<Token> left = [.. declaration.TakeWhile(token => !token.Is('='))];
        bool IsName(Token token) => token.Kind == TokenKind.Word && !token.IsNumber && !s_notNames.Contains(token.Text);
        int bracket = left.FindIndex(token => token.Is('['));
        return (bracket > 0 && IsName(left[bracket - 1]) ? left[bracket - 1] : left.FindLast(IsName)).Text ?? "";
    }
}
