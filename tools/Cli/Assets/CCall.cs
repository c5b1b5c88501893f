namespace nanoDisplays.Cli.Assets;

/// <summary>A call of a function, and where it is in the source.</summary>
internal sealed record CCall(string Name, List<Token>[] Arguments, int Position)
{
    /// <summary>The variable that each argument is, through casts, indexes and pgm_read calls, or "?" for a sum or the like.</summary>
    internal string[] Variables { get; } = [.. Arguments.Select(VariableOf)];

    private static string VariableOf(List<Token> argument)
    {
        string variable = "?";
        int brackets = 0;
        foreach (Token token in argument)
        {
            brackets += (token.Is('[') ? 1 : 0) - (token.Is(']') ? 1 : 0);
            if (brackets == 0 && (token.IsNumber || (token.Kind != TokenKind.Word && !"()]*&".Contains(token.Text[0]))))
            {
                return "?";
            }

            variable = brackets == 0 && token.Kind == TokenKind.Word ? token.Text : variable;
        }

        return variable;
    }
}
