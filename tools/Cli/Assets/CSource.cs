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

    /// <summary>Where it is in the source.</summary>
    internal int Position { get; init; }

    /// <summary>Its name, followed by #2 and so on if earlier values have the same.</summary>
    internal string Label { get; init; } = Name;

    internal bool IsText => Rows is [[{ Kind: TokenKind.Text }, ..]];

    internal bool HasNumbers => Rows.Exists(row => row.Exists(token => token.IsNumber));

    internal bool IsByteArray => IsArray && HasNumbers && !Words.Contains("*") && Words.Intersect(s_byteTypes, StringComparer.OrdinalIgnoreCase).Any();

    internal byte[] Bytes() => IsText ? [.. Rows[0].SelectMany(CTokenizer.Unescape)] : CTokenizer.Bytes(Rows.SelectMany(row => row).Select(token => token.Text));
}

/// <summary>What a whole sketch or header defines: its values, its named numbers and its calls. Conditions of the preprocessor are followed only within an array.</summary>
internal sealed class CSource
{
    private const int LongestDeclaration = 40;

    private static readonly string[] s_notNames = ["new", "byte", "char", "const", "PROGMEM", "U8X8_PROGMEM", "U8G_PROGMEM"];

    private readonly List<Token> _code = [];
    private readonly Dictionary<string, int> _namesakes = [];

    // The comments before each token of _code that has any.
    private readonly Dictionary<int, string> _comments = [];

    internal CSource(string text)
    {
        foreach (Token token in CConditions.Follow(CTokenizer.Read(text), Evaluate))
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
            else if (TextFile.Words(token.Text[1..]) is ["define", string name, .. [string first, ..] value]
                && (Evaluate(string.Join(' ', value)) ?? CTokenizer.TryNumber(first.Trim('(', ')'))) is int number)
            {
                Numbers.TryAdd(name, number);
            }
        }

        for (int at = 0; at < _code.Count; at++)
        {
            if (_code[at].Is('=') && at > 0 && Statement(at + 1) is [_, ..] value && Evaluate(value) is int number)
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

    /// <summary>The one with the given label, or the only one.</summary>
    internal static CValue Choose(IReadOnlyList<CValue> values, string? label, string kind, List<string> warnings, string advice = "")
    {
        string Labels() => string.Join(", ", values.Take(30).Select(value => value.Label[..Math.Min(60, value.Label.Length)])) + (values.Count > 30 ? " and more" : "");
        if (label is null)
        {
            return values.Count == 1 ? values[0] : throw new UserError($"the file holds {values.Count} {kind}s: {Labels()}. Choose one with --array NAME{advice}");
        }

        CValue[] namesakes = [.. values.Where(value => value.Name == label)];
        if (namesakes is [_, CValue second, ..])
        {
            warnings.Add($"{namesakes.Length} {kind}s are named {TextFile.Quote(label)}, and the first was taken; for the next, give --array {second.Label}");
        }

        return namesakes.FirstOrDefault() ?? values.FirstOrDefault(value => value.Label == label || $"{value.Label}#1" == label) ?? throw new UserError($"there is no {kind} {TextFile.Quote(label)}, only {Labels()}");
    }

    /// <summary>The calls of functions whose names begin so.</summary>
    internal IEnumerable<CCall> Calls(params string[] beginnings)
    {
        for (int at = 0; at + 1 < _code.Count; at++)
        {
            string name = _code[at].Text;
            if (_code[at + 1].Is('(') && beginnings.Any(beginning => name.StartsWith(beginning, StringComparison.OrdinalIgnoreCase)))
            {
                yield return new CCall(name, Arguments(at + 2), _code[at].Position);
            }
        }
    }

    /// <summary>Each table of pointers, with each variable that it points to.</summary>
    internal IEnumerable<(string Table, string Member)> Pointers() =>
        Values.SelectMany(table => table.Rows.SelectMany(row => row).Where(token => token is { Kind: TokenKind.Word, IsNumber: false }).Select(member => (table.Name, member.Text)));

    internal int? Evaluate(string text) => Numbers.TryGetValue(text, out int number) ? number : CTokenizer.TryNumber(text) ?? CExpression.Evaluate(text, Numbers);

    // The characters of >> and << come one by one.
    internal int? Evaluate(List<Token> tokens) => Evaluate(string.Concat(tokens.Select(token => token.Kind == TokenKind.Word ? $" {token.Text} " : token.Text)).Trim());

    // Up to the semicolon, if that is near.
    private List<Token> Statement(int start) => _code.FindIndex(start, Math.Min(LongestDeclaration, _code.Count - start), token => token.Is(';') || token.Is('{')) is > 0 and int end && _code[end].Is(';') ? _code[start..end] : [];

    private List<Token>[] Arguments(int start)
    {
        List<List<Token>> arguments = [[]];
        for (int at = start, depth = 0; at < Math.Min(_code.Count, start + 200); at++)
        {
            Token token = _code[at];
            depth += (token.Is('(') ? 1 : 0) - (token.Is(')') ? 1 : 0);
            if (depth < 0)
            {
                break;
            }

            if (token.Is(',') && depth == 0)
            {
                arguments.Add([]);
            }
            else
            {
                arguments[^1].Add(token);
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
        string name = NameIn(declaration);
        int count = _namesakes[name] = _namesakes.GetValueOrDefault(name) + 1;
        Values.Add(new CValue(name, [.. declaration.Select(token => token.Text)], declaration.Exists(token => token.Is('[')), comment, rows)
        {
            Position = _code[start].Position,
            Label = count == 1 ? name : $"{name}#{count}",
        });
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
